import { distance, Inspector, type Kind } from "../../packages/core/test/promises";
import { quickJudge } from "./judge";

export const LEVELS = { AAA: 7, AA: 4.5 } as const;

export type Level = keyof typeof LEVELS;
export type Solver = (config: { color: string; contrast: Level }) => Parameters<Inspector["inspect"]>[1];

/** What some brands' themes came to at one level. */
export interface Tally {
  count: number;
  failed: number;
  /** The first few broken promises. */
  examples: string[];
  exact: number;
  largestMove: { distance: number; color: string };
  lowest: Record<Kind, number>;
}

const MOST_EXAMPLES = 20;

export function tally(solve: Solver, level: Level, colors: Iterable<string>): Tally {
  const inspector = new Inspector(quickJudge, LEVELS[level]);
  const result: Tally = {
    count: 0,
    failed: 0,
    examples: [],
    exact: 0,
    largestMove: { distance: 0, color: "" },
    lowest: inspector.lowest,
  };
  for (const color of colors) {
    result.count++;
    let faults: string[];
    try {
      const theme = solve({ color, contrast: level });
      faults = inspector.inspect(color, theme);
      const { primary } = theme.light;
      if (primary === color) {
        result.exact++;
      } else {
        const moved = distance(quickJudge.oklab(color), quickJudge.oklab(primary));
        if (moved > result.largestMove.distance) result.largestMove = { distance: moved, color };
      }
    } catch (error) {
      faults = [String(error)];
    }
    if (faults.length && result.failed++ < MOST_EXAMPLES)
      result.examples.push(`${color}: ${faults.join("; ")}`);
  }
  return result;
}

export function combine(a: Tally, b: Tally): Tally {
  const lowest = Object.entries(a.lowest).map(([kind, value]) => [
    kind,
    Math.min(value, b.lowest[kind as Kind]),
  ]);
  return {
    count: a.count + b.count,
    failed: a.failed + b.failed,
    examples: [...a.examples, ...b.examples].slice(0, MOST_EXAMPLES),
    exact: a.exact + b.exact,
    largestMove: a.largestMove.distance >= b.largestMove.distance ? a.largestMove : b.largestMove,
    lowest: Object.fromEntries(lowest),
  };
}
