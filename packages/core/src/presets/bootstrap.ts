import type { PairConfig, Preset } from "../config/types";
import { bootstrapRules, ROLES } from "./bootstrap-rules";
import { byMode, reading } from "./classes";

/** Bootstrap's `light` and `dark`, which are the same in both modes. */
const [FIXED_LIGHT, FIXED_DARK] = ["#f8f9fa", "#212529"];

/** The share of the way from a role's tint to its outline at which an alert's border lies. */
const LINE = 0.3;

const line = (role: string) => ({ between: [`${role}-soft-hover`, `${role}-border`], at: LINE });

const tokens = {
  // Its secondary is a middle gray.
  secondary: { light: { from: "neutral", lightness: 0.17 }, dark: { from: "neutral", lightness: -0.13 } },
  // Bootstrap's two other backgrounds move away from the page: darker on a light one, lighter on a dark one.
  "body-tertiary": { light: { from: "surface-sunken" }, dark: { from: "surface-raised" } },
  "body-secondary": { from: "neutral-soft-hover" },
  "link-hover": { between: ["primary-text", "foreground"], at: 0.35 },
  "link-on-dark": { from: "primary" },
  "link-on-light": { from: "primary" },
  code: { light: "#a1245f", dark: "#f0a3c9" },
  "primary-line": line("primary"),
  "secondary-line": line("secondary"),
  "success-line": line("success"),
  "info-line": line("info"),
  "warning-line": line("warning"),
  "danger-line": line("danger"),
};

function aliases(): Record<string, string> {
  const byName: Record<string, string> = {
    "body-color": "foreground",
    "body-bg": "surface",
    "emphasis-color": "foreground",
    "secondary-color": "foreground-muted",
    "secondary-bg": "body-secondary",
    "tertiary-color": "foreground-subtle",
    "tertiary-bg": "body-tertiary",
    "link-color": "primary-text",
    "link-hover-color": "link-hover",
    "code-color": "code",
    "highlight-color": "foreground",
    "highlight-bg": "warning-soft-hover",
    "border-color": "border",
    "border-color-translucent": "border",
    "focus-ring-color": "ring",
    "form-valid-color": "success-text",
    "form-valid-border-color": "success-border",
    "form-invalid-color": "danger-text",
    "form-invalid-border-color": "danger-border",
    "light-text-emphasis": "foreground-muted",
    "light-bg-subtle": "body-tertiary",
    "light-border-subtle": "border",
    "dark-text-emphasis": "foreground",
    "dark-bg-subtle": "body-secondary",
    "dark-border-subtle": "secondary-line",
  };
  for (const role of ROLES) {
    byName[role] = role;
    byName[`${role}-text-emphasis`] = `${role}-text`;
    byName[`${role}-border-subtle`] = `${role}-line`;
  }
  return {
    ...reading(byName, "bs-"),
    ...Object.fromEntries(
      ROLES.map((role) => [
        `bs-${role}-bg-subtle`,
        byMode(`token(${role}-soft-hover)`, `token(${role}-soft)`),
      ]),
    ),
    "bs-btn-close-filter": "var(--hp-dark, invert(1) grayscale(100%) brightness(200%))",
  };
}

const twins = (): Record<string, string> => ({
  ...Object.fromEntries(ROLES.map((role) => [`bs-${role}-rgb`, role])),
  "bs-body-color-rgb": "foreground",
  "bs-body-bg-rgb": "surface",
  "bs-emphasis-color-rgb": "foreground",
  "bs-secondary-color-rgb": "foreground-muted",
  "bs-secondary-bg-rgb": "body-secondary",
  "bs-tertiary-color-rgb": "foreground-subtle",
  "bs-tertiary-bg-rgb": "body-tertiary",
  "bs-link-color-rgb": "primary-text",
  "bs-link-hover-color-rgb": "link-hover",
  // The rest are for the rules: the labels on `.bg-R`, and links inside `.bg-dark` and `.bg-light`.
  ...Object.fromEntries(ROLES.map((role) => [`hp-on-${role}-rgb`, `${role}-foreground`])),
  "hp-link-rgb": "primary-text",
  "hp-link-on-dark-rgb": "link-on-dark",
  "hp-link-on-light-rgb": "link-on-light",
});

/** The pairs that Bootstrap's components paint, beside those of the contract. */
function paintedPairs(): Record<string, PairConfig> {
  const pages = ["surface", "body-tertiary", "body-secondary"];
  const pairs: Record<string, PairConfig> = {
    "link-hover": { foreground: "link-hover", background: pages },
    "link-on-dark": { foreground: "link-on-dark", background: FIXED_DARK, ratio: "AA" },
    "link-on-light": { foreground: "link-on-light", background: FIXED_LIGHT, ratio: "AA" },
    code: { foreground: "code", background: pages, ratio: "AA", strict: false },
    // A navbar's links, and a floating label.
    faded: { foreground: "foreground/65", background: pages, ratio: "AA", strict: false },
    // A table's striped, hovered and active rows.
    "muted-in-row": {
      foreground: "foreground-muted",
      background: "foreground/10",
      ratio: "AA",
      strict: false,
    },
    // A hovered item of a list group.
    "on-line": {
      foreground: "foreground",
      background: ROLES.map((role) => `${role}-line`),
      ratio: "AA",
      strict: false,
    },
  };
  for (const role of ROLES) {
    pairs[`${role}-text`] = {
      foreground: `${role}-text`,
      background: [`${role}/10`, "foreground/10"],
      ratio: "AA",
      strict: false,
    };
  }
  return pairs;
}

export const bootstrap = {
  // Bootstrap has no layers, so a rule in one would lose to all of it.
  layer: false,
  darkMode: "class",
  modeAttribute: "data-bs-theme",
  // Its page is white.
  light: { surfaceLightness: 1 },
  dark: { surfaceLightness: 0.22 },
  tokens,
  aliases: /* @__PURE__ */ aliases(),
  rgbTwins: /* @__PURE__ */ twins(),
  pairs: /* @__PURE__ */ paintedPairs(),
  rules: /* @__PURE__ */ bootstrapRules(),
} as const satisfies Preset;
