// Picks one color for each of several places, so that they stay apart and each stays near its ideal.
import { toLab } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { DICHROMACIES, seenAs } from "../color/vision";

/** The ΔE at which two colors in a chart are told apart at a glance. */
export const CHART_GAP = 10;

/** What a search aims at, so that `CHART_GAP` also holds for a judge who rounds simulated colors to 8 bits. */
export const SAFE_GAP = 10.6;

export interface Option {
  color: Rgb;
  /** How far the color is from the ideal for its place. */
  cost: number;
  /** What `viewsOf` gives, worked out on first use: a search looks at few of its options. */
  views?: number[];
}

/** A color in OKLab for normal vision and for each dichromacy, as one flat list, which is quickest to read. */
function viewsOf(color: Rgb): number[] {
  const views: number[] = [];
  for (const { l, a, b } of [toLab(color), ...DICHROMACIES.map((m) => seenAs(color, m))]) views.push(l, a, b);
  return views;
}

/** The ΔE between two colors for the vision that sees the least of it. */
export function gapBetween(x: Option, y: Option): number {
  x.views ??= viewsOf(x.color);
  y.views ??= viewsOf(y.color);
  let least = Infinity;
  for (let i = 0; i < 12; i += 3) {
    const l = x.views[i] - y.views[i];
    const a = x.views[i + 1] - y.views[i + 1];
    const b = x.views[i + 2] - y.views[i + 2];
    const square = l * l + a * a + b * b;
    if (square < least) least = square;
  }
  return 100 * Math.sqrt(least);
}

/** The smallest of a measure over all pairs of items. */
export const narrowest = <T>(items: readonly T[], gap: (x: T, y: T) => number): number =>
  Math.min(...items.flatMap((x, i) => items.slice(0, i).map((y) => gap(x, y))));

/**
 * The cost of a gap that is too narrow. Any shortfall outweighs the cost of an option, and it grows so steeply
 * that, where some pairs must fall short, the narrowest is widened first.
 */
export function crowding(gap: number): number {
  const short = SAFE_GAP - gap;
  return short > 0 ? 40 + 40 * short * (1 + short * short) : 0;
}

type Clash<T> = (x: T, y: T) => number;

interface Partial<T> {
  chosen: T[];
  cost: number;
}

/** The cost of an option beside those chosen. It stops adding once the sum is no better than `limit`. */
function costBeside<T extends Option>(option: T, chosen: T[], clash: Clash<T>, limit: number): number {
  let { cost } = option;
  for (let i = 0; i < chosen.length && cost < limit; i++) cost += clash(option, chosen[i]);
  return cost;
}

/** The `width` cheapest ways to fill one more place. */
function extend<T extends Option>(
  beam: Partial<T>[],
  options: T[],
  clash: Clash<T>,
  width: number,
): Partial<T>[] {
  const next: Partial<T>[] = [];
  for (const { chosen, cost: before } of beam) {
    for (const option of options) {
      const limit = next.length < width ? Infinity : next[width - 1].cost - before;
      if (option.cost >= limit) break;
      const added = costBeside(option, chosen, clash, limit);
      if (added >= limit) continue;
      const cost = before + added;
      let place = Math.min(next.length, width - 1);
      for (; place > 0 && next[place - 1].cost > cost; place--) next[place] = next[place - 1];
      next[place] = { chosen: [...chosen, option], cost };
    }
  }
  return next;
}

/** Swaps one color at a time for a better one, until no swap helps. */
function polish<T extends Option>(state: Partial<T>, places: T[][], clash: Clash<T>): Partial<T> {
  const { chosen } = state;
  for (let place = 0, calm = 0; calm < places.length; place = (place + 1) % places.length, calm++) {
    const others = chosen.filter((_, i) => i !== place);
    let least = costBeside(chosen[place], others, clash, Infinity);
    for (const option of places[place]) {
      if (option.cost >= least) break;
      const cost = costBeside(option, others, clash, least);
      if (cost > least - 1e-6) continue;
      state.cost -= least - cost;
      [chosen[place], least, calm] = [option, cost, 0];
    }
  }
  return state;
}

/**
 * One option for each place, for a low sum of their costs and of the clashes between them. It is a beam search
 * that keeps `width` partial choices, and then polishes some of those it ends with.
 */
export function spread<T extends Option>(places: T[][], clash: Clash<T>, width: number): T[] {
  let beam: Partial<T>[] = [{ chosen: [], cost: 0 }];
  for (const options of places) {
    options.sort((x, y) => x.cost - y.cost);
    beam = extend(beam, options, clash, width);
  }
  // Neighbors in the beam are nearly the same choice, and would polish to the same result.
  return beam
    .filter((_, i) => i % 12 === 0)
    .map((state) => polish(state, places, clash))
    .reduce((best, state) => (state.cost < best.cost ? state : best)).chosen;
}
