import type { Rgb } from "../color/rgb";
import type { Format } from "../color/types";
import type { Settings } from "../config/settings";
import type { Spec } from "../config/spec";
import type { Preset } from "../config/types";
import type { ReadColor } from "../config/validate";
import type { Blueprint } from "./blueprint";
import type { Solution } from "./solution";

/** The color at which each named role's fill aims, in place of its own. The contract still applies. */
export type Wishes = ReadonlyMap<string, Rgb>;

/** What differs between the full entry and the lite one, which leaves out all that is optional here. */
export interface Engine {
  spec: Spec;
  read: ReadColor;
  presets?: Record<string, Preset>;
  spell?(color: Rgb, format: Format): string;
  /** Adds the tokens of `scales`. */
  addScales?(blueprint: Blueprint, settings: Settings, read: ReadColor): void;
  /** Serves `adaptFor`, by solving a mode again with other wishes as often as it likes. */
  adapt?(solve: (wishes?: Wishes) => Solution): Solution;
  /** A solved mode's values, with those that gain from it in Display P3. */
  widen?(solution: Solution, values: Record<string, string>): Record<string, string>;
}
