// Deep imports keep the spaces that we do not offer out of the bundle.

import ColorSpace from "colorjs.io/src/ColorSpace.js";
import KEYWORDS from "colorjs.io/src/keywords.js";
import parse from "colorjs.io/src/parse.js";
import A98 from "colorjs.io/src/spaces/a98rgb.js";
import CAM16 from "colorjs.io/src/spaces/cam16.js";
import HSL from "colorjs.io/src/spaces/hsl.js";
import HSLuv from "colorjs.io/src/spaces/hsluv.js";
import HSV from "colorjs.io/src/spaces/hsv.js";
import HWB from "colorjs.io/src/spaces/hwb.js";
import Lab from "colorjs.io/src/spaces/lab.js";
import LCH from "colorjs.io/src/spaces/lch.js";
import OKLab from "colorjs.io/src/spaces/oklab.js";
import OKLCH from "colorjs.io/src/spaces/oklch.js";
import P3 from "colorjs.io/src/spaces/p3.js";
import P3Linear from "colorjs.io/src/spaces/p3-linear.js";
import ProPhoto from "colorjs.io/src/spaces/prophoto.js";
import sRGB from "colorjs.io/src/spaces/srgb.js";
import sRGBLinear from "colorjs.io/src/spaces/srgb-linear.js";
import XYZD50 from "colorjs.io/src/spaces/xyz-d50.js";
import XYZD65 from "colorjs.io/src/spaces/xyz-d65.js";
import { suggest } from "../suggest";
import { calculate } from "./calc";
import { mapToGamut } from "./css-gamut";
import { notAColor, readLiteral, tidy } from "./literal";
import { clamp, wrapHue } from "./math";
import { Rec2020 } from "./rec2020";
import { alphaOf, channels, fromChannels, type Rgb, withAlpha } from "./rgb";
import type { Color } from "./types";

type Coords = [number, number, number];

/** Every space by the name that a `Color` gives it. */
const SPACES: Record<string, ColorSpace> = {
  srgb: sRGB,
  hsl: HSL,
  hwb: HWB,
  lab: Lab,
  lch: LCH,
  oklab: OKLab,
  oklch: OKLCH,
  p3: P3,
  "p3-linear": P3Linear,
  "srgb-linear": sRGBLinear,
  a98rgb: A98,
  prophoto: ProPhoto,
  rec2020: Rec2020,
  "xyz-d50": XYZD50,
  "xyz-d65": XYZD65,
  hsv: HSV,
  hsluv: HSLuv,
  cam16: CAM16,
};

export const spaceIds = (): string[] => Object.keys(SPACES);

export const spaceById = (id: string): ColorSpace | undefined =>
  Object.hasOwn(SPACES, id) ? SPACES[id] : undefined;

/** The spaces from XYZ down to this one. */
const lineage = (space: ColorSpace): ColorSpace[] => [...(space.base ? lineage(space.base) : []), space];

type Converter = (coords: readonly number[]) => Coords;

const converters: Record<string, Record<string, Converter>> = {};

/** `ColorSpace.to` finds its way at every call, which takes longer than the arithmetic. This finds it once. */
export function converter(from: string, to: string): Converter {
  converters[from] ??= {};
  if (converters[from][to]) return converters[from][to];
  const [source, target] = [lineage(SPACES[from]), lineage(SPACES[to])];
  const up = source.filter((space) => !target.includes(space)).reverse();
  const down = target.filter((space) => !source.includes(space));
  converters[from][to] = (start) => {
    let coords = start as Coords;
    for (const space of up) coords = space.toBase?.(coords) as Coords;
    for (const space of down) coords = space.fromBase?.(coords) as Coords;
    return [coords[0] || 0, coords[1] || 0, coords[2] || 0];
  };
  return converters[from][to];
}

/** Coordinates in another space, with 0 for a hue that a gray does not have. */
export const convert = (coords: readonly number[], from: string, to: string): Coords =>
  converter(from, to)(coords);

// colorjs.io skips whatever stands between numbers, so the shape of a function is checked here first.
const VALUE = String.raw`(?:none|[-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?(?:%|deg|g?rad|turn)?)`;
const ARGUMENTS = String.raw`${VALUE}(?:(?:\s*,\s*|\s+)${VALUE}){2}(?:\s*[,/]\s*${VALUE})?`;
const FUNCTION = new RegExp(
  String.raw`^(?:(?:rgba?|hsla?|hwb|hsv|hsluv|cam16|(?:ok)?l(?:ab|ch))\(|color\(\s*(?!hs|cam)[a-z][\w-]*\s)\s*${ARGUMENTS}\s*\)$`,
);

/** The ranges to which CSS Color 4 clamps a function's coordinates as it parses them. */
const UNIT = [0, 1];
const PERCENT = [0, 100];
const POSITIVE = [0, Number.POSITIVE_INFINITY];
const CLAMPED: Record<string, number[][]> = {
  rgb: [UNIT, UNIT, UNIT],
  hsl: [[], PERCENT, PERCENT],
  hwb: [[], POSITIVE, POSITIVE],
  hsv: [[], PERCENT, PERCENT],
  hsluv: [[], PERCENT, PERCENT],
  cam16: [POSITIVE, POSITIVE],
  lab: [PERCENT],
  lch: [PERCENT, POSITIVE],
  oklab: [UNIT],
  oklch: [UNIT, POSITIVE],
};

/** Beyond this a coordinate can overflow on its way to another space. */
const LARGEST = 1e9;

