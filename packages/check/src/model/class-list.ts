// Reads a value as a list of classes, through lists, objects and strings that are put together at run time.

import { all, type Condition } from "./condition";
import { MOST_ENDINGS } from "./limits";
import { truthy } from "./logic";
import type { Site } from "./source";
import { type Classes, type ClassName, is, literalOf, optionsOf, type Value } from "./value";

/** Stands in a class name for text that only the running program knows. */
export const HOLE = "\0";

/** The offset of each word of a string, with an empty word where it starts or ends with a space. */
function wordsOf(text: string, site: Site | undefined, when: Condition): ClassName[] {
  let offset = 0;
  return text.split(/\s+/).map((word) => {
    offset = text.indexOf(word, offset);
    const start = (site?.start ?? 0) + offset;
    offset += word.length;
    return { text: word, when, site: site && { file: site.file, text: word, start } };
  });
}

const glue = (left: ClassName, right: ClassName): ClassName => ({
  text: left.text + right.text,
  site: left.text ? left.site : right.site,
  when: all(left.when, right.when),
});

const NO_WORD: ClassName[] = [{ text: "", when: true }];

/** Adds a string to the words that may be unfinished before it, and gives those that may be after it. */
function append(open: ClassName[], value: Value, when: Condition, names: ClassName[]): ClassName[] {
  const endings = optionsOf(value).flatMap(([taken, option]) => {
    const inner = all(when, taken);
    if (is(option, "joined")) {
      const start = open.map((word) => ({ ...word, when: all(word.when, taken) }));
      return option.parts.reduce<ClassName[]>((words, part) => append(words, part, inner, names), start);
    }
    const known = literalOf(option) ?? (option === undefined || option === null ? `${option}` : undefined);
    const isList = known === undefined && !is(option, "unknown");
    const words = wordsOf(
      known ?? (isList ? " " : HOLE),
      is(option, "text") ? option.site : undefined,
      inner,
    );
    const glued = open.map((word) => glue(word, words[0]));
    if (words.length === 1) return glued;
    names.push(...glued, ...words.slice(1, -1), ...(isList ? classesOf(option, inner) : []));
    return words.slice(-1);
  });
  if (endings.length > MOST_ENDINGS) return [{ text: HOLE, when }];
  return endings.every(({ text }) => !text) ? [{ text: "", when }] : endings;
}

export function classesOf(value: Value, when: Condition = true): ClassName[] {
  if (typeof value !== "object" || value === null || when === false) return [];
  switch (value.kind) {
    case "text":
      return wordsOf(value.text, value.site, when).filter(({ text }) => text);
    case "joined": {
      const names: ClassName[] = [];
      const open = append(NO_WORD, value, when, names);
      return [...names, ...open].filter(({ text }) => text);
    }
    case "classes":
      return when === true
        ? value.names
        : value.names.map((name) => ({ ...name, when: all(when, name.when) }));
    case "choice":
      return value.options.flatMap(([taken, option]) => classesOf(option, all(when, taken)));
    case "list":
      return value.items.flatMap((item) => classesOf(item, when));
    case "object":
      return [...value.entries].flatMap(([key, entry]) =>
        classesOf({ kind: "text", text: key, site: value.sites?.get(key) }, all(when, truthy(entry))),
      );
    // Headless libraries call a function with their state.
    case "function":
      return classesOf(value.call([{ kind: "unknown", id: `${value.key}.state` }]), when);
    default:
      return [{ text: HOLE, when }];
  }
}

/** Passing a class down through many components must not make a list that doubles at each. */
function distinct(names: ClassName[]): ClassName[] {
  if (names.length < 64) return names;
  const last = new Map(names.map((name) => [name.when === true ? name.text : name, name]));
  return names.filter((name) => last.get(name.when === true ? name.text : name) === name);
}

export const joinClasses = (values: Value[]): Classes => ({
  kind: "classes",
  names: distinct(values.flatMap((value) => classesOf(value))),
});

/** The name by which a CSS module's class is told from a global one. */
export const moduleClass = (name: string, path: string): string =>
  `${name}_${path.slice(-60).replace(/\W/g, "_")}`;
