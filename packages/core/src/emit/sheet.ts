/** A declaration, as `[name, value]`, or a rule, as `[selector or at-rule, its contents]`. */
export type Node = [head: string, body: string | Node[]];

export function print(nodes: Node[], indent = ""): string {
  let css = "";
  for (const node of nodes) {
    const body = node[1];
    if (typeof body === "string") css += `${indent}${node[0]}: ${body};\n`;
    else {
      const inner = print(body, `${indent}  `);
      if (inner) css += `${indent}${node[0]} {\n${inner}${indent}}\n`;
    }
  }
  return css;
}
