// When a fill goes out of its way to take a white label.
import { hueGap } from "../color/math";
import { deltaE, type Lch, paintWithin, toLab, toLch, within } from "../color/oklab";
import { darkerLuminance, luminance } from "../color/wcag";
import type { Role, Solution } from "../solver/types";
import { capacity } from "./sources";

/** The most ΔE that `label: "natural"` gives for a white label: 5.5, less what judges may differ by. */
const NATURAL_MOVE = 5.495;

export const isNatural = ({ settings }: Solution): boolean => settings.own.label === "natural";

const brightest = ({ settings }: Solution): number => darkerLuminance(1, settings.label);

/** Whether the role is a generated red, pink, violet or blue, whose lightness no setting has chosen. */
export function goesDeep(solution: Solution, role: Role): boolean {
  // Below this chroma a color is a gray, and above this lightness a pastel. Both look right as they are.
  const GRAYISH = 0.025;
  const PASTEL = 0.84;
  // The hues from sky blue through violet and pink to coral, which look cheap under a black label.
  const DEEP_HUE = 317;
  const DEEP_REACH = 92;
  const { own } = solution.settings;
  if (role.given || own.fillLightness !== undefined || solution.wishes?.has(role.name)) return false;
  if (role.followsLabel && own.label === "dark") return false;
  if (brightest(solution) < 0.02 || (solution.isDark && !isNatural(solution))) return false;
  const { l, c, h } = solution.lch(role.source);
  return c > GRAYISH && l < PASTEL && Math.abs(hueGap(DEEP_HUE, h)) < DEEP_REACH;
}

/** The color made deep enough for a white label. It gains the chroma that its hue holds there, to stay as vivid. */
export function deepen(solution: Solution, color: Lch): Lch {
  const high = brightest(solution);
  if (luminance(color.rgb) <= high) return color;
  const tone = Math.cbrt(high);
  const gain = Math.max(capacity(tone, color.h) / capacity(color.l, color.h), 1);
  const chroma = Math.min(color.c * gain, solution.settings.maxChroma);
  return toLch(paintWithin(tone, (chroma * color.tone) / color.l, color.h, 0, high));
}

/** Whether `label: "natural"` gives this color a white label. */
export const takesWhite = (solution: Solution, color: Lch): boolean =>
  isNatural(solution) && deltaE(color, toLab(within(color, 0, brightest(solution)))) <= NATURAL_MOVE;
