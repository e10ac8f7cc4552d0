// A gradient in OKLab, which is where Tailwind interpolates.
import { clamp } from "./math";
import type { Lab } from "./oklab";
import { weigh } from "./wcag";

type Triple = [number, number, number];

/** The cube roots of the cone responses, which are linear in OKLab. */
const roots = ({ l, a, b }: Lab): Triple => [
  l + 0.3963377774 * a + 0.2158037573 * b,
  l - 0.1055613458 * a - 0.0638541728 * b,
  l - 0.0894841775 * a - 1.291485548 * b,
];

/** The luminance that a screen shows for a color in linear sRGB, if it holds each channel in `floor…ceiling`. */
export type Screen = (r: number, g: number, b: number, floor: number, ceiling: number) => number;

const srgbScreen: Screen = (r, g, b, floor, ceiling) =>
  weigh(clamp(r, floor, ceiling), clamp(g, floor, ceiling), clamp(b, floor, ceiling));

const shown = (screen: Screen, l: number, m: number, s: number, floor: number, ceiling: number): number =>
  screen(
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
    floor,
    ceiling,
  );

/**
 * A luminance that the inside of a gradient never passes, upward if `isUpper` and else downward, unless an end does.
 *
 * In linear light the gradient is a cubic Bézier curve, so it lies within the hull of its ends and two control
 * points. A screen clips what leaves its gamut. Only the clipping that works against the bound is counted, which
 * keeps the luminance convex, so its extreme is at one of those four points.
 */
export function gradientBound(from: Lab, to: Lab, isUpper: boolean, screen = srgbScreen): number {
  const [l0, m0, s0] = roots(from);
  const [l1, m1, s1] = roots(to);
  const [floor, ceiling] = isUpper ? [0, Infinity] : [-Infinity, 1];
  const near = shown(screen, l0 * l0 * l1, m0 * m0 * m1, s0 * s0 * s1, floor, ceiling);
  const far = shown(screen, l0 * l1 * l1, m0 * m1 * m1, s0 * s1 * s1, floor, ceiling);
  return isUpper ? Math.max(near, far) : Math.min(near, far);
}

/** The luminance that an sRGB screen shows at a share of the way along a gradient. */
export function gradientLuminance(from: Lab, to: Lab, share: number): number {
  const ends = roots(to);
  const [l, m, s] = roots(from).map((root, i) => (root + (ends[i] - root) * share) ** 3);
  return shown(srgbScreen, l, m, s, 0, 1);
}
