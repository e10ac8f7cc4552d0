// The eleven steps of a ramp, from a smooth model of lightness, chroma and hue that passes through the source.
import { bendHue, naturalLightness, warmth } from "../color/hue";
import { clamp, lerp } from "../color/math";
import { fromLch, type Lch, paintWithin } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { luminance } from "../color/wcag";
import { recent } from "../solver/recent";
import { keepRampPairs } from "./ramp-pairs";

export const LAST = 10;

/** Step 500, which lies at the hue's natural lightness. */
const MIDDLE = 5;

/**
 * How far each step lies from the middle toward the lightest step (negative) or the darkest. The light steps
 * crowd toward white, where backgrounds are picked, and the dark ones bunch a little before the last.
 */
const SPREAD = /* @__PURE__ */ Array.from({ length: LAST + 1 }, (_, step) => {
  const share = (step - MIDDLE) / MIDDLE;
  return share < 0 ? (1 + share) ** 1.6 - 1 : share + 0.04 * Math.sin(2 * Math.PI * share);
});

const ease = (t: number): number => t * t * (3 - 2 * t);

/** Chroma along the ramp as a share of its peak: nearly gone at the light end, a third at the dark one. */
const chromaShare = (step: number, peak: number): number =>
  step < peak ? ease((step + 1.25) / (peak + 1.25)) : 1 - 0.64 * ease((step - peak) / (LAST - peak));

/** Gives the step for the source and the lightness of each step, in place of those that suit it. */
type Placement = (own: number, model: number[]) => [own: number, model: number[]];

export function drawRamp(source: Lch, place?: Placement): [steps: Rgb[], own: number] {
  // A source brighter than this could not be step 700 and read on 100, nor one dimmer be 400 and read on 950.
  const BRIGHTEST_700 = 0.145;
  const DIMMEST_400 = 0.25;
  const { l, c, h } = source;
  // A gray runs from nearer white to nearer black than a color does, and has no hue to set its middle.
  const color = clamp(c / (0.25 * Math.min(l + 0.05, 1.05 - l)) - 0.15);
  const middle = lerp(0.56, naturalLightness(h), color);
  const lightest = lerp(0.985, 0.97 + (middle - 0.6) * 0.085, color);
  const darkest = lerp(0.15, 0.275, color);
  let model = SPREAD.map((share) => middle + share * (share < 0 ? middle - lightest : darkest - middle));

  let own = 0;
  while (own < LAST && l < (model[own] + model[own + 1]) / 2) own++;
  const y = luminance(source.rgb);
  if (own === 7 && y > BRIGHTEST_700) own--;
  if (own === 4 && y < DIMMEST_400) own++;
  if (place) [own, model] = place(own, model);
  const peak = 6.3 - (middle - 0.6) * 11;
  // Scaling up the faint chroma of a source at either end would make an off-white's or a wine's ramp garish.
  const peakChroma = c / Math.max(chromaShare(own, peak), own < peak ? 0.3 : 0.7);
  const warm = warmth(h);

  const steps: Rgb[] = new Array(LAST + 1);
  steps[own] = source.rgb;
  for (const way of [-1, 1]) {
    const reach = way < 0 ? own : LAST - own;
    for (let distance = 1; distance <= reach; distance++) {
      const step = own + way * distance;
      // The source lies a little off the model, and pulls the steps near it along.
      const pull = (1 - distance / reach) / (1 + distance / 2);
      const lightness = model[step] + (l - model[own]) * pull;
      const chroma = lerp(peakChroma, c / chromaShare(own, peak), pull) * chromaShare(step, peak);
      const hue = bendHue(h, l - lightness, warm);
      const next = fromLch(lightness, chroma, hue);
      // Luminance must fall in order too, and a vivid yellow or green can outshine a paler step.
      const bound = luminance(steps[step - way]) * (1 - way * 0.01);
      const isInOrder = (luminance(next) - bound) * way < 0;
      steps[step] = isInOrder
        ? next
        : paintWithin(lightness, chroma, hue, way < 0 ? Math.min(bound, 1) : 0, way < 0 ? 1 : bound);
    }
  }
  return [steps, own];
}

export const rampThrough = (source: Lch): Rgb[] => keepRampPairs(...drawRamp(source));

const ramps = /* @__PURE__ */ recent<Rgb, Rgb[]>(512);

/** `rampThrough`, with recent ones kept: the modes share theirs, and most themes share the status roles'. */
export const recentRamp = (source: Lch): Rgb[] => ramps(source.rgb, () => rampThrough(source));
