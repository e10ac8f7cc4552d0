// Checks the arguments of the toolkit's functions, with the same validator and messages as a config.
import { readRgb } from "../color/parse";
import { type Rgb, WHITE } from "../color/rgb";
import { VISIONS } from "../color/vision";
import { BOOLEAN, COLOR, choice, either, list, NAME, number, record, type Spec } from "../config/spec";
import { validate } from "../config/validate";
import { fail, show } from "../error";

const MOST_KEYS = 64;
const MOST_STOPS = 64;

/** A value in its standard form, if it fits the spec. */
export const checked = <T>(spec: Spec, value: T, path: string): T =>
  validate(spec, value, path, readRgb) as T;

/** Reads a color that a scale is made from or lies on. Its alpha is dropped, as that of a theme's source is. */
export function readOpaque(input: unknown, path: string): Rgb {
  const color = readRgb(input, path);
  if (color >>> 24 === 255) fail("invalid-color", path, `${show(input)} is transparent, so it has no color.`);
  return color & WHITE;
}

export const readKeys = (keys: readonly unknown[], path: string): Rgb[] =>
  keys.map((key, i) => readOpaque(key, `${path}.${i}`));

export const visionSpec = (): Spec => choice(...VISIONS);

export const pathSpecs = (): Record<string, Spec> => ({
  keys: list(COLOR, 1, MOST_KEYS),
  space: choice("oklch", "oklab", "lch", "lab", "cam16", "hsl", "hsluv", "hsv", "rgb"),
  smooth: BOOLEAN,
});

const stops = (stop: Spec): Spec => either(list(stop, 1, MOST_STOPS), record(NAME, stop, MOST_STOPS));

export const scaleSpecs = (): Record<string, Spec> => ({
  ...pathSpecs(),
  ratios: stops(number(-21, 21)),
  tones: stops(number(0, 100)),
  multiplier: number(0, 20),
  saturation: number(0, 1),
  clamp: BOOLEAN,
});
