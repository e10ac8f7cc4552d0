// The theme that the draft solves to, and its colors as they are shown.
import { type Config, createTheme, type Theme, type Vision } from "@hueproof/core";
import { matrixFor, type Rgb, readRgb, simulated, toHex, wrapRaw } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { flatten, inherit, type ValidConfig } from "@hueproof/core/config";
import { modesOf } from "@hueproof/core/emit";
import { fullEngine } from "@hueproof/core/theme";
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { getIn } from "../../changes";
import type { Data } from "../../protocol";
import { boot, draft, isDragging } from "./draft";

export type Colors = Record<string, Rgb>;

/** The named theme that was asked for. Empty for the main one. */
export const chosenName = signal("");
export const vision = signal<Vision | "">("");
export const severity = signal(1);

/** A computed value that keeps its identity while its content stays, so that what reads it is not drawn again. */
export function stable<T>(compute: () => T): ReadonlySignal<T> {
  const text = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(text.value));
}

export const solve = (config: Data): Theme => createTheme(config as unknown as Config);

/** A drag leaves out what takes time and is not on the screen. Letting go solves the whole config. */
const solvable = computed((): Data => {
  const { format, gamut, moreContrast, themes, ...shown } = draft.value;
  if (!isDragging.value || !(format || gamut || moreContrast || themes)) return draft.value;
  const named = getIn(themes, [chosenName.value]);
  return named ? { ...shown, themes: { [chosenName.value]: { ...named, format: undefined } } } : shown;
});

let lastGood: Theme | undefined = "theme" in boot ? boot.theme : undefined;

/** What the studio colors itself with until the config has solved once. No view shows it. */
const standIn = computed(() => createTheme("#808080"));

const outcome = computed((): { theme?: Theme; error?: string } => {
  try {
    if ("snapshot" in boot) lastGood = solve(solvable.value);
    return { theme: lastGood };
  } catch (error) {
    return { theme: lastGood, error: (error as Error).message };
  }
});

/** False if the studio was opened on a broken config, until that is mended. */
export const hasTheme = computed(() => outcome.value.theme !== undefined);

/** Why the draft does not solve, in which case the last good theme stays. */
export const problem = computed(() => outcome.value.error);

export const wholeTheme = computed(() => outcome.value.theme ?? standIn.value);

/** Those in the draft count too, as a drag solves only the one that is shown. */
export const themeNames = stable(() =>
  Object.keys({ ...(draft.value.themes as object), ...wholeTheme.value.themes }),
);

export const themeName = computed(() =>
  themeNames.value.includes(chosenName.value) ? chosenName.value : "",
);

export const namedIn = (whole: Theme): Theme =>
  Object.hasOwn(whole.themes, themeName.value) ? whole.themes[themeName.value] : whole;

/** The theme on the screen: the main one, or a named one. */
export const theme = computed(() => namedIn(wholeTheme.value));

/** A config as the solver reads it for the theme on the screen, with its presets merged in. */
export function resolve(config: Data): ValidConfig {
  const main = flatten(fullEngine(), config);
  const named = getIn(main, ["themes", themeName.value]);
  return named ? inherit(fullEngine(), main, named) : main;
}

/** The draft's settings, if each is valid. They may still not solve. */
export const validSettings = computed((): ValidConfig | undefined => {
  try {
    return resolve(draft.value);
  } catch {
    return undefined;
  }
});

export const settings = computed(() => validSettings.value ?? resolve({ ...wholeTheme.value.config }));

/** The settings that controls show, less the brand, so that dragging it does not draw them all again. */
export const tuning = stable((): ValidConfig => {
  const { contrast, label, adaptFor, saturation, tint, ramps, light, dark } = settings.value;
  return { contrast, label, adaptFor, saturation, tint, ramps, light, dark };
});

export const modes = stable((): ModeName[] => modesOf(theme.value));
export const roles = stable(() => theme.value.output.roles);
export const tokenNames = stable(() => Object.keys(theme.value.light));

const renames = stable(() => theme.value.output.names);

/** A token's name after `rename`. */
export const titleOf = (token: string): string =>
  Object.hasOwn(renames.value, token) ? renames.value[token] : token;

export const colors = computed((): Record<ModeName, Colors> => {
  const { light, dark, output } = theme.value;
  const read = (values: Record<string, string>): Colors => {
    const result: Colors = Object.create(null);
    for (const name in values) result[name] = readRgb(wrapRaw(values[name], output.format));
    return result;
  };
  return { light: read(light), dark: read(dark) };
});

/** A color as the chosen vision sees it. Everything that a view paints goes through this. */
export const seen = computed((): ((color: Rgb) => Rgb) => {
  if (!vision.value) return (color) => color;
  const matrix = matrixFor(vision.value, severity.value);
  return (color) => simulated(color, matrix);
});

export const paint = (color: Rgb): string => toHex(seen.value(color));
