// What an expression can be known to be without running the app.

import { all, any, type Condition, not } from "./condition";
import { MOST_OPTIONS } from "./limits";
import type { Site } from "./source";

export type Primitive = null | undefined | boolean | number;

export interface Text {
  kind: "text";
  text: string;
  /** Where it is written, if it is, letter for letter. */
  site?: Site;
}

/** Strings end to end, not all of which are known. */
export interface Joined {
  kind: "joined";
  parts: Value[];
}

export interface ClassName {
  text: string;
  site?: Site;
  when: Condition;
}

export interface Classes {
  kind: "classes";
  names: ClassName[];
}

export interface Unknown {
  kind: "unknown";
  /** Two values with one id are the same value. It ends with the properties and calls that led to it. */
  id: string;
  /** The package that it is imported from, and its path in there. */
  from?: string;
  path?: string;
  /** Whether it comes from a caller that cannot be seen, and so may hold any prop. */
  isProps?: boolean;
  /** The arguments of the library call that it came from. */
  origin?: Value[];
  /** Whether it stands for elements, and so is not data that would be shown as text. */
  isMarkup?: boolean;
  /** The limit at which it was given up on. */
  limit?: string;
}

export interface Choice {
  kind: "choice";
  /** They exclude each other. */
  options: [Condition, Value][];
}

export interface Fields {
  kind: "object";
  entries: Map<string, Value>;
  /** Where its other keys come from. */
  rest?: Unknown;
  /** The keys of `rest` that it does not have. */
  omitted?: string[];
  /** Where its keys are written. */
  sites?: Map<string, Site>;
}

export interface List {
  kind: "list";
  items: Value[];
  /** Whether the items may be missing, repeated or in another order. */
  isLoose?: boolean;
}

export interface Callable {
  kind: "function";
  /** The same for every closure of one piece of code. */
  key: string;
  call(args: Value[]): Value;
  /** Whether it builds class lists from variants, and so is in use only once it is called. */
  isRecipe?: boolean;
  /** What was assigned to it, as in `Card.Title = Title`. */
  statics?: Map<string, Value>;
}

/** An element that has not been rendered. Its type is a tag's name, or a component. */
export interface Element {
  kind: "element";
  type: Value;
  props: Fields;
  site?: Site;
}

/** Text in the page, and the element in whose source it is written. */
export interface Words {
  kind: "words";
  owner: Site;
  /** A slot or `children` may hold text, or elements with colors of their own. */
  isSlot: boolean;
  value: Value;
}

/** A layout, and what its outlet shows. */
export interface Layout {
  kind: "layout";
  content: Value;
  outlet: Value;
}

/** A module's exports, which are evaluated as they are read. */
export interface Namespace {
  kind: "namespace";
  key: string;
  get(name: string): Value;
}

export type Value =
  | Primitive
  | Text
  | Joined
  | Classes
  | Unknown
  | Choice
  | Fields
  | List
  | Callable
  | Element
  | Words
  | Layout
  | Namespace;

type Compound = Exclude<Value, Primitive>;

export const is = <Kind extends Compound["kind"]>(
  value: Value,
  kind: Kind,
): value is Extract<Compound, { kind: Kind }> => typeof value === "object" && value?.kind === kind;

let unknowns = 0;

export const unknown = (name = ""): Unknown => ({ kind: "unknown", id: `${++unknowns}.${name}` });
export const unknownMarkup = (): Unknown => ({ ...unknown(), isMarkup: true });
/** What lies past a limit. Where it would be shown, that is reported as a skip. */
export const cutOff = (limit: string): Unknown => ({ ...unknown(), limit });
export const unknownProps = (): Unknown => ({ ...unknown("props"), isProps: true });
export const text = (content: string, site?: Site): Text => ({ kind: "text", text: content, site });
export const list = (items: Value[], isLoose?: boolean): List => ({ kind: "list", items, isLoose });
export const fields = (entries: Iterable<[string, Value]> = [], rest?: Unknown): Fields => ({
  kind: "object",
  entries: new Map(entries),
  rest,
});
export const native = (key: string, call: Callable["call"]): Callable => ({ kind: "function", key, call });

export const element = (type: Value, props: Record<string, Value> = {}): Element => ({
  kind: "element",
  type,
  props: fields(Object.entries(props)),
});

