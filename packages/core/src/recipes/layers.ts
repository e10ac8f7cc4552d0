// `surface-overlay`, `surface-hover` and `scrim`. The two surfaces keep inside the luminances that the other quiet
// backgrounds span, so no text has to move for them.
import { clamp } from "../color/math";
import { chromaAtTone, deltaE, type Lch, paint, paintWithin, toLch } from "../color/oklab";
import { over, type Rgb, withAlpha } from "../color/rgb";
import { luminance, MARGIN, ratioOf } from "../color/wcag";
import { quietRange } from "../solver/pairs";
import type { Solution } from "../solver/types";
import { grays } from "./sources";
import { pageTint } from "./surfaces";

/** The least ΔE from `surface-hover` to each surface under it: 2, and a little for judges whose matrices have more digits. */
export const HOVER_GAP = 2.02;

/** Text that is translucent, or lies among the quiet backgrounds, can pass on them and fail between them. */
const isReadable = (solution: Solution, background: Rgb): boolean =>
  solution.blueprint.pairs.every(({ foreground, on, level }) => {
    if (on !== solution.blueprint.quiet) return true;
    const color = solution.get(foreground);
    const y = luminance(color >>> 24 ? over(color, background) : color);
    return ratioOf(y, luminance(background)) >= solution.ratio(level) * MARGIN;
  });

export function makeOverlay(solution: Solution): Rgb {
  // How much lighter than a card a menu is on a dark page, and the least if the hover needs the room above it.
  const LIFT = 0.03;
  const LEAST_LIFT = 0.008;
  const card = toLch(solution.opaque(solution.blueprint.quiet[1]));
  // A light card is as light as a menu can be. A shadow tells them apart.
  if (!solution.isDark) return card.rgb;
  const [low, high] = quietRange(solution);
  const lift = clamp(Math.cbrt(high) - card.tone - LIFT, LEAST_LIFT, LIFT);
  const color = paintWithin(card.tone + lift, chromaAtTone(card), card.h, low, high);
  return isReadable(solution, color) ? color : card.rgb;
}

/** The page, a card and a menu: what a hovered row or item lies on. */
export function underHover(solution: Solution): Lch[] {
  const { quiet, byName } = solution.blueprint;
  return [quiet[0], quiet[1], byName.get("surface-overlay") ?? quiet[1]].map((token) =>
    toLch(solution.opaque(token)),
  );
}

export function makeHover(solution: Solution): Rgb {
  // The step in tone from the surfaces: plain to see, and lighter on the eye than a role's tint.
  const STEP = 0.036;
  const STRIDE = 0.004;
  const STRIDES = 80;
  const under = underHover(solution);
  const tones = under.map(({ tone }) => tone);
  const aim = solution.isDark ? Math.max(...tones) + STEP : Math.min(...tones) - STEP;
  const [low, high] = quietRange(solution);
  const { c, h } = pageTint(solution);
  let best = under[1].rgb;
  let widest = 0;
  for (let step = 0; step <= STRIDES && widest < HOVER_GAP; step++) {
    const color = paintWithin(aim + STRIDE * Math.ceil(step / 2) * (step % 2 ? 1 : -1), c, h, low, high);
    const gap = Math.min(...under.map((other) => deltaE(toLch(color), other)));
    if (gap > widest && isReadable(solution, color)) [best, widest] = [color, gap];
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
