// A comparison as people read it, for the terminal and the page alike.
import type { Comparison, Fall, Place } from "./compare";

/** An entry, and in words where it holds. */
export type Row<T> = T & { where: string };

const describe = ({ theme, media }: Place, mode: string): string =>
  [theme && `${theme}:`, mode, media].filter(Boolean).join(" ");

/** Entries that differ only in their mode are one row. */
export function joinModes<T extends Place>(entries: T[]): Row<T>[] {
  const rows = new Map<string, Row<T>>();
  for (const entry of entries) {
    const key = JSON.stringify({ ...entry, mode: undefined });
    rows.set(key, { ...entry, where: describe(entry, rows.has(key) ? "both" : entry.mode) });
  }
  return [...rows.values()];
}

/** A color that fell alike on several backgrounds is one row, with the worst of them and a count of the others. */
export function joinBackgrounds(fell: Fall[]): Row<Fall & { pair: string }>[] {
  const groups = new Map<string, Fall[]>();
  for (const fall of fell) {
    const key = [fall.theme, fall.mode, fall.foreground, fall.before.level, fall.after.level].join(" ");
    groups.set(key, [...(groups.get(key) ?? []), fall]);
  }
  const rows = Array.from(groups.values(), ([worst, ...others]) => ({
    ...worst,
    pair: `${worst.foreground} on ${worst.background}${others.length ? ` and ${others.length} more` : ""}`,
  }));
  return joinModes(rows);
}

export const showLevel = ({ ratio, level }: Fall["after"]): string =>
  `${ratio.toFixed(2)} (${level === "none" ? "under 3:1" : level})`;

const count = (size: number, noun: string): string => `${size} ${noun}${size === 1 ? "" : "s"}`;

/** The sentences that sum a comparison up. */
export function summarize({ differs, themes, settings, added, removed, moved, fell }: Comparison): string[] {
  if (!differs) return ["The themes are the same."];
  const tokens = (entries: { token: string }[]): number => new Set(entries.map(({ token }) => token)).size;
  const lists = {
    "Named themes added": themes.added,
    "Named themes removed": themes.removed,
    "Settings changed": settings,
  };
  return [
    `${count(tokens(moved), "token")} moved, ${tokens(added)} added, ${tokens(removed)} removed. ${count(fell.length, "pair")} fell to a lower level.`,
    ...Object.entries(lists).flatMap(([title, names]) =>
      names.length ? `${title}: ${names.join(", ")}.` : [],
    ),
  ];
}
