// What merging a class list does, told from the rules of the classes and not from a table of them.
import { all, any, type Condition, not } from "../model/condition";
import type { ClassName } from "../model/value";
import type { Rule } from "./sheet";
import { splitAt } from "./value";

/** A class's variants, and the rest of it. */
export function splitClass(text: string): [variants: string[], utility: string] {
  const parts = text.includes(":") ? splitAt(text, /:/) : [text];
  return [parts.slice(0, -1), parts.at(-1) ?? ""];
}

/** The same for two utilities of which the later is kept, and empty for any other class. */
export function conflictGroupOf(text: string, rule: Rule | undefined): string {
  const [variants, utility] = splitClass(text);
  const properties = `${[...(rule?.declarations.keys() ?? [])].filter((name) => !name.startsWith("--"))}`;
  const isKeyword = /^(display|position|visibility)$/.test(properties) && rule?.layer === "utilities";
  const family = /^!?-?(bg|text|font|opacity)-/.exec(utility)?.[1] ?? (isKeyword ? "" : text);
  return properties && `${variants.sort()} ${family} ${properties} ${/^!|!$/.test(utility)}`;
}

/** Each class is left only where no later one that conflicts with it is there. */
export function dropBeaten(names: ClassName[], conflictGroup: (text: string) => string): ClassName[] {
  const later = new Map<object, Map<string, Condition>>();
  const kept: ClassName[] = [];
  for (const name of names.toReversed()) {
    const { text, site, merge } = name;
    const key = merge && conflictGroup(text);
    let { when } = name;
    if (merge && key) {
      const seen = later.get(merge) ?? new Map<string, Condition>();
      const isBeaten = seen.get(key) ?? false;
      later.set(merge, seen.set(key, any(isBeaten, when)));
      when = all(when, not(isBeaten));
    }
    if (when !== false) kept.push({ text, site, when });
  }
  return kept.reverse();
}
