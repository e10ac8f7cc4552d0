import type { Dialect, ValidConfig } from "../config/merge";
import type { Settings } from "../config/settings";
import type { ReadColor } from "../config/validate";
import type { Blueprint, Solution, Wishes } from "../solver/types";
import type { Condition, Output, Theme } from "./types";

/** What differs between the full entry and the lite one, which leaves out all that is optional here. */
export interface Engine extends Dialect {
  /** The strings of each solution, in any format. Without it they are hex. */
  spell?(solutions: Solution[]): Record<string, string>[];
  /** Adds notes on the settings that did not have their effect. */
  review?(solutions: Solution[]): void;
  /** Gives the blueprint from a cache. */
  plan?(engine: Engine, settings: Settings): Blueprint;
  /** Gives the output's settings from a cache. */
  describe?(blueprint: Blueprint, config: ValidConfig): Output;
  /** Serves `aliases`, `rgbTwins`, `modeAttribute` and the variables of `palettes`, once the theme is solved. */
  addKit?(theme: Theme, config: ValidConfig): void;
  /** Gives the main theme what it must have because a named theme has it. */
  share?(config: ValidConfig): ValidConfig;
  /** Serves `scales`, `charts`, `palettes` and `ramps.at`. */
  addScales?(blueprint: Blueprint, settings: Settings, read: ReadColor): void;
  /** Lists the pairs that the ramps keep by their recipe, for the audit and to note one that a setting breaks. */
  promise?(blueprint: Blueprint): void;
  /** Serves `adaptFor`, by solving a mode again with other wishes as often as it likes. */
  adapt?(solve: (wishes?: Wishes) => Solution): Solution;
  /** Serves `gamut: "p3"`, by adding the values that gain from it as a condition within `media`. */
  widen?(solutions: Solution[], conditions: Condition[], media?: string): void;
}
