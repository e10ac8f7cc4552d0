// The config key `charts`. Like the solver behind it, this file keeps clear of colorjs.io.
import type { Rgb } from "../color/rgb";
import type { Settings } from "../config/settings";
import { choice, type Spec } from "../config/spec";
import { memo } from "../solver/memo";
import type { Blueprint, Role, Token } from "../solver/types";
import { categorical, GRAPHIC_RATIO } from "../toolkit/categorical";
import { CHART_GAP, gapBetween, narrowest } from "../toolkit/spread";

export const chartsSpec = (): Spec => choice(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, false);

/** The page and a card, which are the first two quiet backgrounds. */
const backgroundsOf = ({ quiet }: Blueprint): Token[] => quiet.slice(0, 2);

const chartColors = memo((solution): Rgb[] => {
  const { blueprint, settings } = solution;
  const brand = solution.get((blueprint.roles.get("primary") as Role).source);
  const under = backgroundsOf(blueprint).map((token) => solution.opaque(token));
  const colors = categorical([brand], settings.own.charts as number, under, settings.saturation);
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
  return colors;
});

/** Adds `chart-1…N`: a categorical scale that starts at the brand, and shows on the page and on a card. */
export function addCharts(blueprint: Blueprint, { own }: Settings): void {
  const backgrounds = backgroundsOf(blueprint);
  for (let i = 0; i < (own.charts || 0); i++) {
    const token = blueprint.add(`chart-${i + 1}`, (solution) => chartColors(solution)[i], "charts");
    token.needs.push(...backgrounds);
    blueprint.promise(token, backgrounds, GRAPHIC_RATIO);
  }
}
