// The page: its surfaces, body text and borders, and the band of luminance that quiet backgrounds keep to.
import { bendHue } from "../color/hue";
import { fromLch, paint, paintWithin } from "../color/oklab";
import { BLACK, over, type Rgb, WHITE, withAlpha } from "../color/rgb";
import { darkerLuminance, lighterLuminance, luminance, ratioOf } from "../color/wcag";
import { memo } from "../solver/memo";
import { nearest, quietRange, type Range } from "../solver/pairs";
import { AA_RATIO, EDGE_RATIO } from "../solver/promises";
import type { Recipe, Solution } from "../solver/types";
import { grays, opaqueSource } from "./sources";

/** The default page: just off white, so that a white card shows on it, and just off black. */
const SURFACE_TONE = { light: 0.985, dark: 0.18 };

const hardestRatio = ({ settings }: Solution): number => Math.max(settings.text, AA_RATIO);

/** The luminances on which a color of luminance `y` reaches a ratio, on the page's side of it. */
const reachedFrom = (y: number, ratio: number, isDark: boolean): Range =>
  isDark ? [0, darkerLuminance(y, ratio)] : [lighterLuminance(y, ratio), 1];

/** The luminances, at the page's hue, on which white or black at an opacity reaches a ratio. */
function reachedFaded(solution: Solution, alpha: number, ratio: number): Range {
  // Faded text is given this much more than its ratio, for backgrounds whose hue is not the page's.
  const FADED_MARGIN = 1.04;
  const { isDark } = solution;
  const text = withAlpha(isDark ? WHITE : BLACK, alpha);
  const fails = (under: Rgb): boolean =>
    ratioOf(luminance(over(text, under)), luminance(under)) < ratio * FADED_MARGIN;
  const { rgb, tone } = solution.lch(solution.surface);
  // From a hair above a light page's tone, the search goes darker only; from a dark page's own, lighter only.
  const y = luminance(nearest(rgb, fails, isDark ? tone : tone + 1e-12) as Rgb);
  return isDark ? [0, y] : [y, 1];
}

/** Where a generated quiet background may lie, so that the text promised on it stays possible. */
export const quietBand = memo((solution): Range => {
  const { isDark, blueprint } = solution;
  const surface = luminance(solution.get(solution.surface));
  const extreme = isDark ? 1 : 0;
  // The backgrounds get half of the contrast that the page has to spare, and the text's color the rest.
  const best = ratioOf(surface, extreme);
  const limits = [reachedFrom(extreme, Math.sqrt(best * hardestRatio(solution)), isDark)];
  for (const { foreground, on, level, path } of blueprint.pairs) {
    if (foreground.use === "blend" && (on[0].kind === "quiet" || on[0].needs[0]?.kind === "quiet")) {
      limits.push(reachedFaded(solution, Number(foreground.name.split("/")[1]) / 100, solution.ratio(level)));
    } else if ((path || foreground.fixed !== undefined) && on.some(({ kind }) => kind === "quiet")) {
      const y = foreground.fixed === undefined ? extreme : luminance(foreground.fixed);
      limits.push(reachedFrom(y, solution.ratio(level), isDark));
    }
  }
  return limits.reduce(
    ([low, high], limit) => [
      Math.min(surface, Math.max(low, limit[0])),
      Math.max(surface, Math.min(high, limit[1])),
    ],
    [0, 1],
  );
});

/** The luminances that reach a ratio on every quiet background. */
export function readable(solution: Solution, ratio: number): Range {
  const [low, high] = quietRange(solution);
  return solution.isDark ? [lighterLuminance(high, ratio), 1] : [0, darkerLuminance(low, ratio)];
}

/** The surface's tone, moved by one amount on a light page and by another on a dark one. */
function besideSurface(solution: Solution, onLight: number, onDark: number): number {
  // Below this tone a screen shows no difference, so layers on a black page start from here.
  const DARKEST_VISIBLE = 0.14;
  const { tone } = solution.lch(solution.surface);
  return solution.isDark ? (onDark > 0 ? Math.max(tone, DARKEST_VISIBLE) : tone) + onDark : tone + onLight;
}

export function paintQuiet(
  solution: Solution,
  onLight: number,
  onDark: number,
  chroma: number,
  hue: number,
): Rgb {
  const [low, high] = quietBand(solution);
  return paintWithin(besideSurface(solution, onLight, onDark), chroma, hue, low, high);
}

/** The chroma and hue of what lies on the page. They follow a surface that the user set. */
export const pageTint = memo((solution): { c: number; h: number } => {
  const { own } = solution.settings;
  if (solution.surface.path || own.surface !== undefined) return solution.lch(solution.surface);
  const { surface, h } = grays(solution);
  return { c: surface * (solution.isDark || own.tint?.surface !== undefined ? 1 : 1.7), h };
});

function makeSurface(solution: Solution): Rgb {
  const { own, mode } = solution.settings;
  if (own.surface !== undefined) return opaqueSource(solution, "surface", own.surface);
  const { surface, h } = grays(solution);
  if (own.surfaceLightness !== undefined) return fromLch(own.surfaceLightness, surface, h);
  const isDark = mode === "dark";
  const [low, high] = reachedFrom(isDark ? 1 : 0, hardestRatio(solution), isDark);
  return paintWithin(SURFACE_TONE[mode], surface, h, low, high);
}

const layer =
  (onLight: number, onDark: number): Recipe =>
  (solution) =>
    paintQuiet(solution, onLight, onDark, pageTint(solution).c, pageTint(solution).h);

/** Gray text or an edge at a tone, or as much nearer to black or white as its ratio takes. */
function ink(solution: Solution, tone: number, strength: number, ratio: number): Rgb {
  const { foreground, h } = grays(solution);
  const [low, high] = readable(solution, ratio);
  const chroma = foreground * (solution.settings.own.tint?.foreground === undefined ? strength : 1);
  return paintWithin(tone, chroma, bendHue(h, 0.7 - tone), low, high);
}

export const PAGE_RECIPES = {
  surface: makeSurface,
  "surface-raised": layer(0.02, 0.04),
  "surface-sunken": layer(-0.024, -0.03),
  foreground(solution) {
    // Body text keeps a margin from the softest text that passes, so that muted text reads as softer.
    const { text } = solution.settings;
    const [low, high] = readable(solution, text);
    return solution.isDark
      ? ink(solution, Math.max(0.955, Math.cbrt(low) + 0.12), 0.35, text)
      : ink(solution, Math.min(0.21, Math.cbrt(high) - 0.15), 1, text);
  },
  "foreground-muted": (solution) => ink(solution, solution.isDark ? 0.72 : 0.53, 1.1, solution.settings.text),
  "foreground-subtle": (solution) => ink(solution, solution.isDark ? 0.6 : 0.58, 1.1, AA_RATIO),
  border(solution) {
    const { c, h } = pageTint(solution);
    return paint(besideSurface(solution, -0.075, 0.125), c * 1.3, h);
  },
  "border-strong": (solution) => ink(solution, solution.isDark ? 0.5 : 0.66, 1, EDGE_RATIO),
  ring: (solution) => solution.get(solution.blueprint.find("primary-border", "")),
} satisfies Record<string, Recipe>;
