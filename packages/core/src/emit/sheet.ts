/** A declaration, as `[name, value]`, or a rule, as `[selector or at-rule, its contents]`. */
export type Node = [head: string, body: string | Node[]];

export function print(nodes: Node[], indent = ""): string {
  let css = "";
  for (const [head, body] of nodes) {
    if (typeof body === "string") css += `${indent}${head}: ${body};\n`;
    else {
      const inner = print(body, `${indent}  `);
      if (inner) css += `${indent}${head} {\n${inner}${indent}}\n`;
    }
  }
  return css;
}
