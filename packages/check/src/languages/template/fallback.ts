// Reads Vue, Svelte and Astro where the project lacks the compiler: the code is masked, and parse5's
// tokenizer reads the rest. Its tree builder is not used, as it ignores `/>` and moves components out of tables.
import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from "parse5";
import { type Span, syntaxError } from "../../model/source";
import { locateAttributes } from "../html";
import { MASK, type Masked, maskCode } from "./expressions";
import {
  type Block,
  type Branch,
  createTag,
  type Dialect,
  FRONT_MATTER,
  type Markup,
  type Part,
  type RawAttribute,
  VOID_TAG,
} from "./markup";

/** Elements whose end tag may be left out, as the next of their kind or their parent's end closes them. */
const SELF_ENDING = /^(li|p|dt|dd|tr|td|th|option|tbody|thead|body|html|head)$/;

interface Open {
  /** A tag's name, or a block's keyword after `#`. */
  name: string;
  start: number;
  children: Markup[];
  block?: Block;
}

/** The branch that a Svelte tag opens, from what follows its keyword. */
function branchOf(keyword: string | undefined, rest: Span): Branch {
  const { text, start } = rest;
  const branch: Branch = { children: [] };
  const part = (from: number, length: number): Span => ({
    text: text.slice(from, from + length),
    start: start + from,
  });
  if (keyword?.endsWith("if")) branch.test = rest;
  else if (keyword === "then" || keyword === "catch") branch.parameters = rest;
  else if (keyword === "snippet")
    branch.parameters = part(text.indexOf("(") + 1, text.lastIndexOf(")") - text.indexOf("(") - 1);
  else if (keyword === "each") {
    const [, list = text.replace(/,\s*\w+\s*$/, ""), word = "", names = ""] =
      /^([\s\S]*)(\sas\s)([\s\S]*?)(?:\s*\([\s\S]*\))?\s*$/.exec(text) ?? [];
    branch.list = part(0, list.length);
    branch.parameters = part(list.length + word.length, names.length);
  }
  return branch;
}

