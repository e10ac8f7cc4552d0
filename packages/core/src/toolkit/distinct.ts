import { readRgb } from "../color/parse";
import { over, toHex, WHITE } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { luminance, ratioOf } from "../color/wcag";
import { COLOR, list, number, object } from "../config/spec";
import { GRAPHIC_RATIO } from "./categorical";
import { checked, readOpaque } from "./options";
import { CHART_GAP, gapBetween } from "./spread";

export interface DistinctOptions {
  /** The least ΔE between any two colors. Default: 10. */
  gap?: number;
  /** A background: colors under 3:1 on it are left out. Default: none. */
  on?: ColorInput;
}

const MOST_COLORS = 1024;

/** The pairs that a search may look at, about a second's work. The problem is NP-hard, so it needs an end. */
const BUDGET = 1e9;

/** For two indexes, whether their colors are far enough apart. */
type Graph = Uint8Array[];

/**
 * Sorts colors into groups within which no two are apart. A subset can take at most one of each group, which
 * bounds the search (Tomita and Seki, 2003).
 */
function crowds(candidates: number[], apart: Graph): number[][] {
  const groups: number[][] = [];
  for (const index of candidates) {
    const row = apart[index];
    const group = groups.find((members) => !members.some((member) => row[member]));
    if (group) group.push(index);
    else groups.push([index]);
  }
  return groups;
}

/** The indexes of a largest set of colors that are all apart. */
function largestSet(apart: Graph): number[] {
  const all = apart.map((_, index) => index);
  // Taking the colors in their order settles a tie in favor of the earlier ones, where that is the largest set.
  let best: number[] = [];
  for (const index of all) if (best.every((member) => apart[index][member])) best.push(index);
  let work = 0;
  const grow = (chosen: number[], candidates: number[]): void => {
    if (chosen.length > best.length) best = chosen;
    work += 50 + candidates.length ** 2;
    const groups = crowds(candidates, apart);
    let left = candidates;
    for (let bound = groups.length; bound > 0; bound--) {
      for (const index of groups[bound - 1]) {
        if (chosen.length + bound <= best.length || work > BUDGET) return;
        left = left.filter((other) => other !== index);
        grow(
          [...chosen, index],
          left.filter((other) => apart[index][other]),
        );
      }
    }
  };
  const freedom = apart.map((row) => row.reduce((sum, bit) => sum + bit, 0));
  grow(
    [],
    all.sort((a, b) => freedom[b] - freedom[a]),
  );
  return best.sort((a, b) => a - b);
}

/**
 * The largest subset of colors that stay apart for normal vision, protanopia, deuteranopia and tritanopia, as hex
 * in the order given. A translucent color is measured on `on`, or on white.
 */
export function distinct(colors: readonly ColorInput[], options: DistinctOptions = {}): string[] {
  const { gap = CHART_GAP, on } = checked(object({ gap: number(0, 100), on: COLOR }), options, "");
  const background = on === undefined ? WHITE : readOpaque(on, "on");
  const shown = [
    ...new Set(checked(list(COLOR, 0, MOST_COLORS), colors, "colors").map((color) => readRgb(color))),
  ]
    .map((given) => ({ given, color: over(given, background), cost: 0 }))
    .filter(
      ({ color }) => on === undefined || ratioOf(luminance(color), luminance(background)) >= GRAPHIC_RATIO,
    );
  const apart = shown.map((x) => Uint8Array.from(shown, (y) => Number(x !== y && gapBetween(x, y) >= gap)));
  return largestSet(apart).map((index) => toHex(shown[index].given));
}
