// The contract, as data. The plan, the audit and the docs' token table all read it from here.
import type { Kind } from "../solver/types";

/** It rises when the contract gains pairs. Version 2 brought those that yield, and 3 those of `PRODUCT_TOKENS`. */
export const CONTRACT_VERSION = 3;

/** The least ratio of a ramp step's label. */
export const STEP_LABEL_RATIO = 4.5;

/** The least ΔE between `success`, `warning` and `danger`, for normal vision and each dichromacy. */
export const STATUS_GAP = 6;

/** The least ΔE between `danger` and `primary`, and between the harmony's roles. */
export const BRAND_GAP = 5;

export const PAGE_TOKENS = {
  surface: "quiet",
  "surface-raised": "quiet",
  "surface-sunken": "quiet",
  foreground: "text",
  "foreground-muted": "text",
  "foreground-subtle": "subtle",
  border: "free",
  "border-strong": "edge",
  ring: "edge",
} as const satisfies Record<string, Kind>;

/** For a menu, a hovered row, a dialog's backdrop and a banner. No other token moves for them. */
export const PRODUCT_TOKENS = {
  "surface-overlay": "quiet",
  "surface-hover": "quiet",
  scrim: "free",
  "primary-gradient": "gradient",
} as const satisfies Record<string, Kind | "gradient">;

/** The tokens that came after configs could use any name. Each gives way to a config that has its own use for it. */
export const YIELDING_NAMES = { "foreground-subtle": PAGE_TOKENS["foreground-subtle"], ...PRODUCT_TOKENS };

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
