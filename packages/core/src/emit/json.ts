import type { Condition, Theme } from "../theme/types";
import { GENERATED, layOut, modesOf } from "./listing";

export interface JsonOptions {
  /** Groups tokens as Tailwind's palettes are: `primary.DEFAULT`, `primary.hover`. Default: `false`. */
  nested?: boolean;
}

const unlessEmpty = (entries: [string, object][]): object | undefined =>
  entries.length ? Object.fromEntries(entries) : undefined;

function describe(theme: Theme, root?: string): object {
  const layout = (values: Record<string, string>): object =>
    layOut(Object.keys(values), theme.output, (token) => values[token], root);
  const byMode = (values: Theme | Condition): object =>
    Object.fromEntries(modesOf(theme).map((mode) => [mode, layout(values[mode])]));
  return {
    ...byMode(theme),
    media: unlessEmpty(theme.conditions.map((condition) => [condition.media, byMode(condition)])),
    themes: unlessEmpty(Object.entries(theme.themes).map(([name, named]) => [name, describe(named, root)])),
  };
}

/** The theme's colors as JSON: `{ light, dark }`, and `media` and `themes` where it has any. */
export const toJson = (theme: Theme, { nested }: JsonOptions = {}): string =>
  `${JSON.stringify({ $comment: GENERATED, ...describe(theme, nested ? "DEFAULT" : undefined) }, null, 2)}\n`;
