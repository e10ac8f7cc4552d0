// Markdown, as the HTML that it becomes, with each piece placed again in the source.
import { parseYaml } from "@hueproof/project";
import { marked } from "marked";
import type { Span } from "../model/source";
import { parseHtml } from "./html";
import { createTag, type Markup, type Tag } from "./template/markup";

const FRONT_MATTER = /^---[ \t]*\n([\s\S]*?)^---[ \t]*$/m;

function frontMatterOf(source: string): RegExpExecArray | undefined {
  const match = FRONT_MATTER.exec(source);
  return match?.index === 0 ? match : undefined;
}

/** The file that the front matter names as `layout`. Throws if that is not YAML. */
export function layoutOf(source: string): string | undefined {
  const yaml = frontMatterOf(source)?.[1];
  const { layout } = Object(yaml && /^layout\b/m.test(yaml) ? parseYaml(yaml) : undefined);
  return typeof layout === "string" ? layout : undefined;
}

/** The HTML has offsets of its own, so each piece is found again in the source, in order. */
class Locator {
  constructor(
    private readonly source: string,
    private cursor: number,
  ) {}

  private find(text: string): Span {
    const start = this.source.indexOf(text, this.cursor);
    if (start < 0) return { text, start: this.cursor };
    this.cursor = start + text.length;
    return { text, start };
  }

  /** Escapes and line breaks change a run of text, and leave its words alone. */
  private words(text: string): Span {
    const start = this.cursor;
    const found = (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => this.find(word));
    return { text, start: found[0]?.start ?? start };
  }

  private tag({ name, attributes, children }: Tag): Tag {
    const start = this.cursor;
    // Only HTML that is written out has these. A link's address comes after its text.
    const placed = attributes.map((attribute) =>
      /^(class|style)$/.test(attribute.name) && name !== "code"
        ? { ...attribute, value: attribute.value.map(({ text }) => this.find(text)) }
        : attribute,
    );
    const content = children.map((child) => this.place(child));
    // A tag that is not written is placed at its own first words, which no other tag shares.
    const first = content.find((child) => child.type === "text" && child.text.trim());
    const isCode = name === "pre" && content.some((child) => child.type === "tag" && child.name === "code");
    // A highlighter gives a block of code colors of its own, so it is taken for a custom element.
    const tag = isCode ? "code-highlighter" : name;
    return createTag(tag, first && "start" in first ? first.start : start, content, placed);
  }

  place(node: Markup): Markup {
    if (node.type === "tag") return this.tag(node);
    if (node.type === "text") return { ...node, ...this.words(node.text) };
    return node.type === "comment" ? { ...node, ...this.find(node.text) } : node;
  }
}

export function parseMarkdown(source: string): Markup[] {
  const start = frontMatterOf(source)?.[0].length ?? 0;
  const locator = new Locator(source, start);
  return parseHtml(marked.parse(source.slice(start), { async: false })).map((node) => locator.place(node));
}
