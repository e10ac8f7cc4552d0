// `primary-gradient`: a neighbor of the fill in hue, such that the label passes all the way from one to the other.
import { gradientBound, type Screen } from "../color/blend";
import { naturalLightness } from "../color/hue";
import { clamp, lerp, wrapHue } from "../color/math";
import { fromLch, type Lab, type Lch, toLab } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance } from "../color/wcag";
import type { Role, Solution } from "../solver/types";
import { capacity } from "./sources";

/** Far enough in hue to read as a gradient, and near enough to read as one color. */
const TURN = 35;

/** Below this chroma a turn of hue does not show, so the gradient runs in lightness. */
const GRAYISH = 0.05;

/**
 * Most hues go on round the wheel: green to teal, blue to violet. But a deep orange or yellow is brown, so a deep
 * pink, red or orange turns back toward violet; and so does a light amber or yellow, which lime would sour.
 */
function turnOf(hue: number, isDeep: boolean): number {
  const turnsBack = isDeep ? hue > 325 || hue < 95 : hue > 52 && hue < 116;
  return turnsBack ? -TURN : TURN;
}

/** The lightness, chroma and hue that look best at the far end. */
function aim({ l, c, h }: Lch, isDeep: boolean, maxChroma: number): [number, number, number] {
  const hue = h + turnOf(wrapHue(h), isDeep);
  const [own, natural] = [naturalLightness(h), naturalLightness(hue)];
  const grayness = clamp(1 - c / GRAYISH);
  // A near-black or a near-white has room only toward the middle. Others move away from their label.
  const way = isDeep ? (l < 0.3 ? 1 : -1) : l > 0.85 ? -1 : 1;
  // A bright yellow or green is lighter than its neighbors can be while they stay vivid.
  const sink = Math.max(l - own, 0) * 0.7 * clamp(c / 0.18) ** 2;
  const follow = (natural - own) * (isDeep ? 0.5 : 1) - sink;
  const lightness = Math.max(l, 0.18) + lerp(follow, way * 0.13, grayness);
  const gain = clamp(capacity(lightness, hue, natural) / capacity(l, h, own), 0.7, 1.25);
  return [lightness, Math.min(c * gain, Math.max(c, maxChroma)), hue];
}

/** On a wide-gamut `screen`, the gradient starts `from` a more vivid color than the fill. */
export function makeGradient(solution: Solution, role: Role, from?: Lab, screen?: Screen): Rgb {
  const STRIDE = 0.005;
  const fill = solution.lch(role.fill);
  const label = solution.get(role.label);
  // A translucent label is another color at each point, and is known to pass on the fill alone.
  if (label >>> 24) return fill.rgb;
  const isDeep = luminance(label) > luminance(fill.rgb);
  const limit = (isDeep ? darkerLuminance : lighterLuminance)(luminance(label), solution.settings.label);
  const way = isDeep ? -1 : 1;
  const [start, chroma, hue] = aim(fill, isDeep, solution.settings.maxChroma);
  for (let lightness = start; lightness > 0 && lightness < 1; ) {
    const color = fromLch(lightness, chroma, hue);
    const inside = gradientBound(from ?? fill, toLab(color), isDeep, screen);
    const hardest = isDeep ? Math.max(inside, luminance(color)) : Math.min(inside, luminance(color));
    if ((hardest - limit) * way >= 0) return color;
    lightness += way * (STRIDE + Math.abs(Math.cbrt(hardest) - Math.cbrt(limit)));
  }
  return fill.rgb;
}
