// `gamut: "p3"`. A color gains chroma and keeps its luminance, so every ratio of the contract stays as it is.
import type ColorSpace from "colorjs.io/src/ColorSpace.js";
import { spell } from "../color/format";
import { clamp, lerp, toDigits } from "../color/math";
import { convert, mapInto, readColor, spaceById } from "../color/parse";
import { channels, LINEAR, type Rgb, WHITE } from "../color/rgb";
import type { Color, Format } from "../color/types";
import { isBetween, isDerived } from "../config/merge";
import { fail } from "../error";
import type { Role, Solution, Token } from "../solver/types";
import { makeGradient, type Screen } from "./gradient";

type Coords = [number, number, number];

/** A color gains only from this share of the way to sRGB's edge. Nearer gray, sRGB did not hold it back. */
const CROWDED = 0.8;

const coordsIn = (id: string, color: Color): Coords => convert(color.coords, color.space, id);

/** How many times as far from the gray of its luminance a color could lie in its linear RGB space. */
function roomOf(coords: number[], gray: number): number {
  let room = Infinity;
  for (const value of coords)
    room = Math.min(room, (value < gray ? gray : 1 - gray) / Math.abs(value - gray));
  return room;
}

function stretch(coords: number[], gray: number, factor: number): Color {
  const room = roomOf(coords, gray) * 0.999;
  const stretched = coords.map((value) => lerp(gray, value, Math.min(factor, room)));
  return { space: "p3-linear", coords: stretched as Coords, alpha: 1 };
}

/** The color with the chroma that sRGB denied it, or the wide color that it stands for, at its own luminance. */
function enrich(rgb: Rgb, original?: Color): Color | undefined {
  const light = channels(rgb).map((value) => LINEAR[value]);
  const xyz = convert(light, "srgb-linear", "xyz-d65");
  const gray = xyz[1];
  if (rgb === 0 || rgb === WHITE) return undefined;
  if (original) {
    const scale = gray / coordsIn("xyz-d65", original)[1];
    return stretch(
      coordsIn("p3-linear", original).map((value) => value * scale),
      gray,
      1,
    );
  }
  const room = roomOf(light, gray);
  const share = clamp((1 / room - CROWDED) / (1 - CROWDED));
  if (!share) return undefined;
  const coords = convert(xyz, "xyz-d65", "p3-linear");
  const factor = lerp(1, roomOf(coords, gray) / room, share);
  return factor > 1.01 ? stretch(coords, gray, factor) : undefined;
}

/** The user's color in P3, if it lies outside sRGB. */
function beyondSrgb(input: unknown): Color | undefined {
  const color = readColor(input);
  if (coordsIn("srgb", color).every((value) => Math.abs(value - 0.5) < 0.502)) return undefined;
  return { space: "p3", coords: mapInto(spaceById("p3") as ColorSpace, color) as Coords, alpha: 1 };
}

function spellWide(color: Color, format: Format): string {
  const id = format.endsWith("-raw") ? format.slice(0, -4) : "p3";
  const [x, y, z] = coordsIn(id, color);
  const values = `${toDigits(x, 6)} ${toDigits(y, 6)} ${toDigits(z, 6)}`;
  return format.endsWith("-raw") ? values : `color(display-p3 ${values})`;
}

const p3Screen: Screen = (light, clip) =>
  convert(convert(light, "srgb-linear", "p3-linear").map(clip), "p3-linear", "xyz-d65")[1];

/** Browsers blend in the screen's own space, so the colors of a translucent pair stay as they were measured. */
function blendedTokens(solution: Solution): Set<Token> {
  const isBlend = (token: Token): boolean => token.use === "blend" || solution.get(token) >>> 24 > 0;
  const blended: Token[] = [];
  for (const { foreground, on } of solution.blueprint.pairs) {
    if (isBlend(foreground) && on.length) blended.push(foreground, ...on);
    else for (const background of on) if (isBlend(background)) blended.push(background);
  }
  return new Set(blended.flatMap((token) => (token.use === "blend" ? token.needs : [token])));
}

/** Replaces the values that gain from P3. */
export function widen(solution: Solution, values: Record<string, string>): Record<string, string> {
  const { own, mode, config } = solution.settings;
  const { format = "hex" } = config;
  if (format === "rgb-raw" || format === "hsl-raw") {
    fail(
      "invalid-value",
      "gamut",
      `this theme's values are ${format}, which cannot spell a P3 color. Remove gamut, or set format to "oklch-raw" and read the values with oklch().`,
    );
  }
  // What the user gave stays that color: as it is if sRGB holds it, and else as P3 does.
  const inputs = [
    own.color,
    own.surface,
    ...Object.values(own.colors ?? {}),
    ...Object.values(own.tokens ?? {}).map((value) => value[mode]),
  ];
  const given = new Map(
    inputs
      .filter((input) => input !== undefined && input !== false && !isDerived(input) && !isBetween(input))
      .map((input) => [solution.read(input, "") & WHITE, beyondSrgb(input)]),
  );
  const blended = blendedTokens(solution);
  const staysPut = (token: Token): boolean => {
    const rgb = solution.get(token);
    return rgb >>> 24 > 0 || blended.has(token) || (given.has(rgb) && !given.get(rgb));
  };

  const { brand: plainBrand } = values;
  const { emitted, gradient, roles } = solution.blueprint;
  const primary = roles.get("primary") as Role;
  for (const token of emitted) {
    if (
      token === gradient ||
      token.path.startsWith("palettes.") ||
      staysPut(token) ||
      (token.kind === "state" && token.role && staysPut(token.role.fill))
    )
      continue;
    const rgb = solution.get(token);
    const color = enrich(rgb, given.get(rgb));
    if (!color) continue;
    values[token.name] = spellWide(color, format);
    if (token === primary.fill && gradient && !gradient.path) {
      const [l, a, b] = coordsIn("oklab", color);
      values[gradient.name] = spell(makeGradient(solution, primary, { l, a, b }, p3Screen), format);
    }
  }
  const brand = beyondSrgb(config.color);
  values.brand = brand && !own.tokens?.brand ? spellWide(brand, format) : plainBrand;
  return values;
}
