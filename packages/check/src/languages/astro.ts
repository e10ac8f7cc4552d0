import type { AttributeNode, Node } from "@astrojs/compiler/types";
import { loadCompiler } from "@hueproof/project";
import type { Span } from "../model/source";
import { parseWithRustCompiler } from "./astro-rs";
import { type Code, createTag, FRONT_MATTER, type Markup, type RawAttribute } from "./template/markup";

/** Astro's offsets count bytes, and some are wrong. Each piece is found again in the source, in order. */
class Converter {
  private cursor = 0;

  constructor(private readonly source: string) {}

  private find(text: string): Span {
    const start = this.source.indexOf(text, this.cursor);
    if (start < 0) return { text, start: this.cursor };
    this.cursor = start + text.length;
    return { text, start };
  }

  private attribute({ kind, name, value }: AttributeNode): RawAttribute {
    const key = this.find(name);
    const { start } = key;
    if (kind === "spread") return { name: "...", start, value: [{ ...key, isCode: true }] };
    if (kind === "shorthand") return { name, start, value: [{ ...key, isCode: true }] };
    const part = this.find(kind === "template-literal" ? `\`${value}\`` : value);
    return { name, start, value: value ? [{ ...part, isCode: kind !== "quoted" }] : [] };
  }

  private expression(children: Node[]): Code {
    const embedded: Markup[][] = [];
    const { start } = this.find("{");
    let text = "";
    for (const child of children) {
      if (child.type === "text") {
        // The code after some markup keeps its offsets.
        const code = this.find(child.value);
        text = text.padEnd(code.start - start - 1) + code.text;
      }
      // Astro allows elements side by side, where JSX wants one.
      else if (/<\$\d+\/>\s*$/.test(text)) embedded[embedded.length - 1].push(...this.convert(child));
      else text += `<$${embedded.push(this.convert(child)) - 1}/>`;
    }
    return { type: "code", text, start: start + 1, embedded };
  }

  convert(node: Node): Markup[] {
    if (node.type === "text" || node.type === "comment")
      return [{ type: node.type, ...this.find(node.value) }];
    if (node.type === "frontmatter")
      return [createTag(FRONT_MATTER, 0, [{ type: "text", ...this.find(node.value) }])];
    if (node.type === "expression") return [this.expression(node.children)];
    if (node.type === "doctype") return [];
    // An empty file's root has no list of children.
    if (node.type === "root") return (node.children ?? []).flatMap((child) => this.convert(child));
    const { start } = this.find(`<${node.name}`);
    const attributes = node.attributes.map((attribute) => this.attribute(attribute));
    return [
      createTag(
        node.name,
        start,
        node.children.flatMap((child) => this.convert(child)),
        attributes,
      ),
    ];
  }
}

/** Parses with the compiler of the project's own Astro, if it has one. */
export async function parseAstro(source: string, folder: string): Promise<Markup[] | undefined> {
  // Beside Astro 7, a linter or a formatter may still have brought the older compiler.
  const markup = parseWithRustCompiler(source, folder);
  if (markup) return markup;
  const compiler = loadCompiler<typeof import("@astrojs/compiler")>("@astrojs/compiler", folder, ["astro"]);
  return compiler && new Converter(source).convert((await compiler.parse(source, { position: false })).ast);
}
