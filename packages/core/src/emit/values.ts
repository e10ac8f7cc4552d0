// A theme's values as a stylesheet holds them.
import type { ModeName } from "../config/types";
import type { Condition, Output, Theme } from "../theme/types";
import { MORE_CONTRAST } from "./names";
import type { Node } from "./sheet";

export type Values = Pick<Condition, ModeName>;

export const MODES = ["light", "dark"] as const;

/** A copy of both modes' values, with a change made to each. */
export function mapValues<T extends Values>(
  values: T,
  change: (tokens: Record<string, string>, mode: ModeName) => void,
): T {
  const changed = { ...values, light: { ...values.light }, dark: { ...values.dark } };
  for (const mode of MODES) change(changed[mode], mode);
  return changed;
}

/** Folds the values of `moreContrast` into the others, behind two switches, which an attribute can set as well as a media query. */
export function folded(theme: Theme): Theme {
  const { conditions } = theme;
  const fold = <T extends Values>(values: T, media: string): T => {
    const more = conditions.find((condition) => condition.media === media);
    if (!more) return values;
    return mapValues(values, (tokens, mode) => {
      for (const [token, value] of Object.entries(more[mode]))
        if (value !== tokens[token])
          tokens[token] = `var(--hp-normal, ${tokens[token]})var(--hp-more, ${value})`;
    });
  };
  return {
    ...fold(theme, MORE_CONTRAST),
    themes: Object.fromEntries(Object.entries(theme.themes).map(([name, named]) => [name, folded(named)])),
    conditions: conditions
      .filter(({ media }) => !media.startsWith(MORE_CONTRAST))
      .map((condition) => fold(condition, `${MORE_CONTRAST} and ${condition.media}`)),
  };
}

/** Rules for the theme's values, and again under each media query for the tokens that it changes. */
export const underConditions = (
  theme: Theme,
  tokens: string[],
  rules: (values: Values, tokens: string[]) => Node[],
): Node[] => [
  ...rules(theme, tokens),
  ...theme.conditions.map((condition): Node => {
    const { light, dark } = condition;
    const changed = tokens.filter(
      (token) => light[token] !== theme.light[token] || dark[token] !== theme.dark[token],
    );
    return [`@media ${condition.media}`, rules(condition, changed)];
  }),
];

/** A token's value in one mode of the nearest theme that has stored it, or else `fallback`. */
export const stored = (half: string, token: string, fallback?: string): string =>
  fallback ? `var(--hp-${half}-${token}, ${fallback})` : `var(--hp-${half}-${token})`;

/** One value on a light page and another on a dark one. A space between the halves would pad it. */
export const byMode = (light: string, dark: string): string =>
  `var(--hp-light, ${light})var(--hp-dark, ${dark})`;

/** A token's value in the nearest theme and mode, or else in `fallback`. */
export function pick(token: string, { darkMode }: Pick<Output, "darkMode">, fallback?: Values): string {
  const light = stored("l", token, fallback?.light[token]);
  return darkMode ? byMode(light, stored("d", token, fallback?.dark[token])) : light;
}
