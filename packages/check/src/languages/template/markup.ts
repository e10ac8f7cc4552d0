// The common form of HTML, Vue, Svelte and Astro templates.
import type { Span } from "../../model/source";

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

export interface Branch {
  test?: Span;
  /** The list that it repeats for. */
  list?: Span;
  /** The names that it binds, written as a function's parameters. */
  parameters?: Span;
  children: Markup[];
}

/** Svelte's `{#if}`, `{#each}` and the like. At most one of the branches is in the page. */
export interface Block {
  type: "block";
  branches: Branch[];
}

export interface Snippet extends Branch {
  type: "snippet";
  name: string;
}

/** An expression. Markup inside it stands in `embedded`, and in the text as `<$0/>`, `<$1/>` and so on. */
export interface Code extends Span {
  type: "code";
  embedded?: Markup[][];
  /** Whether its value is a string of markup. */
  isHtml?: boolean;
}

/** A `const` is what follows Svelte's `@const`. */
export type Markup = Tag | Block | Snippet | Code | (Span & { type: "text" | "comment" | "const" });

export const createTag = (
  name: string,
  start: number,
  children: Markup[] = [],
  attributes: RawAttribute[] = [],
): Tag => ({ type: "tag", name, start, attributes, children });

/** The tag that holds Astro's front matter. */
export const FRONT_MATTER = "astro:script";

export const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export const attributeOf = ({ attributes }: Tag, name: string): RawAttribute | undefined =>
  attributes.find((attribute) => attribute.name === name);

export const textOf = (tag: Tag, name: string): string | undefined => attributeOf(tag, name)?.value[0]?.text;

/** Whether some HTML is a whole page, and not a part of one. */
export const isDocument = (html: string): boolean =>
  /<(!doctype|html|body|link|meta)\b|<script\s[^>]*type=["']?module/i.test(html);
