// What can be told of a page's rules as a whole, before any is matched.
import type { Declaration, Rule } from "./sheet";

/** Each layer's rank. A layer's own rules beat those of its sublayers, and no layer at all beats every one. */
export function rankLayers(names: string[]): Map<string, number> {
  const children = new Map<string, Set<string>>();
  for (const name of names) {
    const parts = name.split(".");
    for (let i = 0; i < parts.length; i++) {
      const parent = parts.slice(0, i).join(".");
      children.set(parent, (children.get(parent) ?? new Set()).add(parts.slice(0, i + 1).join(".")));
    }
  }
  const order = (name: string): string[] => [...[...(children.get(name) ?? [])].flatMap(order), name];
  return new Map(order("").map((name, rank) => [name, rank]));
}

/** Whether a declaration matters only to an element that is hidden, disabled or laid over another. */
export const isLayout = ({ property, value }: Declaration): boolean =>
  /^(inset|top|bottom|left|right|width|height|z-index|cursor|pointer-events)/.test(property) ||
  (property === "display" && value !== "none");

/** Without it, one of Tailwind's gradients is no image. */
export const GRADIENT_STOPS = "--tw-gradient-stops";

/** The variables that colors, sizes and effects are made from. */
export function variablesUsed(rules: Rule[]): Set<string> {
  const values = new Map<string, string[]>();
  for (const { declarations } of rules) {
    for (const [property, { value = "" }] of declarations) {
      const key = property.startsWith("--") ? property : "";
      if (!value.includes("var(") || (!key && isLayout({ property, isImportant: false }))) continue;
      if (!values.has(key)) values.set(key, []);
      values.get(key)?.push(value);
    }
  }
  const used = new Set(["", GRADIENT_STOPS, ...rules.flatMap(({ query }) => query?.[0] ?? [])]);
  for (const name of used)
    for (const [, inner] of (values.get(name) ?? []).join().matchAll(/var\(\s*(--[\w-]+)/g)) used.add(inner);
  return used;
}

/** With fewer rules than this, that they start alike says nothing. */
const FEWEST_IN_A_NAMESPACE = 20;

/** The class with which most of the user's rules that paint begin, if there is one. */
export function namespaceOf(rules: Rule[]): string | undefined {
  const painting = rules.filter(
    ({ site, isUtility, declarations }) =>
      site && !isUtility && (declarations.has("color") || declarations.has("background-color")),
  );
  const counts = new Map<string, number>();
  for (const { selectors } of painting) {
    const name = /^\.([\w-]+)\s/.exec(selectors[0] ?? "")?.[1];
    if (name && !name.includes("dark")) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].find(([, count]) => count >= FEWEST_IN_A_NAMESPACE && count > painting.length / 2)?.[0];
}
