import type { Preset } from "hueproof";
import { distance, hasDarkLabelOnDeepHue, Inspector, type Kind } from "../../packages/core/test/promises";
import { quickJudge } from "./judge";

/** The settings under which each brand is solved. */
export type Run = Preset & { contrast: NonNullable<Preset["contrast"]> };
export type Solver = (config: Run & { color: string }) => Parameters<Inspector["inspect"]>[1];

const toRatio = (ratio: string | number): number => ({ AAA: 7, AA: 4.5 })[ratio] ?? Number(ratio);

function inspectorFor({ contrast, label = "auto", ...rest }: Run): Inspector {
  const ratios = typeof contrast === "object" ? contrast : { text: contrast };
  const text = toRatio(ratios.text ?? 7);
  return new Inspector(quickJudge, text, {
    label: toRatio(ratios.label ?? text),
    natural: label === "natural",
    isTuned: Object.keys(rest).length > 0 || label === "light" || label === "dark",
  });
}

/** What some brands' themes came to in one run. */
export interface Tally {
  count: number;
  failed: number;
  /** The first few broken promises. */
  examples: string[];
  exact: number;
  /** The themes whose light `primary` has a light label. */
  white: number;
  /** The themes with a generated red, pink, violet or blue under a dark label. */
  darkOnDeep: number;
  largestMove: { distance: number; color: string };
  lowest: Record<Kind, number>;
}

const MOST_EXAMPLES = 20;

export function tally(solve: Solver, run: Run, colors: Iterable<string>): Tally {
  const inspector = inspectorFor(run);
  const result: Tally = {
    count: 0,
    failed: 0,
    examples: [],
    exact: 0,
    white: 0,
    darkOnDeep: 0,
    largestMove: { distance: 0, color: "" },
    lowest: inspector.lowest,
  };
  for (const color of colors) {
    result.count++;
    let faults: string[];
    try {
      const theme = solve({ ...run, color });
      faults = inspector.inspect(color, theme);
      const { primary } = theme.light;
      result.white += Number(quickJudge.luminance(theme.light["primary-foreground"]) > 0.5);
      result.darkOnDeep += Number(hasDarkLabelOnDeepHue(quickJudge, theme));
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
    white: a.white + b.white,
    darkOnDeep: a.darkOnDeep + b.darkOnDeep,
    largestMove: a.largestMove.distance >= b.largestMove.distance ? a.largestMove : b.largestMove,
    lowest: Object.fromEntries(lowest),
  };
}