class Builder implements TokenHandler {
  readonly top: Markup[] = [];
  private readonly open: Open[] = [];
  private readonly tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this);
  /** Where the text starts that has not been added yet. */
  private cursor = 0;

  constructor(
    private readonly source: string,
    private readonly masked: Masked,
    private readonly dialect: Dialect,
  ) {}

  build(): Markup[] {
    this.tokenizer.write(this.masked.text, true);
    return this.top;
  }

  private add(node: Markup): void {
    (this.open.at(-1)?.children ?? this.top).push(node);
  }

  private partsOf({ text, start }: Span): Part[] {
    const parts: Part[] = [];
    for (let at = 0; at < text.length; ) {
      const code = this.masked.code.get(start + at);
      const next = text.indexOf(MASK, at + 1);
      const end = code ? code.end - start : next < 0 ? text.length : next;
      parts.push(code ? { ...code, isCode: true } : { text: text.slice(at, end), start: start + at });
      at = end;
    }
    return parts;
  }

  private closeImplied(name?: string): void {
    while (this.open.at(-1)?.name !== name && SELF_ENDING.test(this.open.at(-1)?.name ?? "")) this.open.pop();
  }

  private close(name: string, at: number): void {
    this.closeImplied(name);
    const last = this.open.pop();
    if (last?.name === name) return;
    throw last
      ? syntaxError(`${last.name} is never closed.`, last.start)
      : syntaxError(`${name} was never opened.`, at);
  }

  private addCode(code: Span): void {
    const [head, sign, keyword] =
      (this.dialect === "svelte" && /^\s*([#:/@])(else if|\w+)/.exec(code.text)) || [];
    const { start } = code;
    const rest = { text: code.text.slice(head?.length), start: start + (head?.length ?? 0) };
    const branch = branchOf(keyword, rest);
    const { children } = branch;
    if (!head)
      this.add({ ...code, type: "code", embedded: this.masked.code.get(start - 1)?.markup?.map(this.embed) });
    else if (sign === "/") this.close(`#${keyword}`, start);
    else if (sign === "#") {
      const block: Block = { type: "block", branches: [branch] };
      const name = rest.text.trim().split(/[(<]/)[0];
      this.add(keyword === "snippet" ? { ...branch, type: "snippet", name } : block);
      this.open.push({ name: `#${keyword}`, start, children, block });
    } else if (sign === ":") {
      this.closeImplied();
      const last = this.open.at(-1);
      if (!last?.block) throw syntaxError(`{:${keyword}} is outside a block.`, start);
      last.block.branches.push(branch);
      last.children = children;
    } else if (keyword === "render" || keyword === "html")
      this.add({ ...rest, type: "code", isHtml: keyword === "html" });
    else if (keyword === "const") this.add({ ...rest, type: "const" });
  }

  private readonly embed = ({ text, start }: Span): Markup[] =>
    new Builder(
      this.source,
      maskCode(this.source.slice(0, start + text.length), start, this.dialect),
      this.dialect,
    ).build();

  /** Adds the text and code before a token, and moves past the token. */
  private reach({ location }: Token.Token): number {
    const { startOffset, endOffset } = location as Token.Location;
    for (const part of this.partsOf({
      text: this.masked.text.slice(this.cursor, startOffset),
      start: this.cursor,
    })) {
      if (part.isCode) this.addCode(part);
      else this.add({ ...part, type: "text" });
    }
    this.cursor = endOffset;
    return startOffset;
  }

  private unmask({ name, start, value }: RawAttribute): RawAttribute {
    const code = this.masked.code.get(start);
    if (!code) return { name, start, value: value.flatMap((part) => this.partsOf(part)) };
    const isShorthand = /^[\w$\s]+$/.test(code.text);
    const text = code.text.replace(/^\s*(\.\.\.|@\w+)/, (sign) => " ".repeat(sign.length));
    const kind = isShorthand ? text.trim() : /^\s*@/.test(code.text) ? "@" : "...";
    return { name: kind, start, value: [{ text, start: code.start, isCode: true }] };
  }

  onStartTag(token: Token.TagToken): void {
    const start = this.reach(token);
    const name = this.source.slice(start + 1, start + 1 + token.tagName.length);
    const attributes = locateAttributes(token.attrs, token.location, this.source).map((raw) =>
      this.unmask(raw),
    );
    const tag = createTag(name, start, [], attributes);
    const language = name === "template" && attributes.find((raw) => raw.name === "lang")?.value[0]?.text;
    if (language && language !== "html") throw syntaxError(`A ${language} template cannot be read.`, start);
    if (SELF_ENDING.test(name) && this.open.at(-1)?.name === name) this.open.pop();
    this.add(tag);
    if (token.selfClosing || VOID_TAG.test(name)) return;
    this.open.push(tag);
    const isCustomBlock = this.dialect === "vue" && this.open.length === 1 && name !== "template";
    if (name === "script" || name === "style" || isCustomBlock) this.tokenizer.state = TokenizerMode.RAWTEXT;
  }

  onEndTag(token: Token.TagToken): void {
    const start = this.reach(token);
    const name = this.source.slice(start + 2, start + 2 + token.tagName.length);
    if (!VOID_TAG.test(name)) this.close(name, start);
  }

  onComment(token: Token.CommentToken): void {
    const start = this.reach(token) + 4;
    this.add({ type: "comment", text: token.data, start });
  }

  onEof(token: Token.EOFToken): void {
    this.reach(token);
    this.closeImplied();
    const last = this.open.at(-1);
    if (last) throw syntaxError(`${last.name} is never closed.`, last.start);
  }

  onDoctype(token: Token.DoctypeToken): void {
    this.reach(token);
  }

  // Text is taken from the source when the next tag is reached.
  onCharacter(): void {}
  onNullCharacter(): void {}
  onWhitespaceCharacter(): void {}
}

export function parseWithoutCompiler(source: string, dialect: Dialect): Markup[] {
  const [matter = "", fence = "", text = ""] =
    (dialect === "astro" && /^(\s*---)([\s\S]*?)\n---/.exec(source)) || [];
  const nodes = new Builder(source, maskCode(source, matter.length, dialect), dialect).build();
  return matter
    ? [createTag(FRONT_MATTER, 0, [{ type: "text", text, start: fence.length }]), ...nodes]
    : nodes;
}
