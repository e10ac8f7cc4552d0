// Reads an Astro file with `@astrojs/compiler-rs`, the parser of Astro 7. Its tree is ESTree with JSX.
import { loadCompiler } from "@hueproof/project";
import { type Span, syntaxError } from "../model/source";
import {
  type Code,
  createTag,
  FRONT_MATTER,
  type Markup,
  type Part,
  type RawAttribute,
} from "./template/markup";

/** The little of a node that is read. Code is taken as text, and parsed as any other template's is. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: Node;
  value?: Node | null;
  argument?: Node;
  expression?: Node;
  program?: Node;
  openingElement?: Node & { attributes: Node[] };
  children?: Node[];
}

interface Compiler {
  parse(source: string): {
    ast: { frontmatter?: Node | null; body: Node[] };
    diagnostics: { severity: string; text: string; labels: { start: number }[] }[];
  };
}

const MARKUP = /^(JSXElement|JSXFragment|AstroComment)$/;

/** The outermost pieces of markup in some code. */
function markupIn(value: unknown): Node[] {
  if (typeof value !== "object" || value === null) return [];
  return MARKUP.test((value as Node).type) ? [value as Node] : Object.values(value).flatMap(markupIn);
}

class Converter {
  constructor(private readonly source: string) {}

  private span({ start, end }: Pick<Node, "start" | "end">, before = 0, after = before): Span {
    return { text: this.source.slice(start + before, end - after), start: start + before };
  }

  private partOf(value: Node): Part {
    if (value.expression) return { ...this.span(value.expression), isCode: true };
    return this.span(value, Number(/["']/.test(this.source[value.start])));
  }

  private attribute({ name, value, argument, start }: Node): RawAttribute {
    if (!name)
      return { name: "...", start, value: argument ? [{ ...this.span(argument), isCode: true }] : [] };
    const part = value && this.partOf(value);
    return { name: this.span(name).text, start, value: part?.text ? [part] : [] };
  }

  private code(container: Node): Code {
    const { text: whole, start } = this.span(container, 1);
    const pieces = markupIn(container.expression).sort((a, b) => a.start - b.start);
    let text = "";
    let from = 0;
    for (const [i, piece] of pieces.entries()) {
      // The code after some markup keeps its offsets.
      text = `${text.padEnd(from)}${whole.slice(from, piece.start - start)}<$${i}/>`;
      from = piece.end - start;
    }
    const embedded = pieces.map((piece) => this.convert(piece));
    return { type: "code", text: text.padEnd(from) + whole.slice(from), start, embedded };
  }

  frontMatter({ program }: Node): Markup[] {
    return program ? [createTag(FRONT_MATTER, 0, [{ type: "text", ...this.span(program) }])] : [];
  }

  convert(node: Node): Markup[] {
    const { type, start, openingElement, program, children = [] } = node;
    if (type === "JSXText") return [{ type: "text", ...this.span(node) }];
    if (type === "AstroScript" && program) return [{ type: "text", ...this.span(program) }];
    if (type === "AstroComment")
      return [{ type: "comment", ...this.span(node, "<!--".length, "-->".length) }];
    if (type === "JSXExpressionContainer") return [this.code(node)];
    const content = children.flatMap((child) => this.convert(child));
    if (!openingElement?.name) return content;
    const attributes = openingElement.attributes.map((attribute) => this.attribute(attribute));
    return [createTag(this.span(openingElement.name).text, start, content, attributes)];
  }
}

/** Gives nothing if the project has no such compiler. Throws if the file does not parse. */
export function parseWithRustCompiler(source: string, folder: string): Markup[] | undefined {
  const compiler = loadCompiler<Compiler>("@astrojs/compiler-rs", folder, ["astro"]);
  if (!compiler) return;
  // Some versions count offsets in bytes. In ASCII every way of counting agrees, and the text is read from the source.
  const ascii = source.replace(/[^\0-\x7f]/g, (sign) => (/\s/.test(sign) ? " " : "_"));
  const { ast, diagnostics } = compiler.parse(ascii);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw syntaxError(error.text, error.labels[0]?.start ?? 0);
  const converter = new Converter(source);
  return [
    ...(ast.frontmatter ? converter.frontMatter(ast.frontmatter) : []),
    ...ast.body.flatMap((node) => converter.convert(node)),
  ];
}
