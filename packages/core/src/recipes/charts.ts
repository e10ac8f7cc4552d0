// The config key `charts`. Like the solver behind it, this file keeps clear of colorjs.io.
import type { Rgb } from "../color/rgb";
import type { Settings } from "../config/settings";
import { choice, type Spec } from "../config/spec";
import type { Blueprint } from "../solver/blueprint";
import type { Solution } from "../solver/solution";
import { categorical, GRAPHIC_RATIO } from "../toolkit/categorical";
import { CHART_GAP, gapBetween, narrowest } from "../toolkit/spread";

export const chartsSpec = (): Spec => choice(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, false);

/** Adds `chart-1…N`: a categorical scale that starts at the brand, and shows on the page and on a card. */
export function addCharts(blueprint: Blueprint, { own, saturation }: Settings): void {
  const count = own.charts;
  if (!count) return;
  const brand = blueprint.find("primary", "charts").role?.source ?? blueprint.find("brand", "charts");
  const backgrounds = ["surface", "surface-raised"].map((name) => blueprint.find(name, "charts"));
  const solved = new WeakMap<Solution, Rgb[]>();

  const solve = (solution: Solution): Rgb[] => {
    const under = backgrounds.map((token) => solution.opaque(token));
    const colors = categorical([solution.get(brand)], count, under, saturation);
    const gap = narrowest(
      colors.map((color) => ({ color, cost: 0 })),
      gapBetween,
    );
    if (gap < CHART_GAP) {
      solution.note(
        "chart-1",
        `Two chart colors are only ${Math.floor(gap * 10) / 10} ΔE apart for some readers. Lower charts, or label the series directly.`,
      );
    }
    solved.set(solution, colors);
    return colors;
  };
  for (let i = 0; i < count; i++) {
    const token = blueprint.add(
      `chart-${i + 1}`,
      (solution) => (solved.get(solution) ?? solve(solution))[i],
      "charts",
    );
    token.needs.push(...backgrounds);
    blueprint.promise(token, backgrounds, GRAPHIC_RATIO);
  }
}
