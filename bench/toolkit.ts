// The figures of docs/toolkit.md for chart scales and `adaptFor`: `npx tsx bench/toolkit.ts`.
import { createTheme, dataScale, type Theme } from "hueproof";
import { Inspector } from "../packages/core/test/promises";
import { CUBE_EDGES, GRAYS, randomColors } from "../packages/core/test/samples";
import {
  DICHROMACIES,
  gapsOf,
  HARD_KEYS,
  isMonotonic,
  stepCases,
  unevenness,
} from "../packages/core/test/toolkit";
import { quickJudge } from "./sweep/judge";

function summary(values: number[], digits = 1) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number) => Number(sorted[Math.round(share * (sorted.length - 1))].toFixed(digits));
  return { least: at(0), median: at(0.5), most: at(1) };
}

/** Each input's result, and the mean time that one took. */
function timed<Input, Result>(inputs: Input[], make: (input: Input) => Result) {
  const start = performance.now();
  const results = inputs.map((input) => make(input));
  return {
    results,
    cases: inputs.length,
    ms: Number(((performance.now() - start) / inputs.length).toFixed(2)),
  };
}

console.log("Nine steps: the largest over the smallest");
console.table(
  (["sequential", "diverging"] as const).map((type) => {
    const { results, ...run } = timed(stepCases(4000), (options) => dataScale({ type, ...options }));
    const ratios = results.map((colors) => unevenness(colors, quickJudge));
    const monotonic =
      type === "sequential" ? results.filter((colors) => isMonotonic(colors, quickJudge)).length : "";
    return {
      type,
      ...run,
      ...summary(ratios, 2),
      "over 1.2": ratios.filter((r) => r > 1.2).length,
      monotonic,
    };
  }),
);

console.log("Categories: the least ΔE for normal vision and the three dichromacies");
const KEYS = [
  [5, [...randomColors(5000), ...GRAYS, ...CUBE_EDGES]],
  [8, [...randomColors(300), ...HARD_KEYS]],
  [12, [...randomColors(50), ...HARD_KEYS]],
] as const;
console.table(
  KEYS.flatMap(([count, keys]) =>
    ["#ffffff", "#111111"].map((on) => {
      const { results, ...run } = timed([...keys], (key) =>
        dataScale({ type: "categorical", keys: [key], count, on }),
      );
      return {
        count,
        on,
        ...run,
        ...summary(results.map((colors) => Math.min(...gapsOf(colors, quickJudge)))),
      };
    }),
  ),
);

console.log("adaptFor: the least ΔE between the fills of any two roles, in each mode");
const BRANDS = [...randomColors(200), ...HARD_KEYS];
console.table(
  DICHROMACIES.map((adaptFor, index) => {
    const gaps = (theme: Theme) =>
      [theme.light, theme.dark].map((values) => {
        const fills = theme.output.roles.map((role) => values[role]);
        return gapsOf(fills, quickJudge)[index + 1];
      });
    const { results, ...run } = timed(BRANDS, (color) => createTheme({ color, adaptFor }));
    const [before, after] = [BRANDS.map((color) => createTheme(color)), results].map((all) =>
      all.flatMap(gaps),
    );
    const [from, to] = [before, after].map((values) => summary(values));
    return {
      adaptFor,
      ...run,
      least: `${from.least} → ${to.least}`,
      median: `${from.median} → ${to.median}`,
      narrowed: after.filter((gap, i) => gap < before[i]).length,
      "broken promises": results.flatMap((theme, i) => new Inspector(quickJudge, 7).inspect(BRANDS[i], theme))
        .length,
    };
  }),
);
