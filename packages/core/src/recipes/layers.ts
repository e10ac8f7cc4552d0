// `surface-overlay`, `surface-hover` and `scrim`. The two surfaces keep inside the luminances that the other quiet
// backgrounds span, so no text has to move for them.
import { clamp } from "../color/math";
import { chromaAtTone, deltaE, paint, paintWithin, toLab, toLch } from "../color/oklab";
import { over, type Rgb, withAlpha } from "../color/rgb";
import { luminance, MARGIN, ratioOf } from "../color/wcag";
import { quietRange } from "../solver/pairs";
import type { Solution } from "../solver/types";
import { grays } from "./sources";
import { pageTint } from "./surfaces";

/** The least ΔE from `surface-hover` to each surface that a row or an item lies on. */
export const HOVER_GAP = 2;

const raisedOf = (solution: Solution): Rgb => solution.opaque(solution.blueprint.quiet[1]);

/** Text that is translucent, or lies among the quiet backgrounds, can pass on them and fail between them. */
function isReadable(solution: Solution, background: Rgb): boolean {
  const y = luminance(background);
  for (const { foreground, level } of solution.blueprint.onQuiet) {
    const color = solution.get(foreground);
    const painted = color >>> 24 ? over(color, background) : color;
    if (ratioOf(luminance(painted), y) < solution.ratio(level) * MARGIN) return false;
  }
  return true;
}

export function makeOverlay(solution: Solution): Rgb {
  // How much lighter than a card a menu is on a dark page, and the least if the hover needs the room above it.
  const LIFT = 0.03;
  const LEAST_LIFT = 0.008;
  const raised = raisedOf(solution);
  // A light card is as light as a menu can be. A shadow tells them apart.
  if (!solution.isDark) return raised;
  const card = toLch(raised);
  const [low, high] = quietRange(solution);
  const lift = clamp(Math.cbrt(high) - card.tone - LIFT, LEAST_LIFT, LIFT);
  const color = paintWithin(card.tone + lift, chromaAtTone(card), card.h, low, high);
  if (luminance(color) > luminance(raised) && isReadable(solution, color)) return color;
  solution.note(
    "surface-overlay",
    "surface-overlay is no lighter than surface-raised, as text needs the room. A darker surface or a lower contrast would part them.",
  );
  return raised;
}

export function makeHover(solution: Solution): Rgb {
  // The step in tone from the surfaces: plain to see, and lighter on the eye than a role's tint.
  const STEP = 0.036;
  const STRIDE = 0.004;
  const { blueprint, isDark } = solution;
  const raised = raisedOf(solution);
  const overlay = blueprint.byName.get("surface-overlay");
  const under = [solution.get(solution.surface), raised];
  if (overlay) under.push(solution.opaque(overlay));
  const points = under.map(toLab);
  const ys = under.map(luminance);
  const aim = isDark ? Math.cbrt(Math.max(...ys)) + STEP : Math.cbrt(Math.min(...ys)) - STEP;
  const [low, high] = quietRange(solution);
  const [darkest, lightest] = [Math.cbrt(low), Math.cbrt(high)];
  const start = clamp(aim, darkest, lightest);
  const { c, h } = pageTint(solution);
  // The little extra covers judges whose matrices have more digits.
  const needed = HOVER_GAP + 0.02;
  let best = raised;
  let widest = 0;
  for (let step = 0; widest < needed && step * STRIDE <= 2 * (lightest - darkest); step++) {
    const tone = start + STRIDE * Math.ceil(step / 2) * (step % 2 ? 1 : -1);
    if (tone < darkest || tone > lightest) continue;
    const color = paintWithin(tone, c, h, low, high);
    const lab = toLab(color);
    const gap = Math.min(...points.map((point) => deltaE(lab, point)));
    if (gap > widest && isReadable(solution, color)) [best, widest] = [color, gap];
  }
  if (widest < needed) {
    solution.note(
      "surface-hover",
      `surface-hover is only ${Math.floor(widest * 10) / 10} ΔE from another surface, as text needs the room. A ${isDark ? "darker" : "lighter"} surface or a lower contrast would part them.`,
    );
  }
  return best;
}

/** A dark page needs a heavier veil than a light one for a dialog to stand out. */
export function makeScrim(solution: Solution): Rgb {
  const { foreground, h } = grays(solution);
  return solution.isDark
    ? withAlpha(paint(0.08, foreground / 2, h), 0.7)
    : withAlpha(paint(0.18, foreground, h), 0.45);
}
