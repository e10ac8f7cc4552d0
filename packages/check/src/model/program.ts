// A file's code, whatever its language. Templates are lowered to JSX, so that one evaluator serves them all.
import type { CallExpression, JSXElement, Node } from "@babel/types";
import type { Span } from "./source";

/** A node, and the functions and blocks around it from the innermost out. */
export interface Nested<T extends Node = Node> {
  node: T;
  outer?: Nested;
}

/** What one walk over a file's code finds. */
export interface Survey {
  elements: Nested<JSXElement>[];
  /** The calls that plugins have asked for. */
  calls: Nested<CallExpression>[];
  /** The words of its strings, among which are its class names. */
  words: Set<string>;
  imports: Set<string>;
  /** By name, the functions that assign to it. `undefined` is the top of the file. */
  assigned: Map<string, Set<Node | undefined>>;
  /** The names of the objects that it changes. */
  mutated: Set<string>;
}

export interface StyleBlock extends Span {
  /** `css`, `scss`, `less` and so on. */
  language: string;
  isScoped: boolean;
  media?: string;
}

export interface Program extends Survey {
  /** `jsx` for any script, and else the language of its template. */
  dialect: string;
  /** The statements that run once. */
  shared: Node[];
  /** For a single-file component or an HTML file: the statements that run for each instance, and what it renders. */
  template?: { statements: Node[]; result: Node };
  styles: StyleBlock[];
  links: string[];
  /** The `media` of the links that have one, by address. */
  media?: Map<string, string>;
  /** For a Markdown file: the import that its front matter names as its layout. */
  layout?: string;
  /** Whether only its words and imports have been read. */
  isSkimmed?: boolean;
}

/** The names that lowered code uses for what JSX has no syntax for. */
export const INTRINSIC = {
  /** Functions: to repeat a body for each item of a list, and to read a string as markup. */
  each: "$$each",
  html: "$$html",
  /** In a single-file component: its props, itself, and what its script exports by default. */
  props: "$$props",
  self: "$$self",
  options: "$$options",
  /** Attributes: what an element is, if not what its tag says; and classes that add to those of a spread. */
  type: "$$type",
  class: "$$class",
  /** Tags: for what is rendered at the end of the body, for children alone, and for a layout's outlet. */
  portal: "#portal",
  fragment: "#fragment",
  outlet: "#outlet",
};

/** The prop that holds a slot. */
export const slotProp = (name: string): string => (name === "default" ? "children" : `slot:${name}`);
