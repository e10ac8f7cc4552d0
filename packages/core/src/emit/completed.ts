import type { Theme } from "../theme/types";
import { plainVariables } from "./effects";
import { emittedName, variableName } from "./names";
import { mapValues, type Values } from "./values";

/** For each token that an earlier release did not have, the nearest that it did: on a light page, and on a dark one. */
const NEAREST: Record<string, string[]> = {
  "foreground-subtle": ["foreground-muted"],
  "surface-overlay": ["surface-raised"],
  "surface-hover": ["surface-sunken", "neutral-soft"],
  "primary-gradient": ["primary"],
  "sidebar-background": ["sidebar"],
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
    const [nearest = "surface"] = NEAREST[token];
    if (token in light || !(nearest in light)) return false;
    const name = token.replace(/^(surface|primary)/, (head) => emittedName(head, output));
    if (name !== token) names[token] = name;
    return !taken.includes(variableName(token, { ...output, names }));
  });
  // No earlier token is translucent. Every raw format spells black alike.
  const veil = output.format.endsWith("-raw") ? "0 0 0 / 0.5" : "#00000080";
  const complete = <T extends Values>(values: T): T =>
    mapValues(values, (tokens, mode) => {
      for (const token of missing) {
        const [nearest, inDark = nearest] = NEAREST[token];
        tokens[token] = tokens[mode === "dark" ? inDark : nearest] ?? tokens[nearest] ?? veil;
      }
    });
  return { ...complete(theme), conditions: theme.conditions.map(complete), output: { ...output, names } };
}
