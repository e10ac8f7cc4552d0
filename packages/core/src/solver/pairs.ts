// Measures pairs on the 8-bit values that ship, and moves a token until its pairs pass.
import { clamp } from "../color/math";
import { chromaAtTone, paint, toLch } from "../color/oklab";
import { alphaOf, BLACK, over, type Rgb, toHex, WHITE, withAlpha } from "../color/rgb";
import { luminance, MARGIN, ratioOf, showRatio } from "../color/wcag";
import { fail } from "../error";
import { memo } from "./memo";
import type { Pair, Solution, Token } from "./types";

export type Range = [low: number, high: number];

/** The darkest and the lightest quiet background. */
export const quietRange = memo((solution): Range => {
  let low = 1;
  let high = 0;
  for (const token of solution.blueprint.quiet) {
    const y = luminance(solution.opaque(token));
    low = Math.min(low, y);
    high = Math.max(high, y);
  }
  return [low, high];
});

export function measure(solution: Solution, foreground: Token, background: Token): number {
  const under = solution.opaque(background);
  const color = solution.get(foreground);
  return ratioOf(luminance(color >>> 24 ? over(color, under) : color), luminance(under));
}

export function passesOn(solution: Solution, { foreground, level }: Pair, background: Token): boolean {
  // Browsers round a blend in different ways, which can cost this much of its ratio.
  const BLEND_MARGIN = 1.012;
  const isBlend = background.use === "blend" || (solution.get(foreground) | solution.get(background)) >>> 24;
  return (
    measure(solution, foreground, background) >= solution.ratio(level) * (isBlend ? BLEND_MARGIN : MARGIN)
  );
}

export function passes(solution: Solution, pair: Pair): boolean {
  if (pair.on === solution.blueprint.quiet) {
    // An opaque color beyond all the quiet backgrounds has only the nearest of them to beat.
    const [low, high] = quietRange(solution);
    const color = solution.get(pair.foreground);
    const y = luminance(color);
    if (!(color >>> 24) && (y < low || y > high)) {
      return ratioOf(y, y < low ? low : high) >= solution.ratio(pair.level) * MARGIN;
    }
  }
  for (const background of pair.on) if (!passesOn(solution, pair, background)) return false;
  return true;
}

/** Whether the pairs would pass if the token had this color. */
export function allows(solution: Solution, token: Token, color: Rgb, pairs = token.pairs): boolean {
  // Anything solved during the trial would keep a trace of the trial's color, so solve it beforehand.
  if (token.kind === "text" || token.kind === "edge" || token.kind === "subtle") quietRange(solution);
  if (token.kind === "label") for (const state of token.role?.states ?? []) solution.get(state);
  if (token.kind === "fill") solution.get(solution.surface);
  solution.values[token.index] = color;
  let allowed = true;
  for (const pair of pairs) allowed &&= passes(solution, pair);
  solution.values[token.index] = undefined;
  return allowed;
}

/** The color of the same hue, nearest in tone to `from`, that is accepted. */
export function nearest(color: Rgb, accepts: (color: Rgb) => boolean, from?: number): Rgb | undefined {
  // About one 8-bit step of tone.
  const STRIDE = 0.0025;
  const start = toLch(color);
  const origin = from ?? start.tone;
  const chroma = chromaAtTone(start);
  for (let distance = 0; distance < Math.max(origin, 1 - origin) + STRIDE; distance += STRIDE) {
    // With `from`, the search keeps to the color's own side of it.
    for (const way of from === undefined ? [-1, 1] : [start.tone < from ? -1 : 1]) {
      const tone = origin + way * distance;
      if (tone < -STRIDE || tone > 1 + STRIDE) continue;
      const candidate = withAlpha(paint(clamp(tone), chroma, start.h), alphaOf(color));
      if (accepts(candidate)) return candidate;
    }
  }
}

/** Reports a pair that no color of the token keeps. Unless that throws, gives the color that comes closest. */
function giveUp(solution: Solution, token: Token, color: Rgb, pairs: Pair[]): Rgb {
  const { mode, strict, own } = solution.settings;
  const reach =
    token.fixed === undefined ? [BLACK, WHITE].map((end) => withAlpha(end, alphaOf(color))) : [color];
  const [{ best, pair, background, ratio }] = reach
    .map((best) => {
      solution.values[token.index] = best;
      const rows = pairs.flatMap((pair) =>
        pair.on.map((background) => ({
          best,
          pair,
          background,
          ratio: measure(solution, pair.foreground, background),
        })),
      );
      // The surface comes first, and is the one to blame if it fails: the other backgrounds follow it.
      const failing = rows.filter((row) => !passesOn(solution, row.pair, row.background));
      return failing[0]?.background === solution.surface
        ? failing[0]
        : failing.sort((a, b) => a.ratio - b.ratio)[0];
    })
    .sort((a, b) => b.ratio - a.ratio);
  solution.values[token.index] = best;

  const isSet = token.fixed !== undefined;
  const surfacePath =
    own.surface !== undefined
      ? `${mode}.surface`
      : own.surfaceLightness !== undefined && `${mode}.surfaceLightness`;
  const path =
    (isSet && token.path) ||
    (background.fixed !== undefined && background.path) ||
    pair.path ||
    (background.kind === "quiet" && (solution.surface.path || surfacePath)) ||
    token.path ||
    "contrast";
  const message =
    `${pair.foreground.name} cannot reach ${showRatio(solution.ratio(pair.level))} on ${background.name} ` +
    `(${toHex(solution.opaque(background))}) in ${mode} mode; the best is ${showRatio(ratio)}. Change ${path}` +
    (typeof pair.level !== "string" || path === "contrast" ? "." : `, or lower ${mode}.contrast.`);
  if (strict) fail("contrast", path, message);
  solution.note(token.name, message, solution.misses);
  return best;
}

/** The color if it keeps the token's pairs, or else the nearest that does. */
export function keepPairs(solution: Solution, token: Token, color: Rgb): Rgb {
  if (allows(solution, token, color)) return color;
  // The pairs that yield are given up one at a time, from the last.
  for (let { pairs } = token; ; ) {
    const accepts = (candidate: Rgb): boolean => allows(solution, token, candidate, pairs);
    const kept = accepts(color) ? color : token.fixed === undefined ? nearest(color, accepts) : undefined;
    const last = pairs.filter(({ yields }) => yields).pop();
    if (kept !== undefined || !last) return kept ?? giveUp(solution, token, color, pairs);
    pairs = pairs.filter((pair) => pair !== last);
  }
}