function parseFunction(input: string, text: string, path: string): Color {
  // colorjs.io parses only the spaces in its registry, and those that CSS lacks only inside color().
  if (!ColorSpace.registry.cam16)
    for (const [id, space] of Object.entries(SPACES))
      if (!ColorSpace.registry[id]) ColorSpace.register(id, space);
  const standard = text.replace(/^(hsv|hsluv)\(/, "color(--$1 ").replace("cam16(", "color(--cam16-jmh ");
  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse(standard);
  } catch {
    return notAColor(input, path, "Check its color space and the units of its values.");
  }
  const ranges = CLAMPED[text.slice(0, text.indexOf("(")).replace(/^(rgb|hsl)a/, "$1")];
  const space = parsed.spaceId.replace("-jmh", "");
  const coords = parsed.coords.map((value, i) => {
    if (Object.values(SPACES[space].coords)[i].type === "angle") return wrapHue(value ?? 0);
    const range = ranges?.[i];
    // 70% is 0.7, and not the 0.7000000000000001 that scaling it gives.
    const number = Number((value ?? 0).toPrecision(15));
    return range?.length ? clamp(number, range[0], range[1]) : number;
  }) as Coords;
  if (!coords.every((value) => Math.abs(value) < LARGEST)) notAColor(input, path, "A value is too large.");
  return { space, coords, alpha: parsed.alpha ?? 0 };
}

/** A hue and two percentages, as shadcn/ui's variables hold them. */
const BARE_HSL = /^-?[\d.]+(deg)?([\s,]+[\d.]+%){2}(\s*\/\s*[\d.]+%?)?$/;

/** Three whole channels, as Tailwind 3 apps' variables hold them. */
const BARE_RGB = /^((25[0-5]|2[0-4]\d|1?\d?\d)\b[\s,]*){3}(\/\s*[\d.]+%?)?$/;

function parseText(input: string, path: string): Color {
  // A comment separates values as a space does, and after a percentage CSS needs neither.
  const spaced = tidy(input.replace(/\/\*.*?\*\/|(?<=%)(?=[-+.\d])/gs, " "));
  const text = calculate(spaced)
    .replace(BARE_HSL, "hsl($&)")
    .replace(BARE_RGB, "rgb($&)")
    .replace(/\s+/g, " ");
  if (text === "transparent") return { space: "srgb", coords: [0, 0, 0], alpha: 0 };
  if (Object.hasOwn(KEYWORDS, text)) return { space: "srgb", coords: [...KEYWORDS[text]], alpha: 1 };
  if (FUNCTION.test(text)) return parseFunction(input, text, path);
  if (/^currentcolor$|\bvar\(/.test(spaced)) {
    return notAColor(input, path, "Only a browser knows its value: write the color itself.");
  }
  const nearest = suggest(text, Object.keys(KEYWORDS)).trim();
  return notAColor(
    input,
    path,
    nearest || "Write hex, a CSS name, or a function of plain numbers, such as rgb(99 91 255).",
  );
}

function checkObject(input: Partial<Color>, path: string): Color {
  const { space, coords, alpha = 1 } = input;
  if (typeof space !== "string" || !spaceById(space)) {
    return notAColor(input, path, "A parsed color is { space, coords, alpha } with a known space.");
  }
  if (
    !Array.isArray(coords) ||
    coords.length !== 3 ||
    !coords.every((v) => v === null || (typeof v === "number" && Math.abs(v) < LARGEST))
  ) {
    return notAColor(input, path, "Its coords are three numbers.");
  }
  if (!Number.isFinite(alpha)) notAColor(input, path, "Its alpha is a number from 0 to 1.");
  return { space, coords: coords.map((value) => value ?? 0) as Coords, alpha: clamp(alpha) };
}

export const fromRgb = (color: Rgb): Color => ({
  space: "srgb",
  coords: channels(color).map((value) => value / 255) as Coords,
  alpha: alphaOf(color),
});

/** `readLiteral`, and also `[r, g, b, alpha]`. */
function readPlain(input: unknown, path: string): Rgb | undefined {
  if (!Array.isArray(input) || input.length !== 4) return readLiteral(input, path);
  const alpha = input[3];
  if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1))
    notAColor(input, path, "Its alpha is a number from 0 to 1.");
  return withAlpha(readLiteral(input.slice(0, 3), path) as Rgb, alpha);
}

/** Reads any color input in its own space, without gamut mapping. */
export function readColor(input: unknown, path = ""): Color {
  const literal = readPlain(input, path);
  if (literal !== undefined) return fromRgb(literal);
  return typeof input === "string" ? parseText(input, path) : checkObject(input as Partial<Color>, path);
}

/** A color's coordinates in an RGB space, gamut-mapped as CSS Color 4 specifies. */
export function mapInto(space: ColorSpace, color: Color): number[] {
  const source = SPACES[color.space];
  let coords = source.to(space, color.coords) as Coords;
  if (coords.some((value) => Math.abs(value - 0.5) > 0.501)) {
    coords = mapToGamut(convert(color.coords, color.space, "oklab"), space);
  }
  return coords.map((value) => clamp(value || 0));
}

export const mapToSrgb = (color: Color): number[] => mapInto(sRGB, color);

export const toRgb = (color: Color): Rgb =>
  withAlpha(fromChannels(mapToSrgb(color).map((value) => value * 255)), color.alpha);

/** Reads any color input as the 8-bit sRGB color that would ship. */
export const readRgb = (input: unknown, path = ""): Rgb =>
  readPlain(input, path) ?? toRgb(readColor(input, path));
