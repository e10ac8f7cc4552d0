// Colors picked from a scale by their contrast ratio to a background, or by their tone.
import { lerp } from "../color/math";
import { fromLch, toLch } from "../color/oklab";
import { BLACK, channels, fromChannels, type Rgb, toHex, WHITE } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { darkerLuminance, lighterLuminance, luminance, ratioOf, showRatio } from "../color/wcag";
import { COLOR, object } from "../config/spec";
import type { ScaleConfig, Stops } from "../config/toolkit-types";
import { joinPath } from "../config/validate";
import { fail } from "../error";
import { luminanceOfTone } from "./mappings";
import { checked, readKeys, readOpaque, scaleSpecs } from "./options";
import { type Path, pathThrough } from "./path";

/** One color that a scale is asked for. */
export interface Stop {
  name: string;
  /** A ratio, with its sign and after the multiplier, or a tone. */
  value: number;
  /** The setting that asks for it. */
  path: string;
}

export interface Scale {
  /** From white to black. */
  line: Path;
  stops: Stop[];
  byTone: boolean;
  clamp?: boolean;
}

function nameStops(stops: Stops, path: string): Stop[] {
  const entries = Object.entries(stops);
  if (!entries.length) fail("invalid-value", path, "name at least one color.");
  const negatives = entries.filter(([, value]) => value < 0).length;
  let [above, below] = [0, 0];
  return entries.map(([key, value]) => {
    const step = value < 0 ? Math.round((100 * ++below) / (negatives + 1)) : 100 * ++above;
    return { name: Array.isArray(stops) ? `${step}` : key, value, path: joinPath(path, key) };
  });
}

function lineThrough(keys: Rgb[], config: ScaleConfig): Path {
  const { saturation = 1 } = config;
  const muted = saturation === 1 ? keys : keys.map(toLch).map(({ l, c, h }) => fromLch(l, c * saturation, h));
  const colors = [...new Set([WHITE, ...muted, BLACK])].sort((a, b) => luminance(b) - luminance(a));
  const tones = colors.map((color) => Math.cbrt(luminance(color)));
  // Keys of the same luminance still need some way between them.
  const lengths = tones.slice(1).map((tone, i) => Math.max(tones[i] - tone, 0.01));
  return pathThrough(colors, lengths, config);
}

/** Lays out a scale whose settings have passed `scaleSpecs`. */
export function planScale(config: ScaleConfig, path: string): Scale {
  const { keys, ratios, tones, multiplier = 1 } = config;
  const at = (key: string): string => joinPath(path, key);
  if (!keys) fail("invalid-value", at("keys"), "this setting is required.");
  if (!ratios === !tones)
    fail("invalid-value", at("ratios"), "a scale takes ratios or tones: one of the two.");
  if (tones && multiplier !== 1) fail("invalid-value", at("multiplier"), "it scales ratios, and not tones.");
  const stops = nameStops((ratios ?? tones) as Stops, at(ratios ? "ratios" : "tones"));
  for (const stop of ratios ? stops : []) {
    const size = Math.abs(stop.value);
    if (size < 1)
      fail("invalid-value", stop.path, `${stop.value} is not a ratio. Use 1 to 21, or -1 to -21.`);
    stop.value = Math.sign(stop.value) * Number((1 + (size - 1) * multiplier).toFixed(10));
  }
  return {
    line: lineThrough(readKeys(keys, at("keys")), config),
    stops,
    byTone: !ratios,
    clamp: config.clamp,
  };
}

/** The two colors of a path that lie on either side of a luminance: the lighter, and the one at or under it. */
function straddle(path: Path, level: number): [lighter: Rgb, darker: Rgb] {
  const ends: [Rgb, Rgb] = [path(0), path(1)];
  const positions = [0, 1];
  for (let round = 0; round < 13; round++) {
    const middle = (positions[0] + positions[1]) / 2;
    const color = path(middle);
    const side = Number(luminance(color) <= level);
    [ends[side], positions[side]] = [color, middle];
  }
  return ends;
}

