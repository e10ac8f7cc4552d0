// Which items of a long list are read.
import { FEW_ITEMS, MOST_ITEMS } from "../model/limits";
import { cutOff, is, literalOf, type Value } from "../model/value";

/** How far into an item its values are compared. */
const DEPTH = 3;

/** Each value in an item, after the keys that lead to it. */
function leavesOf(value: Value, path = "", depth = 0): string[] {
  const inner = (one: Value, key = ""): string[] =>
    depth < DEPTH ? leavesOf(one, `${path}.${key}`, depth + 1) : [];
  if (is(value, "object")) return [...value.entries].flatMap(([key, one]) => inner(one, key));
  if (is(value, "choice")) return value.options.flatMap(([, one]) => inner(one));
  if (is(value, "list")) return value.items.flatMap((one) => inner(one));
  const own = is(value, "function")
    ? `<${value.key}`
    : is(value, "element")
      ? `<${value.site?.start}`
      : literalOf(value);
  return [`${path}\n${own}`];
}

/** What may be a class or a color. */
const PAINTS = /\n(.*\b(bg|text)-|#[\da-f]{3,8}$|(rgb|hsl|oklch|var)a?\()/i;

/** All of a short list. Of a longer one, the items that bring something new, and a mark for the rest. */
export function samplesOf(items: Value[]): Value[] {
  if (items.length <= FEW_ITEMS || items.some((item) => is(item, "unknown") && item.limit)) return items;
  if (!sampled.has(items)) sampled.set(items, sample(items));
  return sampled.get(items) as Value[];
}

const sampled = new WeakMap<Value[], Value[]>();

function sample(items: Value[]): Value[] {
  const rows = items.map((item) => leavesOf(item));
  const pathOf = (leaf: string): string => leaf.slice(0, leaf.indexOf("\n"));
  const variety = new Map<string, number>();
  for (const leaf of new Set(rows.flat())) variety.set(pathOf(leaf), (variety.get(pathOf(leaf)) ?? 0) + 1);
  // A key that differs in most items is a name or an address, unless it holds markup or paint.
  const isTelling = (leaf: string): boolean =>
    (variety.get(pathOf(leaf)) ?? 0) <= items.length / 2 || leaf.includes("\n<") || PAINTS.test(leaf);
  const seen = new Set<string>();
  const kept = items
    .filter(
      (_, i) =>
        rows[i].filter((leaf) => isTelling(leaf) && !seen.has(leaf) && seen.add(leaf)).length > 0 || i < 2,
    )
    .slice(0, MOST_ITEMS);
  return kept.length < items.length
    ? [...kept, cutOff(`${kept.length} of a list's ${items.length} items are read`)]
    : items;
}
