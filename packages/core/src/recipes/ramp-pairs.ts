// Stretches a ramp until the pairs that people write by habit pass, leaving its source where it is.
import { clamp, lerp } from "../color/math";
import { chromaAtTone, paintWithin, toLch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance, MARGIN, ratioOf } from "../color/wcag";
import { AA_RATIO } from "../solver/promises";

/** Text steps and their backgrounds, by index, the hardest first. −1 is white. */
export const RAMP_PAIRS = [
  [
    [7, 8, 9, 10],
    [1, 0, -1],
  ],
  [[4, 3, 2, 1, 0], [10]],
  [[3, 2, 1, 0], [9]],
];

/** Steps up to 400 only ever lighten, and those from 700 only darken, so that no move undoes another. */
const LAST_LIGHT = 4;
const FIRST_DARK = 7;

export const wayOf = (step: number): number => (step > LAST_LIGHT ? 1 : -1);

/** Takes a step just past a luminance. The steps on both sides keep their proportions. */
export function stretch(steps: Rgb[], own: number, step: number, y: number): void {
  const way = wayOf(step);
  const before = steps.map(toLch);
  const repaint = (index: number, tone: number, bound: number, side: number): void => {
    const [low, high] = side < 0 ? [Math.min(bound, 1), 1] : [0, Math.max(bound, 0)];
    steps[index] = paintWithin(tone, chromaAtTone(before[index]), before[index].h, low, high);
  };
  const tone = Math.cbrt(y);
  repaint(step, tone, y, way);
  for (const side of [way, -way]) {
    const last = side === way ? (way < 0 ? 0 : steps.length - 1) : way < 0 ? FIRST_DARK : LAST_LIGHT;
    const end = (own - step) * side > 0 && (last - own) * side >= 0 ? own : last;
    const isFree = side === way && end !== own;
    // The ramp's end gives way once the step comes near it.
    const endTone = isFree
      ? (way < 0 ? Math.max : Math.min)(
          before[end].tone,
          lerp(tone, Number(way < 0), 0.13 * Math.abs(end - step)),
        )
      : before[end].tone;
    for (let index = step + side; (end - index) * side >= (isFree ? 0 : 1); index += side) {
      const share = (before[index].tone - before[step].tone) / (before[end].tone - before[step].tone);
      const bound = luminance(steps[index - side]) - side * 1e-5;
      repaint(index, lerp(tone, endTone, clamp(share || 0)), bound, side);
    }
  }
}

export const reaches = (a: number, b: number): boolean => ratioOf(a, b) >= AA_RATIO * MARGIN;

/** The luminance at which a step just reaches the ratio beside another's. */
export const neededBeside = (step: number, other: number): number =>
  wayOf(step) < 0 ? lighterLuminance(other, AA_RATIO) + 1e-9 : darkerLuminance(other, AA_RATIO) - 1e-9;

/** With the source at the step that suits it, one move mends the hardest pair of a kind, and so the rest. */
export function keepRampPairs(steps: Rgb[], own: number): Rgb[] {
  for (const [[text], [background]] of RAMP_PAIRS) {
    const [step, other] = text === own ? [background, text] : [text, background];
    const y = luminance(steps[other]);
    if (!reaches(luminance(steps[step]), y)) stretch(steps, own, step, neededBeside(step, y));
  }
  return steps;
}
