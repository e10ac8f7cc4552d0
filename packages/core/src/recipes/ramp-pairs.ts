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

/** The ratio left between the steps that a move pushes along: one that shows, and failing that two 8-bit steps. */
const ROOMY = 1.08;
const TIGHT = 1.025;

const wayOf = (step: number): number => (step > LAST_LIGHT ? 1 : -1);

/** The luminance to which a step can go before it meets the source, white or black. */
function limitOf(steps: Rgb[], own: number, step: number, spacing: number): number {
  if (step < 0) return 1;
  const way = wayOf(step);
  const isBlocked = (own - step) * way >= 0;
  const wall = isBlocked ? luminance(steps[own]) : Number(way < 0);
  const distance = (isBlocked ? own : way < 0 ? -1 : steps.length) - step;
  const limit = (wall + 0.05) * spacing ** distance - 0.05;
  return (way < 0 ? Math.max : Math.min)(limit, luminance(steps[step]));
}

/** Takes a step just past a luminance. The steps on both sides keep their proportions. */
function stretch(steps: Rgb[], own: number, step: number, y: number): void {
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

export function keepRampPairs(steps: Rgb[], own: number): void {
  const yOf = (step: number): number => (step < 0 ? 1 : luminance(steps[step]));
  const reaches = (a: number, b: number): boolean => ratioOf(a, b) >= AA_RATIO * MARGIN;
  for (const [texts, backgrounds] of RAMP_PAIRS) {
    for (const text of texts) {
      for (const background of backgrounds) {
        if (reaches(yOf(text), yOf(background))) continue;
        if (!reaches(limitOf(steps, own, text, TIGHT), limitOf(steps, own, background, TIGHT))) continue;
        for (const spacing of [ROOMY, TIGHT]) {
          for (const [step, other] of [
            [text, background],
            [background, text],
          ]) {
            if (reaches(yOf(step), yOf(other))) break;
            const limit = limitOf(steps, own, step, spacing);
            if (limit === yOf(step) || step === own) continue;
            const y =
              wayOf(step) < 0
                ? Math.min(limit, lighterLuminance(yOf(other), AA_RATIO) + 1e-9)
                : Math.max(limit, darkerLuminance(yOf(other), AA_RATIO) - 1e-9);
            stretch(steps, own, step, y);
          }
        }
      }
    }
  }
}
