import { FEW_ITEMS, MOST_ITEMS } from "../model/limits";
import { is, type Value } from "../model/value";

export function samplesOf(items: Value[]): Value[] {
  if (items.length <= FEW_ITEMS) return items;
  const leaves = (value: Value, depth = 0): string[] => {
    if (is(value, "object") && depth < 3)
      return [...value.entries].flatMap(([key, one]) => [key, ...leaves(one, depth + 1)]);
    if (is(value, "choice") && depth < 3) return value.options.flatMap(([, one]) => leaves(one, depth + 1));
    if (is(value, "function")) return [value.key];
    return is(value, "element")
      ? [`${value.site?.start}`]
      : is(value, "list")
        ? value.items.flatMap((one) => leaves(one, depth + 1))
        : [is(value, "text") ? `"${value.text}` : `${typeof value === "boolean" && value}`];
  };
  const described = items.map((item) => leaves(item));
  const strings = new Map<string, Set<string>>();
  const keyOf = (row: string[], i: number): string => (row[i - 1]?.startsWith('"') ? "" : row[i - 1]);
  for (const row of described)
    for (const [i, leaf] of row.entries())
      strings.set(keyOf(row, i), (strings.get(keyOf(row, i)) ?? new Set()).add(leaf));
  const counts = new Map<string, number>();
  for (const leaf of described.flat()) counts.set(leaf, (counts.get(leaf) ?? 0) + 1);
  // A key that is different in most items is a name or an address, unless it holds a class.
  const isTelling = (leaf: string, i: number, row: string[]): boolean =>
    leaf[0] !== '"' ||
    (counts.get(leaf) as number) > 1 ||
    (strings.get(keyOf(row, i))?.size ?? 0) <= items.length / 2 ||
    /\b(bg|text|btn|badge)-/.test(leaf);
  const seen = new Set<string>();
  return items
    .filter((_, i) => {
      const fresh = described[i].filter(
        (leaf, j, row) => isTelling(leaf, j, row) && !seen.has(leaf) && seen.add(leaf),
      );
      return i < FEW_ITEMS || fresh.length > 0;
    })
    .slice(0, MOST_ITEMS);
}
