import { spell } from "../color/format";
import { wrapRaw } from "../color/notation";
import { readRgb } from "../color/parse";
import { toHex } from "../color/rgb";
import type { ColorInput } from "../color/types";
import type { Matrix, Vision } from "../color/vision";
import { number } from "../config/spec";
import { isSettings } from "../config/validate";
import { matrixFor, simulated } from "../toolkit/deficiency";
import { checked, visionSpec } from "../toolkit/options";
import type { Theme } from "./types";

type Values = Record<string, string>;

const mapValues = <T>(record: Record<string, T>, change: (value: T, key: string) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

function simulateTheme(theme: Theme, matrix: Matrix): Theme {
  const { format } = theme.output;
  const see = (values: Values, mode: string): Values =>
    mapValues(values, (value, token) => {
      // A wide-gamut condition spells its values in a function of its own, whatever the format.
      const color = readRgb(value.includes("(") ? value : wrapRaw(value, format), `${mode}.${token}`);
      return spell(simulated(color, matrix), format);
    });
  const modes = <T extends { light: Values; dark: Values }>(both: T): T => ({
    ...both,
    light: see(both.light, "light"),
    dark: see(both.dark, "dark"),
  });
  return {
    ...modes(theme),
    themes: mapValues(theme.themes, (named) => simulateTheme(named, matrix)),
    conditions: theme.conditions.map(modes),
  };
}

const isTheme = (input: unknown): input is Theme =>
  isSettings(input) && ["light", "dark", "themes", "output"].every((key) => isSettings(input[key]));

/**
 * What a color, or every color of a theme, looks like with a color vision deficiency (Machado 2009).
 * @param severity From 0, normal vision, to 1, the full deficiency.
 */
export function simulate(color: ColorInput, vision: Vision, severity?: number): string;
export function simulate<Name extends string>(
  theme: Theme<Name>,
  vision: Vision,
  severity?: number,
): Theme<Name>;
export function simulate(input: ColorInput | Theme, vision: Vision, severity = 1): string | Theme {
  const matrix = matrixFor(
    checked(visionSpec(), vision, "vision"),
    checked(number(0, 1), severity, "severity"),
  );
  return isTheme(input) ? simulateTheme(input, matrix) : toHex(simulated(readRgb(input), matrix));
}
