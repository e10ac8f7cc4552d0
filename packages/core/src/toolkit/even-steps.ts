// Scales for quantities: colors an equal ΔE apart, whose lightness runs one way.
import { bendHue, naturalChroma } from "../color/hue";
import { clamp, lerp } from "../color/math";
import { deltaE, fromLch, type Lch, toLab, toLch } from "../color/oklab";
import { channels, fromChannels, type Rgb } from "../color/rgb";
import { luminance, MIDDLE } from "../color/wcag";
import type { PathOptions } from "../config/toolkit-types";
import { type Path, pathThrough } from "./path";
import { gapBetween } from "./spread";

/** The lightness of the ends that are added to a scale whose keys do not span enough of it. */
const LIGHT_END = 0.96;
const DARK_END = 0.28;

/** The least lightness that a sequential scale spans, and the least ΔE along each arm of a diverging one. */
const LEAST_SPAN = 0.3;
const LEAST_ARM = 28;

/** Below this lightness a screen shows no difference, so it adds nothing to a span. */
const DARKEST_VISIBLE = 0.18;

/** The least share of a step that is a change in lightness. */
const LEAST_PROGRESS = 0.05;

const stepsOf = (colors: Rgb[]): number[] =>
  colors.slice(1).map((color, i) => deltaE(toLab(colors[i]), toLab(color)));

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Midway between OKLab's lightness and that of luminance, which differ by hue: a scale must descend in both. */
const levelOf = ({ l, tone }: Lch): number => (l + tone) / 2;

/** A color's tint or shade at one of the added ends. */
function endFor({ l, c, h }: Lch, lightness: number): Lch {
  const chroma = lightness > l ? Math.min(c * 0.2, 0.03) : c * 0.6;
  return toLch(fromLch(lightness, chroma, bendHue(h, Math.max(l - lightness, 0))));
}

/**
 * A path whose hue and chroma follow the interpolation space, and whose lightness changes at one rate throughout.
 * It passes through each key, unless two differ far more in hue than in lightness.
 */
function slope(keys: Lch[], options: PathOptions): Path {
  const levels = keys.map(levelOf);
  const lengths = keys
    .slice(1)
    .map(({ a, b }, i) =>
      Math.max(Math.abs(levels[i + 1] - levels[i]), 0.5 * Math.hypot(a - keys[i].a, b - keys[i].b), 0.001),
    );
  const colors = keys.map(({ rgb }) => rgb);
  const path = pathThrough(colors, lengths, options);
  return (position) => {
    const { rgb, c, h } = toLch(path(position));
    if (position % 1 === 0) return rgb;
    const level = lerp(levels[0], levels[levels.length - 1], position);
    const guess = toLch(fromLch(level, c, h));
    return fromLch(level + guess.l - levelOf(guess), c, h);
  };
}

/** How far steps are from even. One that goes the wrong way, in lightness or luminance, counts for much more. */
function unevenness(colors: Rgb[], mean: number, way: number): number {
  return sum(
    stepsOf(colors).map((step, i) => {
      const [from, to] = [toLch(colors[i]), toLch(colors[i + 1])];
      const progress = 100 * Math.min((to.l - from.l) * way, (to.tone - from.tone) * way);
      // The second term slopes, so that a color can find its way back into order one 8-bit step at a time.
      return (step / mean - 1) ** 2 + 10 * Math.max(LEAST_PROGRESS * mean - progress, 0);
    }),
  );
}

/** A color and those one 8-bit step from it. A gray stays gray. */
function around(color: Rgb): Rgb[] {
  const values = channels(color);
  const moves = values.every((value) => value === values[0]) ? [0, 26] : Array(27).keys();
  return [...moves].map((move) =>
    fromChannels(values.map((value, i) => clamp(value + (Math.floor(move / 3 ** i) % 3) - 1, 0, 255))),
  );
}

/** Evens out what rounding to 8 bits, or a jump at the edge of the gamut, has left. */
function nudge(colors: Rgb[]): Rgb[] {
  const way = Math.sign(toLab(colors[colors.length - 1]).l - toLab(colors[0]).l);
  for (let round = 0, isMoving = true; round < 100 && isMoving; round++) {
    const mean = sum(stepsOf(colors)) / (colors.length - 1);
    // Steps this fine are not seen one by one, and evening them would only add noise to the hue.
    if (mean < 1) break;
    isMoving = false;
    for (let i = 1; i < colors.length - 1; i++) {
      const flaw = (color: Rgb): number => unevenness([colors[i - 1], color, colors[i + 1]], mean, way);
      // Steps within about 2% of the mean are left on the path.
      let least = flaw(colors[i]) - 0.0006;
      for (const color of least > 0 ? around(colors[i]) : []) {
        if (flaw(color) < least) [colors[i], least, isMoving] = [color, flaw(color), true];
      }
    }
  }
  return colors;
}

