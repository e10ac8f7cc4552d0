// Smooth models of how each OKLCH hue likes to be used.
import { hueGap } from "./math";

/** 1 at the hue `center`, falling to about a third at `width` degrees from it. */
function bump(hue: number, center: number, width: number): number {
  const square = (hueGap(center, hue) / width) ** 2;
  return square > 8 ? 0 : Math.exp(-square);
}

/** Like `bump`, with a flat top and steep sides. */
function band(hue: number, center: number, width: number): number {
  const square = (hueGap(center, hue) / width) ** 2;
  return square > 3 ? 0 : Math.exp(-square * square);
}

/** The lightness at which a hue looks most like itself: high for yellow and cyan, low for indigo. */
export const naturalLightness = (hue: number): number =>
  0.645 + 0.155 * bump(hue, 100, 50) + 0.06 * bump(hue, 205, 45) - 0.065 * bump(hue, 278, 26);

/** The chroma of a vivid color of that hue. Teals and ambers hold less than reds and purples. */
export const naturalChroma = (hue: number): number =>
  0.22 - 0.09 * bump(hue, 200, 55) - 0.05 * bump(hue, 90, 40);

/** 1 for the oranges and yellows, which turn brown or olive when darkened. */
export const warmth = (hue: number): number => band(hue, 82, 40);

/** 1 for the yellows and limes, which look like mustard unless they are very light. */
export const yellowness = (hue: number): number => bump(hue, 105, 24);

/** 1 for the blues, violets and reds, which look washed out when lightened and rich when darkened. */
export const depth = (hue: number): number => band(hue, 322, 85);

/** Turns a yellow toward orange as it darkens by `darkening`, and toward lemon as it lightens. */
export function bendHue(hue: number, darkening: number, warm: number = warmth(hue)): number {
  const turn = Math.min(darkening * 85, 32) * warm;
  return hue - Math.max(turn, -Math.max(hueGap(hue, 103), 0));
}
