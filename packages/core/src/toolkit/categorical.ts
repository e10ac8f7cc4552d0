// Colors for the series of a chart. It stands on the numeric kernel alone, so that hueproof/lite can carry it.
import { bendHue, naturalChroma, naturalLightness, warmth } from "../color/hue";
import { clamp, hueGap } from "../color/math";
import { chromaAtTone, deltaE, type Lch, paint, paintWithin, toLab, toLch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance } from "../color/wcag";
import { crowding, gapBetween, narrowest, type Option, SAFE_GAP, spread } from "./spread";

/** WCAG 2.2, 1.4.11: the ratio for the parts of a graphic. */
export const GRAPHIC_RATIO = 3;

/** Blue, orange, teal, magenta, violet, gold, green, red and sky: hues with a name of their own, best first. */
const HUES = [258, 52, 178, 352, 300, 88, 145, 25, 225];

type Band = [low: number, high: number];

/** The luminances that reach 3:1 on every background. If there are none, any luminance. */
function visibleBands(backgrounds: readonly Rgb[]): Band[] {
  const levels = backgrounds.map(luminance).sort((a, b) => a - b);
  const bands = [...levels, undefined]
    .map(
      (above, i): Band => [
        i ? lighterLuminance(levels[i - 1], GRAPHIC_RATIO) : 0,
        above === undefined ? 1 : darkerLuminance(above, GRAPHIC_RATIO),
      ],
    )
    .filter(([low, high]) => low <= high);
  return bands.length ? bands : [[0, 1]];
}

/** Evenly spaced tones across the bands, from one edge of each to the other. */
function tonesIn(bands: Band[], darkest: number, lightest: number): number[] {
  // The spacing in tone of the options for one color.
  const TONE_STEP = 0.04;
  return bands.flatMap(([low, high]) => {
    // The inset leaves room for rounding to 8 bits.
    const [from, to] = [darkest, lightest].map((end) =>
      clamp(end, Math.cbrt(low) + 0.003, Math.cbrt(high) - 0.003),
    );
    const steps = Math.round((to - from) / TONE_STEP);
    return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / (steps || 1));
  });
}

/** A hue for each color to add, as far as can be from those before it. Both modes of a theme get the same. */
function freeHues(keys: readonly Lch[], count: number): number[] {
  // Below this chroma a key is a gray, which claims no hue.
  const GRAY = 0.03;
  const taken = keys.filter(({ c }) => c > GRAY).map(({ h }) => h);
  return Array.from({ length: count }, () => {
    const room = (hue: number): number =>
      Math.min(100, ...taken.map((other) => Math.abs(hueGap(hue, other))));
    const named = HUES.reduce((best, hue) => (room(hue) > room(best) + 8 ? hue : best));
    // Once the named hues are used up, the golden angle keeps the rest from bunching.
    const hue = room(named) > 20 ? named : taken.length * 137.5;
    taken.push(hue);
    return hue;
  });
}

/** A key as it is, or as near as 3:1 allows, and at a high cost its other tones. */
function keyOptions(key: Lch, bands: Band[], tones: number[], weight: number): Option[] {
  const option = (color: Rgb, toll: number): Option => ({
    color,
    cost: toll + weight * deltaE(key, toLab(color)),
  });
  const y = luminance(key.rgb);
  const hueAt = (tone: number): number => bendHue(key.h, Math.max(key.tone - tone, 0));
  const nearestIn = ([low, high]: Band): Rgb =>
    y >= low && y <= high
      ? key.rgb
      : paintWithin(key.tone, chromaAtTone(key), hueAt(Math.cbrt(high)), low, high);
  return [
    ...bands.map((band) => option(nearestIn(band), 0)),
    ...tones.map((tone) => option(paint(tone, chromaAtTone(key), hueAt(tone)), 4 * weight)),
  ];
}

/** The colors around a hue. The cheapest is vivid, at the lightness where that hue looks most like itself. */
function hueOptions(ideal: number, tones: number[], vividness: number, reach: number): Option[] {
  // Their spacing, in degrees.
  const HUE_STEP = 14;
  const options: Option[] = [];
  for (let turn = -reach; turn <= reach; turn++) {
    const hue = ideal + turn * HUE_STEP;
    const natural = naturalLightness(hue);
    const chroma = naturalChroma(hue) * vividness;
    // A warm hue turns brown or olive as it darkens.
    const mud = 1 + 2 * warmth(hue);
    for (const tone of tones) {
      const cost = 0.7 * turn * turn + ((tone - natural) / 0.13) ** 2 * (tone < natural ? mud : 1);
      options.push({ color: paint(tone, chroma, hue), cost });
      options.push({ color: paint(tone, chroma * 0.55, hue), cost: cost + 2.5 });
    }
  }
  return options;
}

/**
 * `count` colors that start with the keys, reach 3:1 on each background, and stay apart for normal vision and
 * each dichromacy. `saturation` scales the chroma of those that are added.
 */
export function categorical(
  keys: readonly Rgb[],
  count: number,
  backgrounds: readonly Rgb[],
  saturation = 1,
): Rgb[] {
  // The tones between which a color still shows its hue.
  const DARKEST = 0.24;
  const LIGHTEST = 0.94;
  const given = keys.slice(0, count).map(toLch);
  const bands = visibleBands(backgrounds);
  const hues = freeHues(given, count - given.length);
  // The added colors are a little calmer beside a muted key.
  const vividness = saturation * clamp(given[0].c / naturalChroma(given[0].h), 0.75, 0.9);
  const isVisible = ({ color }: Option): boolean =>
    bands.some(([low, high]) => luminance(color) >= low && luminance(color) <= high);

  const search = (darkest: number, lightest: number, reach: number, width: number): Option[] => {
    const tones = tonesIn(bands, darkest, lightest);
    const places = [
      // The first key is the brand's, and the last to move.
      ...given.map((key, i) => keyOptions(key, bands, tones, i ? 3 : 1000)),
      ...hues.map((hue) => hueOptions(hue, tones, vividness, reach)),
    ].map((options) => (options.some(isVisible) ? options.filter(isVisible) : options));
    return spread(places, (x, y) => crowding(gapBetween(x, y)), width);
  };
  let best = search(DARKEST + 0.06, LIGHTEST - 0.03, 2, 24);
  // Where the best-looking colors lie too close, the search takes in more tones, and for a few colors every hue.
  for (const reach of count > 6 ? [4] : [4, 12]) {
    const gap = narrowest(best, gapBetween);
    if (gap >= SAFE_GAP) break;
    const wider = search(DARKEST, LIGHTEST, reach, count > 12 ? 12 : 96);
    if (narrowest(wider, gapBetween) > gap) best = wider;
  }
  return best.map(({ color }) => color);
}