/** Two or more colors along a path, up to the position `end`, with the same ΔE from each to the next. */
function evenSteps(path: Path, count: number, end = 1): Rgb[] {
  let positions = Array.from({ length: count }, (_, i) => (end * i) / (count - 1));
  let best: Rgb[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (let round = 0; round < 12 && least > 0.03; round++) {
    const colors = positions.map(path);
    const steps = stepsOf(colors);
    const mean = sum(steps) / steps.length;
    const range = (Math.max(...steps) - Math.min(...steps)) / (mean || 1);
    if (range < least) [best, least] = [colors, range];
    // Each color moves to where it would lie if every step were of one speed within itself.
    let [index, passed] = [0, 0];
    positions = positions.map((position, i, before) => {
      if (i === 0 || i === count - 1) return position;
      while (index < count - 2 && passed + steps[index] < i * mean) passed += steps[index++];
      return lerp(before[index], before[index + 1], (i * mean - passed) / (steps[index] || 1));
    });
  }
  return nudge(best);
}

const isDarkPage = (on: Rgb | undefined): boolean => on !== undefined && luminance(on) < MIDDLE;

/** From the first key's end to the last one's. With keys too close to tell the way, it leads away from the page. */
export function sequential(given: Rgb[], count: number, on: Rgb | undefined, options: PathOptions): Rgb[] {
  if (count === 1) return [given[0]];
  const colors = given.map(toLch);
  const rise = levelOf(colors[colors.length - 1]) - levelOf(colors[0]);
  const keys = [...colors].sort((x, y) => levelOf(y) - levelOf(x));
  const [lightest, darkest] = [keys[0], keys[keys.length - 1]];
  if (lightest.l - Math.max(darkest.l, DARKEST_VISIBLE) < LEAST_SPAN) {
    if (lightest.l < LIGHT_END - 0.03) keys.unshift(endFor(lightest, LIGHT_END));
    if (darkest.l > DARK_END + 0.03) keys.push(endFor(darkest, DARK_END));
  }
  const scale = evenSteps(slope(keys, options), count);
  return (Math.abs(rise) > 0.02 ? rise > 0 : isDarkPage(on)) ? scale.reverse() : scale;
}

/** A key with its lightness kept to a range. */
function limited(key: Lch, low: number, high = 1): Lch {
  const l = clamp(key.l, low, high);
  return Math.abs(l - key.l) < 1e-6 ? key : toLch(fromLch(l, key.c, bendHue(key.h, Math.max(key.l - l, 0))));
}

/** Blue, orange and purple: the hues that a lone key's opposite may have. */
const OPPOSITES = [258, 52, 315];

/** Both ends for a lone key. The other is the one that the dichromacies tell from it best. */
function withOpposite(key: Lch, isDark: boolean): Lch[] {
  // Only at a middle lightness do both ends hold enough chroma to be told apart.
  const end = isDark ? limited(key, 0.62, 0.76) : limited(key, 0.48, 0.66);
  const gapTo = (color: Rgb): number => gapBetween({ color, cost: 0 }, { color: end.rgb, cost: 0 });
  const opposite = OPPOSITES.map((h) => fromLch(end.l, clamp(key.c, 0.15, naturalChroma(h)), h)).reduce(
    (best, color) => (gapTo(color) > gapTo(best) ? color : best),
  );
  return [end, toLch(opposite)];
}

/** `count` colors from the center outward, the last of them `length` ΔE along the way, or as far as it goes. */
function arm(keys: Lch[], count: number, length: number, options: PathOptions): Rgb[] {
  const own = evenSteps(slope(keys, options), count);
  if (Math.abs(sum(stepsOf(own)) / length - 1) < 0.04) return own;
  const last = keys[keys.length - 1];
  const far = keys[0].l > 0.55 ? Math.min(0.2, last.l) : Math.max(0.98, last.l);
  const path = slope([...keys, endFor(last, far)], options);
  let colors: Rgb[] = [];
  for (let [low, high] = [0, 1]; high - low > 0.004; ) {
    const end = (low + high) / 2;
    colors = evenSteps(path, count, end);
    const share = sum(stepsOf(colors)) / length;
    if (Math.abs(share - 1) < 0.015) break;
    [low, high] = share < 1 ? [end, high] : [low, end];
  }
  return colors;
}

/**
 * Two arms of the same length around a center: the middle key of an odd number, or else a gray near the page. The
 * arm whose key lies nearer the center runs on past it, so that equal values on either side look equally strong.
 */
export function diverging(given: Rgb[], count: number, on: Rgb | undefined, options: PathOptions): Rgb[] {
  const keys = given.length === 1 ? withOpposite(toLch(given[0]), isDarkPage(on)) : given.map(toLch);
  const half = keys.length >> 1;
  const gray = isDarkPage(on) ? clamp(toLab(on as Rgb).l + 0.1, 0.26, 0.4) : LIGHT_END;
  const center = keys.length % 2 ? keys[half] : toLch(fromLch(gray, 0, 0));
  if (count === 1) return [center.rgb];
  // On a dark page the arms get lighter, so a key no lighter than the added center has to be lifted.
  const floor = keys.length % 2 === 0 && isDarkPage(on) ? gray + 0.1 : 0;
  const sides = [keys.slice(0, half).reverse(), keys.slice(-half)].map((side) => [
    center,
    ...side.map((key) => limited(key, floor)),
  ]);
  // An even count has no color at the center, so its arms are laid out in half steps.
  const points = count % 2 ? (count + 1) / 2 : count;
  const lengthsOf = (arms: Rgb[][]): number[] => arms.map((colors) => sum(stepsOf(colors)));
  const armsOf = (length: number): Rgb[][] => sides.map((side) => arm(side, points, length, options));

  const natural = lengthsOf(sides.map((side) => evenSteps(slope(side, options), points)));
  let arms = armsOf(Math.max(...natural, LEAST_ARM));
  // An arm that runs out of lightness holds the other one back.
  for (let round = 0; round < 3; round++) {
    const [shorter, longer] = lengthsOf(arms).sort((a, b) => a - b);
    if (shorter < longer * 0.94) arms = armsOf(shorter);
  }
  const [left, right] = arms.map((colors) => colors.filter((_, i) => (count % 2 ? i : i % 2)));
  return [...left.reverse(), ...(count % 2 ? [center.rgb] : []), ...right];
}
