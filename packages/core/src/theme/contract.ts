// The contract, as data. The solver, the audit and the docs' token table all read it from here.
import type { ModeName } from "../config/types";
import type { Solution } from "./solution";

/** What a token is for, which decides its promise. A `free` token has none. */
export type Kind = "quiet" | "text" | "edge" | "fill" | "state" | "label" | "free";

/** A ratio, the name of the configured one, or a way to work it out once the surface is known. */
export type Level = number | "text" | "label" | ((solution: Solution) => number);

export interface KindPromise {
  /** Every quiet background, the role's fill and its states, or the page alone. */
  on: "quiet" | "states" | "surface";
  level: Level;
  /** The one mode in which the promise holds. */
  mode?: ModeName;
}

/** WCAG 2.2, 1.4.11: the ratio for what is not text. */
export const EDGE_RATIO = 3;

/** The least ratio from a fill to its hover state, and from that to its active state. */
export const STATE_RATIO = 1.1;

/** The least ratio of a ramp step's label. */
export const STEP_LABEL_RATIO = 4.5;

/** The least ΔE between `success`, `warning` and `danger`, for normal vision and each dichromacy. */
export const STATUS_GAP = 6;

/** The least ΔE between `danger` and `primary`, and between the harmony's roles. */
export const BRAND_GAP = 5;

export const PROMISES: Partial<Record<Kind, KindPromise>> = {
  text: { on: "quiet", level: "text" },
  edge: { on: "quiet", level: EDGE_RATIO },
  label: { on: "states", level: "label" },
  fill: { on: "surface", level: EDGE_RATIO, mode: "dark" },
};

export const PAGE_TOKENS = {
  surface: "quiet",
  "surface-raised": "quiet",
  "surface-sunken": "quiet",
  foreground: "text",
  "foreground-muted": "text",
  border: "free",
  "border-strong": "edge",
  ring: "edge",
} as const satisfies Record<string, Kind>;

/** `DEFAULT` is the role's own name; the rest follow it after a hyphen. */
export const ROLE_TOKENS = {
  DEFAULT: "fill",
  hover: "state",
  active: "state",
  foreground: "label",
  soft: "quiet",
  "soft-hover": "quiet",
  text: "text",
  border: "edge",
} as const satisfies Record<string, Kind>;

export const BRAND_ROLES = ["primary", "secondary", "tertiary", "accent"] as const;
export const ROLES = [...BRAND_ROLES, "neutral", "success", "warning", "danger", "info"] as const;