export function choice(options: [Condition, Value][]): Value {
  const flat: [Condition, Value][] = [];
  for (const [when, value] of options) {
    if (when === true) return value;
    if (when === false) continue;
    if (!is(value, "choice")) flat.push([when, value]);
    else for (const [inner, option] of value.options) flat.push([all(when, inner), option]);
  }
  if (flat.every(([, value]) => value === flat[0][1])) return flat[0]?.[1];
  return flat.length > MOST_OPTIONS
    ? cutOff(`a value is followed through ${MOST_OPTIONS} cases`)
    : { kind: "choice", options: flat };
}

export const either = (when: Condition, yes: Value, no: Value): Value =>
  choice([
    [when, yes],
    [not(when), no],
  ]);

/** Values of which one is there, with nothing to say which. */
export function alternatives(values: Value[], id = unknown("case").id): Value {
  if (values.length < 2) return values[0];
  return {
    kind: "choice",
    options: values.map((value, i) => [{ subject: id, value: `#${i}`, isFree: true }, value]),
  };
}

export const optionsOf = (value: Value): [Condition, Value][] =>
  is(value, "choice") ? value.options : [[true, value]];

/** Changes each value that a value can turn out to be. */
export const each = (value: Value, change: (option: Value) => Value): Value =>
  is(value, "choice") ? choice(value.options.map(([when, option]) => [when, change(option)])) : change(value);

/** When a value is one for which `test` holds. */
export const when = (value: Value, test: (option: Value) => Condition): Condition =>
  is(value, "choice")
    ? any(...value.options.map(([taken, option]) => all(taken, test(option))))
    : test(value);

/** A value as a string, if it is known. */
export function literalOf(value: Value): string | undefined {
  if (typeof value !== "object" || value === null)
    return value === null || value === undefined ? undefined : `${value}`;
  if (value.kind === "text") return value.text;
  if (value.kind === "words") return literalOf(value.value);
  if (value.kind !== "joined") return;
  const parts = value.parts.map(literalOf);
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** What a library gives, it does not style: a spread of its result is taken to hold none of these. */
const STYLING = /^(class|className|style|children|child|asChild|as|variant|size|color|render)$/;

export function member(value: Value, key: string): Value {
  if (typeof value !== "object" || value === null) return undefined;
  switch (value.kind) {
    case "choice":
      return each(value, (option) => member(option, key));
    case "object":
      if (value.entries.has(key) || !value.rest) return value.entries.get(key);
      if (value.omitted?.includes(key)) return undefined;
      return value.rest.isProps || !STYLING.test(key) ? member(value.rest, key) : undefined;
    case "unknown":
      return {
        ...value,
        id: `${value.id}.${key}`,
        isMarkup: key === "children" || key.startsWith("slot:") || (value.isMarkup && /^\d/.test(key)),
        path: value.from === undefined ? undefined : value.path ? `${value.path}.${key}` : key,
      };
    case "namespace":
      return value.get(key);
    case "function":
      return value.statics?.get(key) ?? unknown(key);
    case "list":
      if (!/^\d+$/.test(key)) return key === "length" && !value.isLoose ? value.items.length : unknown(key);
      return value.isLoose ? alternatives(value.items) : value.items[Number(key)];
    default:
      return unknown(key);
  }
}

/** Adds the keys of a value to an object, as `...` does. */
export function spreadInto(target: Fields, value: Value): void {
  if (is(value, "unknown")) target.rest = value;
  else if (is(value, "object")) {
    for (const [key, entry] of value.entries) target.entries.set(key, entry);
    if (value.rest) [target.rest, target.omitted] = [value.rest, value.omitted];
  } else if (is(value, "choice")) {
    const results = value.options.map(([, option]) => {
      const result = fields(target.entries, target.rest);
      spreadInto(result, option);
      return result;
    });
    for (const key of new Set(results.flatMap(({ entries }) => [...entries.keys()])))
      target.entries.set(
        key,
        choice(value.options.map(([taken], i) => [taken, results[i].entries.get(key)])),
      );
    target.rest = results.find(({ rest }) => rest)?.rest;
  }
}

export function merged(...values: Value[]): Fields {
  const result = fields();
  for (const value of values) spreadInto(result, value);
  return result;
}

export function without(value: Value, keys: string[]): Fields {
  const result = merged(value);
  for (const key of keys) result.entries.delete(key);
  if (result.rest) result.omitted = [...(result.omitted ?? []), ...keys];
  return result;
}
