// What every reader makes of a file, whatever its language.
import type { Condition } from "../condition";

/** Stands in a class name for text that only the running program knows. */
export const HOLE = "\0";

/** Text, and the offset in the file at which it starts. */
export interface Span {
  text: string;
  start: number;
}

export interface ClassName extends Span {
  when: Condition;
  /** Whether it went through tailwind-merge, so that the last of two rivals wins. */
  isMerged?: boolean;
}

export interface InlineStyle {
  property: string;
  /** Missing if only the running program knows it. */
  value?: string;
  start: number;
  when: Condition;
}

export interface Text {
  when: Condition;
  /** A slot or `children` may hold text, or elements with colors of their own. */
  isSlot: boolean;
}

export interface Element {
  /** The HTML tag, or a component's name. */
  name: string;
  /** A component paints what this file cannot see. */
  isComponent: boolean;
  start: number;
  when: Condition;
  /** When it is disabled, inert or hidden by an attribute. */
  exempt: Condition;
  classes: ClassName[];
  styles: InlineStyle[];
  /** Every attribute, with its value if that is fixed. */
  attributes: Map<string, string | undefined>;
  texts: Text[];
  children: Element[];
}

export interface Tree {
  roots: Element[];
  /** The file's stylesheets: its `<style>` blocks, or all of it. */
  sheets: (Span & { isPlainCss: boolean })[];
  comments: Span[];
}

export const emptyTree = (): Tree => ({ roots: [], sheets: [], comments: [] });

export const createElement = (name: string, start: number, when: Condition = true): Element => ({
  name,
  isComponent: false,
  start,
  when,
  exempt: false,
  classes: [],
  styles: [],
  attributes: new Map(),
  texts: [],
  children: [],
});

export const splitClasses = ({ text, start }: Span, when: Condition = true): ClassName[] =>
  [...text.matchAll(/\S+/g)].map((match) => ({ text: match[0], start: start + match.index, when }));

/** Punctuation, symbols and emoji alone are decoration, to axe as well. */
export const isReadable = (text: string): boolean => /[\p{L}\p{N}]/u.test(text.replace(/&#?\w+;/g, ""));

/** A syntax error, at an offset in the file. */
export const syntaxError = (message: string, pos: number): Error =>
  Object.assign(new SyntaxError(message), { pos });
