// How a role's other tokens follow from its fill and its source.
import { bendHue, yellowness } from "../color/hue";
import { clamp } from "../color/math";
import { chromaAtTone, paint, paintWithin } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance, ratioOf } from "../color/wcag";
import { EDGE_RATIO } from "../solver/promises";
import type { Role, Side, Solution, Token } from "../solver/types";
import { makeFill } from "./fill";
import { paintQuiet, readable } from "./surfaces";
import { isNatural } from "./white-label";

/** States stay within these luminances where they can, because a color has no hue left beyond them. */
const STATE_LIMITS = [0.012, 0.93];

export function sideOf(solution: Solution, role: Role): Side {
  solution.get(role.fill);
  return solution.sides[role.index];
}

/** The ratio of one step along a role's states: above 1 if they get lighter, below if darker. */
function stateStep(solution: Solution, role: Role): number {
  // The ratio from one state of a fill to the next: plain to see, and above the promise after rounding.
  const STATE_STEP = 1.14;
  const { low, high, isLight } = sideOf(solution, role);
  const y = luminance(solution.get(role.fill));
  const twoSteps = STATE_STEP * STATE_STEP * 1.02;
  const canDarken = darkerLuminance(y, twoSteps) >= Math.max(low, STATE_LIMITS[0]);
  const canLighten = lighterLuminance(y, twoSteps) <= Math.min(high, STATE_LIMITS[1]);
  // A dark label is tinted to suit its states, so under `natural` they run the same way in both modes.
  const rises = solution.isDark && (isLight || !isNatural(solution));
  if (canDarken || canLighten) return canLighten && (rises || !canDarken) ? STATE_STEP : 1 / STATE_STEP;
  const [down, up] = [ratioOf(y, low), ratioOf(y, high)];
  return Math.min(STATE_STEP, Math.sqrt(Math.max(down, up))) ** (up > down ? 1 : -1);
}

function makeState(solution: Solution, role: Role, before: Token, steps: number): Rgb {
  const { low, high } = sideOf(solution, role);
  const fill = solution.lch(role.fill);
  const y = luminance(solution.opaque(before));
  let step = stateStep(solution, role);
  // The active state goes on the way that the hover state went, even if the user chose that one.
  if (before !== role.fill && y > luminance(fill.rgb) !== step > 1) step = 1 / step;
  const tone = Math.cbrt(lighterLuminance(y, step));
  const hue = bendHue(fill.h, Math.max(fill.tone - tone, 0)) + steps * solution.settings.hueShift;
  // A pastel that only darkened would look dirty, so it gains chroma too.
  const gain = step < 1 && fill.tone > 0.75 ? 1 + 0.14 * steps : 1;
  const chroma = Math.min(fill.c * gain, Math.max(fill.c, solution.settings.maxChroma));
  return paintWithin(tone, chroma && (chroma * fill.tone) / fill.l, hue, low, high);
}

function makeLabel(solution: Solution, role: Role): Rgb {
  const { isLight, label } = sideOf(solution, role);
  const { c, h } = solution.lch(role.fill);
  let hardest = isLight ? 0 : 1;
  for (const state of role.states) {
    const y = luminance(solution.opaque(state));
    hardest = isLight ? Math.max(hardest, y) : Math.min(hardest, y);
  }
  const ratio = solution.settings.label;
  // A label with too little room for a tint is pure white or black.
  if (isLight) {
    const low = lighterLuminance(hardest, ratio);
    return low > 0.96 || isNatural(solution) ? label : paintWithin(0.985, c * 0.06, h, low, 1);
  }
  const high = darkerLuminance(hardest, ratio);
  return high < 0.002 ? label : paintWithin(0.23, Math.min(c * 0.35, 0.055), bendHue(h, 0.4), 0, high);
}

/** How colorful a source is for its lightness, 0–1: a navy and a pastel count as much as a mid blue. */
export function vividness(solution: Solution, role: Role): number {
  const { l, c } = solution.lch(role.source);
  return clamp(c / (0.3 * Math.min(l + 0.03, 1.08 - l)));
}

function makeSoft(solution: Solution, role: Role, steps: number): Rgb {
  const { h } = solution.lch(role.source);
  const { isDark, settings } = solution;
  const vivid = vividness(solution, role);
  const strength = vivid * Math.sqrt(vivid);
  // A pale yellow is beige unless it is lighter and stronger than other tints.
  const yellow = strength * yellowness(h);
  const chroma = strength * (isDark ? 0.048 + 0.014 * steps : 0.04 + 0.022 * (steps + yellow));
  const hue = bendHue(h, isDark ? 0.25 : -0.08) + steps * settings.hueShift;
  return paintQuiet(solution, 0.014 * yellow - 0.03 - 0.03 * steps, 0.09 + 0.045 * steps, chroma, hue);
}

/** A role's color at a tone, or as near to it as a ratio on the quiet backgrounds allows. */
function onQuiet(
  solution: Solution,
  token: Token,
  ratio: number,
  lowest: number,
  highest: number,
  least: number,
): Rgb {
  const color = solution.lch(token);
  const [low, high] = readable(solution, ratio);
  const tone = clamp(clamp(color.tone, lowest, highest), Math.cbrt(low), Math.cbrt(high));
  if (tone === color.tone) return color.rgb;
  const hue = bendHue(color.h, Math.max(color.tone - tone, 0));
  return paintWithin(tone, Math.max(chromaAtTone(color), least), hue, low, high);
}

function makeText(solution: Solution, role: Role): Rgb {
  const { text } = solution.settings;
  const { c, tone } = solution.lch(role.source);
  // A pastel needs more chroma to look like itself once it is dark, and a navy once it is light.
  const least = Math.min(c * 2, 0.12 * vividness(solution, role));
  if (!solution.isDark) return onQuiet(solution, role.source, text, 0, 1, least);
  return onQuiet(solution, role.source, text, c < 0.03 && tone < 0.5 ? 0.88 : 0.76, 1, least);
}

export const ROLE_RECIPES = {
  DEFAULT: makeFill,
  hover: (solution, role) => makeState(solution, role, role.fill, 1),
  active: (solution, role) => makeState(solution, role, role.states[1], 2),
  foreground: makeLabel,
  soft: (solution, role) => makeSoft(solution, role, 0),
  "soft-hover": (solution, role) => makeSoft(solution, role, 1),
  text: makeText,
  border: (solution, role) => onQuiet(solution, role.fill, EDGE_RATIO, 0, 1, 0),
} satisfies Record<string, (solution: Solution, role: Role) => Rgb>;

/** `R-tone-1…4`: the source at its own luminance, grayer at each step. */
export function makeTone(solution: Solution, role: Role, nth: number): Rgb {
  const source = solution.lch(role.source);
  return paint(source.tone, chromaAtTone(source) * (1 - nth / 5), source.h);
}
