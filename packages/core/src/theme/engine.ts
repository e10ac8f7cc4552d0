import type { Rgb } from "../color/rgb";
import type { Format } from "../color/types";
import type { Dialect } from "../config/merge";
import type { Settings } from "../config/settings";
import type { ReadColor } from "../config/validate";
import type { Blueprint } from "../solver/blueprint";
import type { Solution, Wishes } from "../solver/solution";

/** What differs between the full entry and the lite one, which leaves out all that is optional here. */
export interface Engine extends Dialect {
  spell?(color: Rgb, format: Format): string;
  /** Adds the tokens of `scales`. */
  addScales?(blueprint: Blueprint, settings: Settings, read: ReadColor): void;
  /** Serves `adaptFor`, by solving a mode again with other wishes as often as it likes. */
  adapt?(solve: (wishes?: Wishes) => Solution): Solution;
  /** A solved mode's values, with those that gain from it in Display P3. */
  widen?(solution: Solution, values: Record<string, string>): Record<string, string>;
}
