// What each kind of token promises. Which token is of which kind is the contract, in `theme`.
import type { ModeName } from "../config/types";
import type { Kind, Level } from "./types";

export interface KindPromise {
  /** Every quiet background, the role's fill and its states, or the page alone. */
  on: "quiet" | "states" | "surface";
  level: Level;
  /** The one mode in which the promise holds. */
  mode?: ModeName;
  /** Whether it gives way to settings that make it impossible. */
  yields?: boolean;
}

/** WCAG 2.2, 1.4.3: the least ratio for text. */
export const AA_RATIO = 4.5;

/** WCAG 2.2, 1.4.11: the ratio for what is not text. */
export const EDGE_RATIO = 3;

/** The least ratio from a fill to its hover state, and from that to its active state. */
export const STATE_RATIO = 1.1;

export const PROMISES: Partial<Record<Kind, KindPromise>> = {
  text: { on: "quiet", level: "text" },
  subtle: { on: "quiet", level: AA_RATIO, yields: true },
  edge: { on: "quiet", level: EDGE_RATIO },
  label: { on: "states", level: "label" },
  fill: { on: "surface", level: EDGE_RATIO, mode: "dark" },
};
