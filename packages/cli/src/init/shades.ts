// The app's own tints and shades of its brand. Listed as a palette, they stay as they are until the brand changes.
import {
  alphaOf,
  deltaE,
  hueGap,
  luminance,
  type Rgb,
  readRgb,
  toHex,
  toLab,
  toLch,
  WHITE,
} from "@hueproof/core/color";
import { STEPS, TAILWIND_GRAYS, tailwindSteps } from "@hueproof/core/config";
import { type Colors, MODES } from "./look";

/** Below this chroma a brand is a gray, and has no hue for another color to share. */
export const GRAY = 0.03;

/** Below this chroma no tint shows. */
const UNTINTED = 0.012;

/** In degrees. A ramp bends about this far from its middle. */
const SAME_HUE = 28;

/** In ΔE. One color, written in two notations. */
const SAME = 0.4;

export const distance = (a: Rgb, b: Rgb): number => deltaE(toLab(a), toLab(b));

/** A name that says that a color means something, whatever the brand is. */
export const STATUS =
  /(^|[^a-z])(success|warning|warn|danger|error|destructive|invalid|info|positive|negative|critical)($|[^a-z])/i;

let stockGrays: Rgb[] | undefined;

function isStockGray(color: Rgb): boolean {
  stockGrays ??= TAILWIND_GRAYS.flatMap(tailwindSteps).map((step) => readRgb(step));
  return stockGrays.some((gray) => distance(gray, color & WHITE) < 2 * SAME);
}

/** Whether a brand has no hue for another color to share. Tailwind's slate is bluish, and still a gray. */
export const isGray = (color: Rgb): boolean => toLch(color & WHITE).c <= GRAY || isStockGray(color);

/** Whether a color has the hue of one of the brand's fills. Tailwind's grays are a choice of their own. */
export function isShadeOf(fills: Rgb[], color: Rgb): boolean {
  const { c, h } = toLch(color & WHITE);
  if (c < UNTINTED || isStockGray(color)) return false;
  return fills.some((fill) => Math.abs(hueGap(toLch(fill & WHITE).h, h)) < SAME_HUE && !isGray(fill));
}

/** The brand's fills, whose hues the app's other colors may share. */
export const fillsOf = (colors: Colors): Rgb[] => MODES.flatMap((mode) => colors[mode].get("primary") ?? []);

/** The colors that must change with the brand. */
export const followersIn = (colors: Colors): Rgb[] =>
  MODES.flatMap((mode) =>
    [...colors[mode]]
      .filter(
        ([token, color]) => token === "primary" || (!STATUS.test(token) && isShadeOf(fillsOf(colors), color)),
      )
      .map(([, color]) => color),
  );

const [STRIDE, LAST] = [25, 1000];

/** The step that Tailwind's blue has at a color's luminance. */
function usualStep(color: Rgb): number {
  const gaps = tailwindSteps("blue").map((step) => Math.abs(toLch(readRgb(step)).tone - toLch(color).tone));
  return STEPS[gaps.indexOf(Math.min(...gaps))];
}

export class Shades {
  private readonly steps = new Map<number, Rgb>();

  /** `colors` are all that may be asked for. */
  constructor(
    readonly name: string,
    readonly brand: Rgb,
    colors: Rgb[],
  ) {
    const distinct: Rgb[] = [];
    for (const color of [brand, ...colors].map((one) => one & WHITE))
      if (distinct.length <= LAST / STRIDE && distinct.every((other) => distance(other, color) > SAME))
        distinct.push(color);
    let step = -STRIDE;
    for (const [i, color] of distinct.sort((a, b) => luminance(b) - luminance(a)).entries()) {
      step = Math.min(Math.max(usualStep(color), step + STRIDE), LAST - STRIDE * (distinct.length - 1 - i));
      this.steps.set(step, color);
    }
  }

  /** The token for a color, if it is one of the shades. */
  tokenOf(color: Rgb): string | undefined {
    const found = [...this.steps].find(([, shade]) => distance(shade, color & WHITE) <= SAME);
    return found && `${this.name}-${found[0]}`;
  }

  /** The value of a token that is to be this color, if it is one of the shades. */
  derived(color: Rgb): object | undefined {
    const from = this.tokenOf(color);
    return from
      ? { from, ...(alphaOf(color) < 1 && { alpha: Number(alphaOf(color).toFixed(2)) }) }
      : undefined;
  }

  /** The entry for `palettes`. With `isUsed` it has only those shades, and is none if there are none. */
  palette(isUsed: (token: string) => boolean = () => true): object | undefined {
    const used = [...this.steps].filter(([step]) => isUsed(`${this.name}-${step}`));
    // By the brand's own step the theme knows that the brand has not changed.
    const steps = [...this.steps].filter(
      (step) => used.some(([one]) => one === step[0]) || step[1] === this.brand,
    );
    return used.length
      ? { role: "primary", steps: Object.fromEntries(steps.map(([step, color]) => [step, toHex(color)])) }
      : undefined;
  }
}
