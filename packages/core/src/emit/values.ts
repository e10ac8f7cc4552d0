// A theme's values as a stylesheet holds them.
import type { ModeName } from "../config/types";
import type { Condition, Output, Theme } from "../theme/types";
import { plainVariables } from "./effects";
import { emittedName, MORE_CONTRAST, variableName } from "./names";
import type { Node } from "./sheet";

export type Values = Pick<Condition, ModeName>;

export const MODES = ["light", "dark"] as const;

/** For each token that an earlier release did not have, the nearest that it did: on a light page, and on a dark one. */
const NEAREST: Record<string, string[]> = {
  "foreground-subtle": ["foreground-muted"],
  "surface-overlay": ["surface-raised"],
  "surface-hover": ["surface-sunken", "neutral-soft"],
  "primary-gradient": ["primary"],
  scrim: [],
};

/** A stored theme with the tokens that have come since, or else those of the theme around it would show through. */
export function completed(theme: Theme): Theme {
  const { light, output, contract } = theme;
  if ((contract?.version ?? 1) >= 3 || !light.surface) return theme;
  const names = { ...output.names };
  const taken = [
    ...Object.keys(light).map((token) => variableName(token, output)),
    ...plainVariables(output).map(([variable]) => variable),
  ];
  const missing = Object.keys(NEAREST).filter((token) => {
    if (token in light) return false;
    const name = token.replace(/^(surface|primary)/, (head) => emittedName(head, output));
    if (name !== token) names[token] = name;
    return !taken.includes(variableName(token, { ...output, names }));
  });
  // No earlier token is translucent. Every raw format spells black alike.
  const veil = output.format.endsWith("-raw") ? "0 0 0 / 0.5" : "#00000080";
  const complete = <T extends Values>(values: T): T => {
    const [light, dark] = MODES.map((mode, i) => {
      const tokens = { ...values[mode] };
      for (const token of missing)
        tokens[token] = tokens[NEAREST[token][i]] ?? tokens[NEAREST[token][0]] ?? veil;
      return tokens;
    });
    return { ...values, light, dark };
  };
  return { ...complete(theme), conditions: theme.conditions.map(complete), output: { ...output, names } };
}

export const hasMoreContrast = (theme: Theme): boolean =>
  [theme, ...Object.values(theme.themes)].some(({ conditions }) =>
    conditions.some(({ media }) => media === MORE_CONTRAST),
  );

/** Folds the values of `moreContrast` into the others, behind two switches, which an attribute can set as well as a media query. */
function folded(theme: Theme): Theme {
  const { conditions } = theme;
  const fold = <T extends Values>(values: T, media: string): T => {
    const more = conditions.find((condition) => condition.media === media);
    if (!more) return values;
    const [light, dark] = MODES.map((mode) => {
      const tokens = { ...values[mode] };
      for (const [token, value] of Object.entries(more[mode]))
        if (value !== tokens[token])
          tokens[token] = `var(--hp-normal, ${tokens[token]})var(--hp-more, ${value})`;
      return tokens;
    });
    return { ...values, light, dark };
  };
  return {
    ...fold(theme, MORE_CONTRAST),
    conditions: conditions
      .filter(({ media }) => !media.startsWith(MORE_CONTRAST))
      .map((condition) => fold(condition, `${MORE_CONTRAST} and ${condition.media}`)),
  };
}

/** Gives a palette's unchanged steps the values that the app wrote, which a wide screen shows as more vivid. */
function asWritten(theme: Theme): Theme {
  const { palettes } = theme.output;
  if (!palettes) return theme;
  const restore = <T extends Values>(values: T): T => {
    const [light, dark] = MODES.map((mode) => {
      const tokens = { ...values[mode] };
      for (const token in palettes) tokens[token] &&= palettes[token][tokens[token]] ?? tokens[token];
      return tokens;
    });
    return { ...values, light, dark };
  };
  return { ...restore(theme), conditions: theme.conditions.map(restore) };
}

/** The theme and its named themes, completed and folded. */
export function forSheet(theme: Theme): Theme {
  const themes = Object.entries(theme.themes).map(([name, named]) => [name, forSheet(named)]);
  return { ...folded(asWritten(completed(theme))), themes: Object.fromEntries(themes) };
}

/** Rules for the theme's values, and again under each media query for the tokens that it changes. */
export const underConditions = (
  theme: Theme,
  tokens: string[],
  rules: (values: Values, tokens: string[]) => Node[],
): Node[] => [
  ...rules(theme, tokens),
  ...theme.conditions.map((condition): Node => {
    const isChanged = (token: string): boolean =>
      theme.conditions.some((other) => MODES.some((mode) => other[mode][token] !== theme[mode][token]));
    return [`@media ${condition.media}`, rules(condition, tokens.filter(isChanged))];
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
