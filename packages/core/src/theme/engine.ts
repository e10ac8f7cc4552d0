import type { Dialect } from "../config/merge";
import type { Settings } from "../config/settings";
import type { ReadColor } from "../config/validate";
import type { Blueprint } from "../solver/blueprint";
import type { Solution, Wishes } from "../solver/solution";

/** What differs between the full entry and the lite one, which leaves out all that is optional here. */
export interface Engine extends Dialect {
  /** The strings of each solution, in any format. Without it they are hex. */
  spell?(solutions: Solution[]): Record<string, string>[];
  /** Gives the blueprint of the standard tokens from a cache, where the settings allow. */
  plan?(engine: Engine, settings: Settings): Blueprint;
  /** Serves `scales`, `charts` and `ramps.at`. */
  addScales?(blueprint: Blueprint, settings: Settings, read: ReadColor): void;
  /** Serves `adaptFor`, by solving a mode again with other wishes as often as it likes. */
  adapt?(solve: (wishes?: Wishes) => Solution): Solution;
  /** Serves `gamut: "p3"`, by adding the values that gain from it as a condition within `media`. */
  widen?(
    solutions: Solution[],
    media: string,
    add: (media: string, modes: Record<string, string>[]) => void,
  ): void;
}
