import { toHex } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { COLOR, choice, number, object } from "../config/spec";
import type { PathOptions } from "../config/toolkit-types";
import { fail } from "../error";
import { categorical } from "./categorical";
import { diverging, sequential } from "./even-steps";
import { checked, pathSpecs, readKeys, readOpaque } from "./options";

export interface DataScaleOptions extends PathOptions {
  /** `sequential` for amounts, `diverging` for amounts on either side of a middle, `categorical` for kinds. */
  type: "sequential" | "diverging" | "categorical";
  /** The colors to run through or, in a categorical scale, to start with. One is enough. */
  keys: readonly ColorInput[];
  /** How many colors: up to 256, or 32 categories. */
  count: number;
  /** The background. Categories reach 3:1 on it, and the other scales start near it. Default: a light page, with no ratio. */
  on?: ColorInput;
}

const MOST_STEPS = 256;
const MOST_CATEGORIES = 32;

/** Colors for a chart, in hex: even steps in lightness, or categories that color-blind readers can tell apart. */
export function dataScale(options: DataScaleOptions): string[] {
  const spec = object(
    {
      type: choice("sequential", "diverging", "categorical"),
      count: number(1, MOST_STEPS),
      on: COLOR,
      ...pathSpecs(),
    },
    "type",
    "keys",
    "count",
  );
  const { type, keys, count, on, ...path } = checked(spec, options, "");
  if (!Number.isInteger(count)) fail("invalid-value", "count", `${count} is not a whole number.`);
  const colors = readKeys(keys, "keys");
  const background = on === undefined ? on : readOpaque(on, "on");
  if (type !== "categorical") {
    return (type === "sequential" ? sequential : diverging)(colors, count, background, path).map(toHex);
  }
  if (count > MOST_CATEGORIES)
    fail("limit", "count", `a categorical scale has at most ${MOST_CATEGORIES} colors.`);
  return categorical(colors, count, background === undefined ? [] : [background]).map(toHex);
}
