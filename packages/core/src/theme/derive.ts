// Tokens that the user makes from others.

import { clamp, lerp } from "../color/math";
import { fromLch, toLch, within } from "../color/oklab";
import { alphaOf, type Rgb, WHITE, withAlpha } from "../color/rgb";
import { betterLabel, luminance, MIDDLE } from "../color/wcag";
import { toRatio } from "../config/settings";
import type { Between, Derived } from "../config/types";
import { fail } from "../error";
import { suits } from "../recipes/fill";
import { sideOf } from "../recipes/role";
import { quietBand } from "../recipes/surfaces";
import { allows, nearest } from "../solver/pairs";
import type { Blueprint, Pair, Recipe, Role, Solution, Token } from "../solver/types";
import { STEP_LABEL_RATIO } from "./contract";

function shift(solution: Solution, from: Token, derived: Derived, turn: number): Rgb {
  const { lightness = 0, chroma = 0, hue = 0, emphasis = 0 } = derived;
  let color = solution.get(from);
  const alpha = derived.alpha ?? alphaOf(color);
  if (lightness || chroma || hue || emphasis || turn) {
    const { l, c, h } = solution.lch(from);
    const away = emphasis && (solution.isDark ? emphasis : -emphasis);
    // A gray has no hue for more chroma to show.
    color = fromLch(clamp(l + lightness + away), c && c + chroma, h + hue + turn);
  }
  return withAlpha(color, alpha);
}

/** The color of the same hue that just reaches the pair's ratio, on its own side of the background if it can. */
function landOn(solution: Solution, token: Token, color: Rgb, pair: Pair): Rgb {
  const accepts = (candidate: Rgb): boolean => allows(solution, token, candidate, [pair]);
  const from = toLch(solution.opaque(pair.on[0])).tone;
  return nearest(color, accepts, from) ?? nearest(color, accepts) ?? color;
}

/** A background cannot move to meet its text, as it is solved first. It stays where that text is possible. */
function restrain(solution: Solution, token: Token, color: Rgb): Rgb {
  const { kind, role } = token;
  if (token === solution.surface) return color & WHITE;
  if (color >>> 24) return color;
  if (kind === "quiet") return within(toLch(color), ...quietBand(solution));
  if (!role || (kind !== "fill" && kind !== "state")) return color;
  const { low, high } = sideOf(solution, role);
  const kept = within(toLch(color), low, high);
  const accepts = (candidate: Rgb): boolean =>
    suits(sideOf(solution, role), candidate) && allows(solution, token, candidate);
  // Between its label and a dark page, there may be room for no other color than the fill.
  return kind === "state" || accepts(kept) ? kept : (nearest(kept, accepts) ?? solution.get(role.fill));
}

function setRecipe(token: Token, needs: Token[], make: Recipe): void {
  token.needs.push(...needs);
  for (const need of needs) need.heirs.push(token);
  token.make = (solution) => restrain(solution, token, make(solution));
}

/**
 * Makes `token` from `from`, as `derived` says. A variant names its `role`, in which `on` is looked up first.
 * A role's source names the fill as the `promised` token.
 */
export function derive(
  blueprint: Blueprint,
  token: Token,
  from: Token,
  derived: Derived,
  role?: Role,
  promised = token,
): void {
  const { contrast, on = "surface" } = derived;
  const turned: Recipe = (solution) => shift(solution, from, derived, role ? solution.settings.hueShift : 0);
  if (derived.label) {
    const [other] = Object.keys(derived).filter((key) => key !== "from" && key !== "label");
    if (other)
      fail("invalid-value", `${token.path}.${other}`, "a label is white or black, so it takes only from.");
    deriveLabel(blueprint, token, from);
    return;
  }
  if (contrast === undefined) {
    if (derived.on) fail("invalid-value", `${token.path}.contrast`, "this setting is required with on.");
    setRecipe(token, [from], turned);
    return;
  }
  const backgrounds = [on].flat().map((name) => blueprint.find(name, `${token.path}.on`, role));
  const pair = blueprint.promise(promised, backgrounds, toRatio(contrast), `${token.path}.contrast`);
  setRecipe(token, [from, ...backgrounds], (solution) =>
    landOn(solution, token, turned(solution), { ...pair, foreground: token }),
  );
}

/** Makes `token` white or black, whichever reads better on `under`. */
export function deriveLabel(blueprint: Blueprint, token: Token, under: Token): void {
  setRecipe(token, [under], (solution) => betterLabel(solution.opaque(under)));
  blueprint.promise(token, [under], STEP_LABEL_RATIO);
}

/** Makes `token` a mix of two others in OKLab, and gives those two. */
export function deriveBetween(
  blueprint: Blueprint,
  token: Token,
  { between, at = 0.5 }: Between,
  role?: Role,
): Token[] {
  const ends = between.map((end) => blueprint.findOrFix(end, `${token.path}.between`, role));
  setRecipe(token, ends, (solution) => {
    const [x, y] = ends.map((end) => solution.lch(end));
    const [a, b] = [lerp(x.a, y.a, at), lerp(x.b, y.b, at)];
    const color = fromLch(lerp(x.l, y.l, at), Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI);
    return withAlpha(color, clamp(lerp(alphaOf(x.rgb), alphaOf(y.rgb), at)));
  });
  return ends;
}

/** An app's own label, on a new brand that needs the opposite one, would turn a gray that only just passes. The `standard` label takes its place. */
export function yieldToFill(token: Token, standard: Recipe): void {
  const { role, make } = token;
  if (role?.label !== token) return;
  token.make = (solution) => {
    const color = make(solution);
    const isOpposite = sideOf(solution, role).isLight !== luminance(color) > MIDDLE;
    return isOpposite && !allows(solution, token, color) ? standard(solution) : color;
  };
}
