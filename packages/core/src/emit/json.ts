import type { Condition, Output, Theme } from "../theme/types";
import { GENERATED, groupTokens, keyOf, modesOf, separate } from "./listing";

export interface JsonOptions {
  /** Groups tokens as Tailwind's palettes are: `primary.DEFAULT`, `primary.hover`. Default: `false`. */
  nested?: boolean;
}

type Layout = (values: Record<string, string>, output: Output) => object;

const flat: Layout = (values, output) =>
  Object.fromEntries(Object.entries(values).map(([token, value]) => [keyOf(token, output), value]));

const grouped: Layout = (values, output) =>
  Object.fromEntries(
    groupTokens(Object.keys(values), output).map(({ name, members }) => {
      const entries = [...members].map(([member, token]) => [separate(member, output), values[token]]);
      const isAlone = members.size === 1 && members.has("DEFAULT");
      return [separate(name, output), isAlone ? entries[0][1] : Object.fromEntries(entries)];
    }),
  );

const unlessEmpty = (entries: [string, object][]): object | undefined =>
  entries.length ? Object.fromEntries(entries) : undefined;

function describe(theme: Theme, layout: Layout): object {
  const byMode = (values: Theme | Condition): object =>
    Object.fromEntries(modesOf(theme).map((mode) => [mode, layout(values[mode], theme.output)]));
  return {
    ...byMode(theme),
    media: unlessEmpty(theme.conditions.map((condition) => [condition.media, byMode(condition)])),
    themes: unlessEmpty(Object.entries(theme.themes).map(([name, named]) => [name, describe(named, layout)])),
  };
}

/** The theme's colors as JSON: `{ light, dark }`, and `media` and `themes` where it has any. */
export const toJson = (theme: Theme, { nested }: JsonOptions = {}): string =>
  `${JSON.stringify({ $comment: GENERATED, ...describe(theme, nested ? grouped : flat) }, null, 2)}\n`;
