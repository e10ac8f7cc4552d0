// CSS color values as a browser paints them.

import type { Color } from "@hueproof/core";
import { clamp, lerp, readColor, spaceById } from "@hueproof/core/color";
import { HueproofError } from "@hueproof/core/error";
import { inScheme } from "@hueproof/project";
import { numberOf, splitAt } from "./value";

/** Channels from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

export const CLEAR: Rgba = [0, 0, 0, 0];

/** The spaces of `color-mix` that have no hue to go around. */
const MIXING_SPACES = /^in (srgb|srgb-linear|oklab|lab)$/;

const known = new Map<string, Rgba | undefined>();

function coordsIn(space: string, color: Color): number[] {
  const coords = color.space === space ? color.coords : spaceById(color.space)?.to(space, color.coords);
  return (coords ?? []).map((value) => value || 0);
}

function readStop(text: string): [Color | undefined, number | undefined] {
  const parts = splitAt(text, /\s/);
  const share = parts.find((part) => /^[\d.e-]+%$/.test(part));
  const colors = parts.filter((part) => part !== share);
  return [
    colors.length === 1 ? read(colors[0]) : undefined,
    share ? Number.parseFloat(share) / 100 : undefined,
  ];
}

function mix([method, ...stops]: string[]): Color | undefined {
  if (stops.length !== 2) return;
  const [[a, aShare], [b, bShare]] = stops.map(readStop);
  if (!a || !b) return;
  const first = aShare ?? 1 - (bShare ?? 0.5);
  const total = first + (bShare ?? 1 - first);
  if (!(total > 0)) return;
  const weight = (a.alpha * first) / total;
  const alpha = weight + b.alpha * (1 - first / total);
  // Mixing is on premultiplied values, so a transparent color only thins the other, in any space.
  if (!a.alpha || !b.alpha) return { ...(a.alpha ? a : b), alpha: alpha * Math.min(total, 1) };
  const space = MIXING_SPACES.exec(method)?.[1];
  if (!space || !alpha) return;
  const from = coordsIn(space, b);
  const coords = coordsIn(space, a).map((value, i) => lerp(from[i], value, weight / alpha));
  return { space, coords: coords as Color["coords"], alpha: alpha * Math.min(total, 1) };
}

/** The names of each function's channels, and the space that they are in. */
const RELATIVE: Record<string, [names: string, space: string, scale: number]> = {
  rgb: ["r g b", "srgb", 255],
  hsl: ["h s l", "hsl", 1],
  oklch: ["l c h", "oklch", 1],
  oklab: ["l a b", "oklab", 1],
  lch: ["l c h", "lch", 1],
  lab: ["l a b", "lab", 1],
};

/** `oklch(from red l c h / 50%)`. */
function relative(name: string, inner: string): Color | undefined {
  const [, origin, ...channels] = splitAt(inner, /[\s/]/);
  const color = read(origin);
  if (!color) return;
  const [names, space, scale] = RELATIVE[name];
  const values = new Map([
    ...coordsIn(space, color).map((value, i) => [names.split(" ")[i], value * scale] as const),
    ["alpha", color.alpha],
  ]);
  const [a, b, c, alpha = "alpha"] = channels;
  const filled = [a, b, c, alpha].map((one) =>
    one?.replace(/\b[a-z]+\b(?!\()/g, (word) => `${values.get(word) ?? word}`),
  );
  return read(`${name}(${filled.slice(0, 3).join(" ")} / ${filled[3]})`);
}

/** Works out each `calc()`. One that holds a percentage is a percentage. */
function calculated(text: string): string {
  const open = text.indexOf("(");
  const parts = splitAt(text.slice(open + 1, -1).replace(/,/g, " , "), /\s/).map((part) =>
    /^(calc|min|max|clamp)\(/.test(part)
      ? `${numberOf(part, { rem: 16, whole: 100 })}${part.includes("%") ? "%" : ""}`
      : part,
  );
  return `${text.slice(0, open)}(${parts.join(" ")})`;
}

function read(written: string): Color | undefined {
  const [, from, source] = /^(rgb|hsl|oklch|oklab|lch|lab)\(\s*(from\s.*)\)$/s.exec(written) ?? [];
  if (from) return relative(from, source);
  const text = /(calc|min|max|clamp)\(/.test(written) ? calculated(written) : written;
  const [, name, inner] = /^(color-mix|--alpha)\((.*)\)$/s.exec(text) ?? [];
  if (name === "color-mix") return mix(splitAt(inner, /,/));
  if (name) return mix(["in oklab", splitAt(inner, /\//).join(" "), "transparent"]);
  // A config may leave out the `#`. CSS may not.
  if (/^(0x)?[\da-f]+$/.test(text)) return;
  try {
    return readColor(text);
  } catch (error) {
    if (!(error instanceof HueproofError)) throw error;
  }
}

/** A color value with `currentcolor` and `light-dark()` filled in. */
export function withScheme(value: string, isDark: boolean, current: Rgba | undefined): string {
  const text =
    current && /currentcolor/i.test(value) ? value.replace(/currentcolor/gi, `rgba(${current})`) : value;
  return inScheme(text, isDark);
}

/** A color value that holds no variable, or nothing if it is not a color that can be worked out. */
export function paintedColor(text: string): Rgba | undefined {
  if (!known.has(text)) {
    const color = read(text.trim().toLowerCase());
    // Browsers clip what is out of gamut, where the solver would map it.
    const channels = color && coordsIn("srgb", color).map((value) => Math.round(clamp(value) * 255));
    known.set(text, channels && ([...channels, color.alpha] as Rgba));
  }
  return known.get(text);
}
