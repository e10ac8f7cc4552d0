// Reading, converting and writing one color.
import { type ColorFormat, FORMATS, spellColor } from "../color/format";
import { convert, readColor, spaceIds } from "../color/parse";
import type { Color, ColorInput } from "../color/types";
import { choice } from "../config/spec";
import { checked } from "./options";

/** The names that CSS, or a format, has for a space that a `Color` names otherwise. */
const ALIASES = {
  rgb: "srgb",
  "display-p3": "p3",
  "display-p3-linear": "p3-linear",
  "a98-rgb": "a98rgb",
  "prophoto-rgb": "prophoto",
  xyz: "xyz-d65",
} as const;

/** A space that `convertColor` converts to. */
export type ColorSpace =
  | keyof typeof ALIASES
  | (typeof ALIASES)[keyof typeof ALIASES]
  | "srgb-linear"
  | "rec2020"
  | "xyz-d50"
  | "hsl"
  | "hwb"
  | "hsv"
  | "hsluv"
  | "lab"
  | "lch"
  | "oklab"
  | "oklch"
  | "cam16";

/**
 * Reads a color as plain data, in the space that it was written in and without gamut mapping.
 * @throws {HueproofError} if the input is not a color.
 */
export const parseColor = (input: ColorInput): Color => readColor(input);

/** A color's coordinates in another space, without gamut mapping. A gray's hue is 0. */
export function convertColor(input: ColorInput, space: ColorSpace): Color {
  const color = readColor(input);
  const name = checked(choice(...spaceIds(), ...Object.keys(ALIASES)), space, "space");
  const id = (ALIASES as Record<string, string>)[name] ?? name;
  return { space: id, coords: convert(color.coords, color.space, id), alpha: color.alpha };
}

/** Writes a color with enough digits to read back the same. It is gamut-mapped only if the format cannot hold it. */
export const formatColor = (input: ColorInput, format: ColorFormat = "hex"): string =>
  spellColor(readColor(input), checked(choice(...FORMATS, "hsv", "hsluv", "cam16"), format, "format"));
