// Redraws a step of an app's palette in a role's hue, at the luminance that it has.
import { clamp, hueGap, lerp } from "../color/math";
import { chromaAtTone, deltaE, type Lch, paint, toLab } from "../color/oklab";
import { channels, LINEAR, type Rgb } from "../color/rgb";
import { luminance, ratioOf } from "../color/wcag";

/** WCAG's ratios for large text and edges, for AA and for AAA. */
const THRESHOLDS = [3, 4.5, 7];

/** A step's ratios may drift by just under 1%. */
const DRIFT = 1.0095;

/** Luminance from sRGB's own primaries, which some tools use in the place of WCAG's rounded weights. */
const exactLuminance = (color: Rgb): number =>
  0.21263900587151027 * LINEAR[color >> 16] +
  0.715168678767756 * LINEAR[(color >> 8) & 255] +
  0.07219231536073371 * LINEAR[color & 255];

/** Whether a color may take a step's place. */
export type Fits = (color: Rgb) => boolean;

/** By one measure of luminance: whether a color keeps each threshold that a step reaches with any of `partners`. */
function fitsBy(measure: (color: Rgb) => number, step: Rgb, partners: Rgb[]): Fits {
  const own = measure(step);
  let [down, up] = [DRIFT, DRIFT];
  for (const other of partners.map(measure)) {
    const ratio = ratioOf(own, other);
    const threshold = THRESHOLDS.findLast((one) => ratio >= one);
    if (!threshold) continue;
    // The partner may be redrawn too, so each takes half of what the pair has to spare.
    const room = Math.sqrt(ratio / threshold);
    if (other < own) down = Math.min(down, room);
    else up = Math.min(up, room);
  }
  return (color) => ratioOf(measure(color), own) < (measure(color) < own ? down : up);
}

/** Many of Tailwind's pairs pass by less than the solver's margin, so a step is held to both measures in its place. */
export function fitsFor(step: Rgb, partners: Rgb[]): Fits {
  const [rounded, exact] = [luminance, exactLuminance].map((measure) => fitsBy(measure, step, partners));
  return (color) => rounded(color) && exact(color);
}

/** Chroma for each unit of lightness below white, in the light steps of a palette that is neither dull nor garish. */
const USUAL_CHROMA = 0.52;

/** How much more vivid a step may be than the one that it replaces. A green's or a yellow's own tints would glare. */
const MOST_GAIN = 1.2;

/** A ramp dulls as it darkens, but a dark step may be the app's button. It keeps this much of the palette's own vividness. */
const DEEP_VIVIDNESS = 0.6;

/** A step darker than this, which none of Tailwind's hues has, is a page. At full chroma an orange one would be blood red. */
const PAGE_LIGHTNESS = 0.25;

/** The most chroma at that lightness. It falls with the square of the lightness below. */
const PAGE_CHROMA = 0.075;

/** The least chroma that counts, so that a pure gray can be tinted too. */
const FAINTEST = 0.002;

/** The hue and chroma that a ramp has at a step's luminance. `gain` is how many times as vivid its role is as the palette. */
function aimFor(step: Lch, source: Lch, ramp: Lch[], gain: number): Rgb {
  const next = ramp.findIndex(({ tone }) => tone < step.tone);
  const index = next < 0 ? ramp.length - 1 : Math.max(next, 1);
  const [lighter, darker] = [ramp[index - 1], ramp[index]];
  const share = clamp((lighter.tone - step.tone) / (lighter.tone - darker.tone || 1));
  const hue =
    lighter.c && darker.c
      ? lighter.h + hueGap(lighter.h, darker.h) * share
      : lighter.c
        ? lighter.h
        : darker.h;
  // A dull palette may grow as vivid as a usual one, and a faint tint among vivid steps stays faint.
  const most =
    MOST_GAIN * Math.max(step.c, Math.min((step.c + FAINTEST) * gain, USUAL_CHROMA * (1 - step.l)));
  const chroma = lerp(chromaAtTone(lighter), chromaAtTone(darker), share);
  const vivid =
    step.tone < source.tone ? Math.max(chroma, lerp(chroma, step.c * gain, DEEP_VIVIDNESS)) : chroma;
  const asPage = step.l < PAGE_LIGHTNESS ? PAGE_CHROMA * (step.l / PAGE_LIGHTNESS) ** 2 : most;
  return paint(step.tone, Math.min(vivid, most, asPage), hue);
}

/** In 8-bit steps. Red and blue adjust luminance finely, but near zero it takes many of their steps. */
const FURTHEST = { green: 2, others: 64 };

/** The 8-bit color nearest to `aim` that fits. */
function nearestFitting(aim: Rgb, fits: Fits): Rgb | undefined {
  const [[red, green, blue], lab] = [channels(aim), toLab(aim)];
  let best = fits(aim) ? aim : undefined;
  let least = Infinity;
  for (let reach = 1; best === undefined && reach <= FURTHEST.others; reach *= 2) {
    const greens = Math.min(reach, FURTHEST.green);
    for (let r = Math.max(red - reach, 0); r <= Math.min(red + reach, 255); r++) {
      for (let g = Math.max(green - greens, 0); g <= Math.min(green + greens, 255); g++) {
        for (let b = Math.max(blue - reach, 0); b <= Math.min(blue + reach, 255); b++) {
          const color = (r << 16) | (g << 8) | b;
          const gap = fits(color) ? deltaE(toLab(color), lab) : Infinity;
          if (gap < least) [best, least] = [color, gap];
        }
      }
    }
  }
  return best;
}

/** A step in the hue of `source`, whose ramp is given. `peak` is the palette's greatest chroma. There is none if nothing fits. */
export const redraw = (step: Lch, fits: Fits, source: Lch, ramp: Lch[], peak: number): Rgb | undefined =>
  nearestFitting(aimFor(step, source, ramp, source.c / (peak + FAINTEST)), fits);
