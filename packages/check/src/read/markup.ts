// The common form of HTML, Vue, Svelte and Astro templates, and the step from there to elements.
import type { Expression, Node } from "@babel/types";
import { all, type Condition, not } from "../condition";
import { parseExpression, stringNode, unknownNode } from "./babel";
import { truthy } from "./branches";
import { type Attribute, addToggledClass, buildElement, isTransparent } from "./element";
import { addContent, type Embed, Script } from "./script";
import { createElement, type Element, isReadable, type Span, type Tree } from "./tree";

export type Dialect = "html" | "vue" | "svelte" | "astro";

/** Fixed text or code, in an attribute's value. */
export interface Part extends Span {
  isCode?: boolean;
}

export interface RawAttribute {
  /** As written, so with Vue's `:`. A spread is `...`. */
  name: string;
  start: number;
  value: Part[];
}

export interface Tag {
  type: "tag";
  name: string;
  start: number;
  attributes: RawAttribute[];
  children: Markup[];
}

/** Svelte's `{#if}`, `{#each}` and the like. At most one of the branches is in the page. */
export interface Block {
  type: "block";
  branches: { test?: Span; children: Markup[] }[];
}

/** An expression. Markup inside it stands in `embedded`, and in the text as `<$0/>`, `<$1/>` and so on. */
export interface Code extends Span {
  type: "code";
  embedded?: Markup[][];
}

export type Markup = Tag | Block | Code | (Span & { type: "text" | "comment" });

export const createTag = (
  name: string,
  start: number,
  children: Markup[] = [],
  attributes: RawAttribute[] = [],
): Tag => ({
  type: "tag",
  name,
  start,
  attributes,
  children,
});

/** The tag that holds Astro's front matter. */
export const FRONT_MATTER = "astro:script";

const BOUND = /^(?:v-bind|x-bind)?:([^.]+)/;

/** The attributes whose code bears on contrast. */
const TELLING = /^(class|style|data-theme$|(aria-|is)?disabled$|hidden$|inert$|type$)/i;

