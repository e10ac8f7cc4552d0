// Functions from a color and a key to another color. Each gives hex, and keeps the color's alpha.
import { clamp } from "../color/math";
import { chromaAtTone, paint, toLch } from "../color/oklab";
import { convert, mapToSrgb, readColor, readRgb, toRgb } from "../color/parse";
import { alphaOf, toHex, withAlpha } from "../color/rgb";
import type { Color, ColorInput } from "../color/types";
import { fail, show } from "../error";

function finite(key: number): number {
  return Number.isFinite(key) ? key : fail("invalid-value", "key", `${show(key)} is not a number.`);
}

/** The luminance of a CIE L* value. */
export const luminanceOfTone = (tone: number): number =>
  tone > 8 ? ((tone + 16) / 116) ** 3 : (tone * 27) / 24389;

/** The color at a CIE L* of 0–100, with its hue and as much of its chroma as sRGB holds there. */
export function tone(color: ColorInput, key: number): string {
  const source = toLch(readRgb(color));
  const level = Math.cbrt(luminanceOfTone(clamp(finite(key), 0, 100)));
  return toHex(withAlpha(paint(level, chromaAtTone(source), source.h), alphaOf(source.rgb)));
}

function changeHsl(input: ColorInput, index: number, change: (value: number) => number): string {
  const color = readColor(input);
  // A gray that was written in HSL has a hue, which a round trip through RGB would lose.
  const coords: Color["coords"] =
    color.space === "hsl" ? [...color.coords] : convert(mapToSrgb(color).map(snap), "srgb", "hsl");
  coords[index] = change(coords[index]);
  return toHex(toRgb({ space: "hsl", coords, alpha: color.alpha }));
}

/** Drops the noise of a conversion, which HSL would blow up into full saturation next to white. */
const snap = (value: number): number => Math.round(value * 1e9) / 1e9;

/** The color at an HSL lightness of 0–100. */
export const lightness = (color: ColorInput, key: number): string =>
  changeHsl(color, 2, () => clamp(finite(key), 0, 100));

/** The color at an HSL saturation of 0–100. */
export const saturation = (color: ColorInput, key: number): string =>
  changeHsl(color, 1, () => clamp(finite(key), 0, 100));

/** The color with its HSL hue turned by `key` degrees. */
export const rotation = (color: ColorInput, key: number): string =>
  changeHsl(color, 0, (hue) => hue + (finite(key) % 360));

/** The color turned 30° a step. */
export const analogue = (color: ColorInput, key: number): string => rotation(color, 30 * finite(key));

/** The color turned 120° a step. */
export const triad = (color: ColorInput, key: number): string => rotation(color, 120 * finite(key));

/** The color turned 180° on each odd step and 30° on each even one. */
export function complement(color: ColorInput, key: number): string {
  if (!Number.isInteger(key)) fail("invalid-value", "key", `${show(key)} is not a whole number of steps.`);
  return rotation(color, Math.trunc(key / 2) * 210 + (key % 2) * 180);
}

/** The color at an opacity of 0–1. */
export const opacity = (color: ColorInput, key: number): string =>
  toHex(withAlpha(readRgb(color), clamp(finite(key))));
