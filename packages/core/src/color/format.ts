import type ColorSpace from "colorjs.io/src/ColorSpace.js";
import { toDigits } from "./math";
import { wrapRaw } from "./notation";
import { convert, converter, fromRgb, mapInto, mapToSrgb, spaceById, toRgb } from "./parse";
import { channels, type Rgb, toGamma, toHex, toLinear } from "./rgb";
import type { Color, Format, Notation } from "./types";

/** A theme's formats, and three notations that CSS does not have. */
export type ColorFormat = Format | "hsv" | "hsluv" | "cam16";

// biome-ignore format: one notation a line
export const FORMATS: readonly Format[] = [
  "hex",
  "rgb", "rgb-raw",
  "hsl", "hsl-raw",
  "oklch", "oklch-raw",
  "oklab", "oklab-raw",
  "lab", "lab-raw",
  "lch", "lch-raw",
  "p3", "p3-raw",
];

/**
 * How far a spelled color may lie from the 8-bit one, a channel. It is small enough that a judge who does
 * not round measures the same contrast, to within the solver's margin, and finds the color in gamut.
 */
const TOLERANCE = 1e-5;

/** The coordinates in a space of an sRGB color, with the fewest digits that lead back to it. */
function shortestCoords(target: number[], id: string): number[] {
  const [x, y, z] = convert(target, "srgb", id);
  // A coordinate that counts in degrees or percent needs two decimals fewer than one in 0–1.
  const fewer = id.startsWith("ok") || id === "p3" ? 0 : 2;
  const toLight = converter(id, "srgb-linear");
  const isNear = (light: number, i: number): boolean =>
    Math.abs(Math.sign(light) * toGamma(Math.abs(light)) - target[i]) < TOLERANCE;
  for (let digits = 4; ; digits++) {
    const last = toDigits(z, digits - (id === "oklch" ? 2 : fewer));
    const coords = [toDigits(x, digits - fewer), toDigits(y, digits - fewer), last];
    if (digits === 9 || toLight(coords).every(isNear)) return coords;
  }
}

/**
 * Chromium's matrices read a bright green's red too low, by up to 0.64 of an 8-bit step, so that #08f000 would
 * paint as #07f000. With red a quarter of a step higher, it rounds to the same value as exact readers do.
 */
function offsetChromium([red, green, blue]: number[]): number[] {
  const isProne = red >= 0 && red < 16 / 255 && green > 190 / 255;
  return [isProne ? toGamma(toLinear(red) + 0.8e-4 * toLinear(green)) : red, green, blue];
}

/** A color as a notation can hold it, in sRGB coordinates that may lie outside 0–1. */
function heldBy(notation: string, color: Color): number[] {
  if (notation.startsWith("hs")) return mapToSrgb(color);
  const isPlain = color.space === "srgb" && color.coords.every((value) => value >= 0 && value <= 1);
  if (isPlain && notation !== "cam16") return offsetChromium(color.coords);
  return notation === "p3"
    ? convert(mapInto(spaceById("p3") as ColorSpace, color), "p3", "srgb")
    : convert(color.coords, color.space, "srgb");
}

/** Spells a color in a format. It is gamut-mapped only if the format cannot hold it. */
export function spellColor(color: Color, format: ColorFormat): string {
  if (format === "hex") return toHex(toRgb(color));
  const notation = format.replace("-raw", "");
  const [x, y, z] =
    notation === "rgb" ? channels(toRgb(color)) : shortestCoords(heldBy(notation, color), notation);
  const values = notation.startsWith("hs") ? `${x} ${y}% ${z}%` : `${x} ${y} ${z}`;
  const raw = color.alpha < 1 ? `${values} / ${Number(color.alpha.toFixed(3))}` : values;
  return format === notation ? wrapRaw(raw, `${notation as Notation}-raw`) : raw;
}

const recent: Partial<Record<Format, Map<Rgb, string>>> = {};
const MOST_RECENT = 4096;

/** Spells an 8-bit color so that it parses back to the same. Recent ones are kept: themes share many grays and tints. */
export function spell(color: Rgb, format: Format): string {
  if (format === "hex") return toHex(color);
  recent[format] ??= new Map();
  const known = recent[format];
  let text = known.get(color);
  if (!text) {
    if (known.size === MOST_RECENT) known.clear();
    text = spellColor(fromRgb(color), format);
    known.set(color, text);
  }
  return text;
}
