// `primary-gradient`: a neighbor of the fill in hue, such that the label passes all the way from one to the other.
import { naturalLightness } from "../color/hue";
import { clamp, lerp } from "../color/math";
import { controlPoint, fromLch, type Lab, toLab } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance, weigh } from "../color/wcag";
import type { Role, Solution } from "../solver/types";
import { capacity } from "./sources";

/** The luminance that a screen shows for a color in linear sRGB, when it does `clip` to each of its own channels. */
export type Screen = (light: number[], clip: (channel: number) => number) => number;

/** On a wide-gamut `screen`, the gradient starts `from` a more vivid color than the fill. */
export function makeGradient(
  solution: Solution,
  role: Role,
  from: Lab = solution.lch(role.fill),
  screen: Screen = ([r, g, b], clip) => weigh(clip(r), clip(g), clip(b)),
): Rgb {
  // Far enough in hue to read as a gradient, and near enough to read as one color.
  const TURN = 35;
  // Below this chroma a turn of hue does not show, so the gradient runs in lightness, by this much.
  const GRAYISH = 0.05;
  const GRAY_STEP = 0.13;
  const STRIDE = 0.005;
  const { l, c, h, rgb } = solution.lch(role.fill);
  const label = solution.get(role.label);
  const isDeep = luminance(label) > luminance(rgb);
  const away = isDeep ? -1 : 1;

  // Most hues go on round the wheel: green to teal, blue to violet. But a deep orange or yellow is brown, so a deep
  // pink, red or orange turns back toward violet; and so does a light amber or yellow, which lime would sour.
  const hue = h + ((isDeep ? h > -35 && h < 95 : h > 52 && h < 116) ? -TURN : TURN);
  const [own, natural] = [naturalLightness(h), naturalLightness(hue)];
  // A bright yellow or green is lighter than its neighbors can be while they stay vivid.
  const follow = (natural - own) * (isDeep ? 0.5 : 1) - Math.max(l - own, 0) * 0.7 * clamp(c / 0.18) ** 2;
  // A near-black or a near-white has room only toward the middle.
  const way = (isDeep ? l < 0.3 : l > 0.85) ? -away : away;
  let lightness = Math.max(l, 0.18) + lerp(follow, way * GRAY_STEP, clamp(1 - c / GRAYISH));
  const gain = clamp(capacity(lightness, hue, natural) / capacity(l, h, own), 0.7, 1.25);
  const chroma = Math.min(c * gain, Math.max(c, solution.settings.maxChroma));

  const limit = (isDeep ? darkerLuminance : lighterLuminance)(luminance(label), solution.settings.label);
  // A screen clips what leaves its gamut. Counting only the clipping that works against the label keeps luminance
  // convex, so the hardest point of the gradient is no harder than an end or a control point.
  const clip = (channel: number): number => (isDeep ? Math.max(channel, 0) : Math.min(channel, 1));
  // A translucent label is another color at each point, and is known to pass on the fill alone.
  while (lightness > 0 && lightness < 1 && !(label >>> 24)) {
    const color = fromLch(lightness, chroma, hue);
    const end = toLab(color);
    const inside = [controlPoint(from, end), controlPoint(end, from)].map((point) => screen(point, clip));
    const hardest = (isDeep ? Math.max : Math.min)(luminance(color), ...inside);
    if ((hardest - limit) * away >= 0) return color;
    lightness += away * (STRIDE + Math.abs(Math.cbrt(hardest) - Math.cbrt(limit)));
  }
  return rgb;
}