/** A server's template syntax in an HTML file. */
const SERVER_CODE = /\{[{%]|<[%?]|\$\{/;

const attributeOf = ({ attributes }: Tag, name: string): RawAttribute | undefined =>
  attributes.find((attribute) => attribute.name === name);

class Template {
  readonly script: Script;

  constructor(
    source: string,
    private readonly dialect: Dialect,
  ) {
    this.script = new Script(source);
  }

  /** Reads scripts and stylesheets first, as the markup before them may use their constants. */
  addBlocks(nodes: Markup[]): void {
    for (const tag of nodes) {
      if (tag.type !== "tag") continue;
      const [content] = tag.children;
      const language = attributeOf(tag, "lang")?.value[0]?.text;
      const isScript =
        tag.name === FRONT_MATTER || (tag.name === "script" && /vue|svelte/.test(this.dialect));
      if (content?.type === "text" && tag.name === "style") {
        this.script.tree.sheets.push({ ...content, isPlainCss: /^(p(ost)?)?css$/.test(language ?? "css") });
      } else if (
        content?.type === "text" &&
        isScript &&
        !attributeOf(tag, "type")?.value[0]?.text.includes("json")
      ) {
        this.script.addProgram(content, language ?? (tag.name === "script" ? "js" : "ts"));
      } else if (tag.name !== "svelte:head") this.addBlocks(tag.children);
    }
  }

  private expression(code: Span): Node {
    // A lone name is most of a template's expressions, and needs no parser.
    if (/^(?!true|false|null)[a-z_$][\w$]*$/i.test(code.text))
      return { type: "Identifier", name: code.text, start: code.start };
    const comments = /^\s*(?:\/\*[\s\S]*?\*\/\s*|\/\/.*\s*)*$/.test(code.text);
    if (comments) this.script.tree.comments.push(code);
    try {
      return comments ? { type: "NullLiteral" } : parseExpression(code, this.script.tree.comments);
    } catch (error) {
      // Plain HTML has no expressions of its own, so these belong to a library whose syntax may be any.
      if (this.dialect === "html") return unknownNode(code.start);
      throw error;
    }
  }

  private attribute({ name, start, value }: RawAttribute): Attribute {
    const [first] = value;
    const bound = BOUND.exec(name)?.[1];
    if (name === "v-bind" || name === "...") return { name: "...", value: unknownNode(start) };
    // The rest paint nothing, and a handler or a directive may hold statements or syntax of its own.
    const isCode = bound || value.some((part) => part.isCode);
    if (isCode && !TELLING.test(bound ?? name)) return { name: bound ?? name, value: unknownNode(start) };
    if (!first) {
      const shorthand: Node = { type: "Identifier", name: bound ?? "", start };
      return { name: bound ?? name, value: bound ? shorthand : stringNode({ text: "", start }) };
    }
    if (bound || name === "v-show") return { name: bound ?? name, value: this.expression(first) };
    if (this.dialect === "html" && SERVER_CODE.test(first.text)) return { name, value: unknownNode(start) };
    const nodes = value.map((part) => (part.isCode ? this.expression(part) : stringNode(part)) as Expression);
    if (nodes.length === 1) return { name, value: nodes[0] };
    const quasis = [{ text: "", start: first.start }];
    const expressions = nodes.filter((_, i) => value[i].isCode);
    for (const part of value) {
      if (part.isCode) quasis.push({ text: "", start });
      else quasis[quasis.length - 1] = part;
    }
    return {
      name,
      value: {
        type: "TemplateLiteral",
        start: first.start - 1,
        expressions,
        quasis: quasis.map((part) => ({
          type: "TemplateElement",
          tail: false,
          start: part.start,
          value: { raw: part.text },
        })),
      },
    };
  }

  private test(code: Span): Condition {
    return truthy({ node: this.expression(code), scope: this.script.scope });
  }

  private addTag(parent: Element, tag: Tag, when: Condition): void {
    const { scope } = this.script;
    if (tag.name === "slot") parent.texts.push({ when, isSlot: true });
    // In HTML a <template> is put in the page by a script, who knows where.
    const isDetached = tag.name === "template" && this.dialect === "html";
    if (isTransparent(tag.name) && !isDetached) {
      this.add(parent, tag.children, when);
      return;
    }
    const isToggle = ({ name }: RawAttribute): boolean =>
      this.dialect === "svelte" && name.startsWith("class:");
    const attributes = tag.attributes.filter((raw) => !isToggle(raw)).map((raw) => this.attribute(raw));
    const element = buildElement({ text: tag.name, start: tag.start }, attributes, scope, when);
    for (const { name, start, value } of tag.attributes.filter(isToggle)) {
      const toggled = { text: name.slice(6), start: start + 6 };
      const node = value[0]
        ? this.expression(value[0])
        : ({ type: "Identifier", name: toggled.text } as const);
      addToggledClass(element, toggled, { node, scope });
    }
    (isDetached ? this.script.tree.roots : parent.children).push(element);
    if (tag.children.length && element.attributes.has("..."))
      element.texts = element.texts.filter(({ isSlot }) => !isSlot);
    if (!/^(script|style|astro:script)$/.test(tag.name)) this.add(element, tag.children, true);
  }

  private addCode(parent: Element, code: Code, when: Condition): void {
    const embed: Embed = (name, holder, inner) => {
      const markup = /^\$\d+$/.test(name) && code.embedded?.[Number(name.slice(1))];
      if (markup) this.add(holder, markup, inner);
      return !!markup;
    };
    const value = { node: this.expression(code), scope: this.script.scope };
    addContent(parent, value, when, embed);
    this.script.visit(value.node, value.scope, embed);
  }

  add(parent: Element, nodes: Markup[], when: Condition): void {
    /** When no branch so far of a `v-if` chain is taken. */
    let otherwise: Condition = true;
    for (const node of nodes) {
      if (node.type === "comment") this.script.tree.comments.push(node);
      else if (node.type === "code") this.addCode(parent, node, when);
      else if (node.type === "block") {
        let open = when;
        for (const { test, children } of node.branches) {
          const taken = test ? this.test(test) : true;
          this.add(parent, children, all(open, taken));
          if (test) open = all(open, not(taken));
        }
      } else if (node.type === "tag") {
        const branch = node.attributes.find(({ name }) => /^v-(if|else-if|else)$/.test(name));
        const taken = branch?.value[0] ? this.test(branch.value[0]) : true;
        if (!branch?.name.startsWith("v-else")) otherwise = true;
        this.addTag(parent, node, all(when, otherwise, taken));
        otherwise = all(otherwise, not(taken));
      } else if (isReadable(node.text)) parent.texts.push({ when, isSlot: false });
    }
  }
}

export function readMarkup(nodes: Markup[], source: string, dialect: Dialect): Tree {
  const template = new Template(source, dialect);
  const top = createElement("", 0);
  template.addBlocks(nodes);
  template.add(top, nodes, true);
  template.script.tree.roots.push(top);
  return template.script.finish();
}
