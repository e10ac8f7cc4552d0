import type ColorSpace from "colorjs.io/src/ColorSpace.js";
import { wrapRaw } from "./notation";
import { spaceById } from "./parse";
import { alphaOf, channels, type Rgb, toHex } from "./rgb";
import type { Format, Notation } from "./types";

type Coords = [number, number, number];

const NOTATIONS: readonly Notation[] = ["rgb", "hsl", "oklch", "oklab", "lab", "lch", "p3"];

export const FORMATS: readonly Format[] = [
  "hex",
  ...NOTATIONS.flatMap((name) => [name, `${name}-raw` as const]),
];

/**
 * How far a spelled color may lie from the 8-bit one, a channel. It is small enough that a judge who does
 * not round measures the same contrast, to within the solver's margin, and finds the color in gamut.
 */
const TOLERANCE = 1e-5;

/** The coordinates of a color in a space, with the fewest digits that lead back to it. */
function shortestCoords(color: Rgb, id: string): number[] {
  const sRGB = spaceById("srgb") as ColorSpace;
  const space = spaceById(id) as ColorSpace;
  const target = channels(color).map((value) => value / 255) as Coords;
  const exact = sRGB.to(space, target).map((value) => value || 0);
  for (let digits = 4; ; digits++) {
    // A coordinate that counts in degrees or percent needs two decimals fewer than one in 0–1.
    const coords = exact.map((value, i) => {
      const isLarge = !/^(ok|p3)/.test(id) || (id === "oklch" && i === 2);
      return Number(value.toFixed(isLarge ? digits - 2 : digits));
    }) as Coords;
    const back = space.to(sRGB, coords);
    if (digits === 9 || back.every((value, i) => Math.abs((value ?? 0) - target[i]) < TOLERANCE))
      return coords;
  }
}

/** Spells an 8-bit color in a format, so that it parses back to the same color. */
export function spell(color: Rgb, format: Format): string {
  if (format === "hex") return toHex(color);
  const notation = format.replace("-raw", "") as Notation;
  const coords = notation === "rgb" ? channels(color) : shortestCoords(color, notation);
  const values = coords.map((value, i) => (notation === "hsl" && i ? `${value}%` : value)).join(" ");
  const raw = color >>> 24 ? `${values} / ${Number(alphaOf(color).toFixed(3))}` : values;
  return format === notation ? wrapRaw(raw, `${notation}-raw`) : raw;
}