/** Like `straddle`, but sure to give 8-bit neighbors, even where gamut mapping makes the line jump. */
function neighborsAt(line: Path, level: number): [lighter: Rgb, darker: Rgb] {
  const [from, to] = straddle(line, level).map(channels);
  return straddle((position) => fromChannels(from.map((value, i) => lerp(value, to[i], position))), level);
}

export function atTone(line: Path, tone: number): Rgb {
  const level = luminanceOfTone(tone);
  const [lighter, darker] = neighborsAt(line, level);
  return luminance(lighter) - level < level - luminance(darker) ? lighter : darker;
}

/** Black or white: the end of the scale toward which a ratio of this sign lies, and the ratio that it has. */
export function limitOn(background: Rgb, ratio: number): { end: Rgb; best: number } {
  const y = luminance(background);
  const end = ratioOf(y, 0) >= ratioOf(y, 1) === ratio > 0 ? BLACK : WHITE;
  // Without rounding, black on white comes to 20.999999999999996.
  return { end, best: Number(ratioOf(y, luminance(end)).toFixed(10)) };
}

/** The color that just reaches a ratio on a background, or the end of the scale if none does. */
export function atRatio(line: Path, background: Rgb, ratio: number): Rgb {
  const { end } = limitOn(background, ratio);
  const level = (end === BLACK ? darkerLuminance : lighterLuminance)(luminance(background), Math.abs(ratio));
  return level <= 0 || level >= 1 ? end : neighborsAt(line, level)[Number(end === BLACK)];
}

/** Says why a ratio is out of reach on a background, if it is. */
export function outOfReach(background: Rgb, ratio: number): string | undefined {
  const { end, best } = limitOn(background, ratio);
  if (best >= Math.abs(ratio)) return undefined;
  const side = end === BLACK ? "darker" : "lighter";
  return `no ${side} color reaches ${showRatio(Math.abs(ratio))} on ${toHex(background)}; the best is ${showRatio(best)}.`;
}

/** A scale that is picked from by `ratios` or by `tones`. */
export interface ContrastScaleOptions extends ScaleConfig {
  keys: readonly ColorInput[];
  /** The background. A scale of `tones` can do without, and then reports its ratios on white. */
  on?: ColorInput;
}

export interface Swatch {
  name: string;
  /** The ratio asked for, after the multiplier. For a tone or a clamped ratio, the ratio that it has. Its sign tells the side. */
  ratio: number;
  /** The color, in hex. */
  value: string;
}

/**
 * Runs a scale from white through `keys` to black, and picks the colors that just reach each ratio on `on`.
 * @throws {HueproofError} with the code `contrast` for a ratio that no color reaches, unless `clamp` is set.
 */
export function contrastScale(options: ContrastScaleOptions): Swatch[] {
  const { on, ...config } = checked(object({ ...scaleSpecs(), on: COLOR }), options, "");
  const { line, stops, byTone } = planScale(config, "");
  if (on === undefined && !byTone) fail("invalid-value", "on", "this setting is required with ratios.");
  const background = readOpaque(on ?? WHITE, "on");
  const y = luminance(background);
  return stops.map(({ name, value, path }) => {
    if (byTone) {
      const color = atTone(line, value);
      const isBehind = (luminance(color) - y) * (luminance(limitOn(background, 1).end) - y) < 0;
      return { name, ratio: ratioOf(luminance(color), y) * (isBehind ? -1 : 1), value: toHex(color) };
    }
    const problem = outOfReach(background, value);
    if (problem && !config.clamp)
      fail("contrast", path, `${problem} Lower the ratio, set clamp, or choose another background.`);
    const ratio = problem ? Math.sign(value) * limitOn(background, value).best : value;
    return { name, ratio, value: toHex(atRatio(line, background, value)) };
  });
}
