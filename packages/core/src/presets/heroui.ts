import type { PairConfig, Preset } from "../config/types";
import { byMode, reading } from "./classes";

/** HeroUI's colors, each with the role that it takes. */
const COLORS = { accent: "primary", success: "success", warning: "warning", danger: "danger" };

const tokens = {
  // Its cards are white.
  "surface-raised": { light: { from: "surface", lightness: 0.04, chroma: -0.01 } },
  // HeroUI's gray, for quiet buttons, tracks and hovered items. It must show on the page and on a card.
  default: { light: { from: "surface", emphasis: 0.04 }, dark: { from: "surface-raised", emphasis: 0.07 } },
  "default-hover": { from: "default", emphasis: 0.03 },
  segment: { light: { from: "surface-raised" }, dark: { from: "default", emphasis: 0.1 } },
};

function aliases(): Record<string, string> {
  const byName: Record<string, string> = {
    background: "surface",
    foreground: "foreground",
    muted: "foreground-muted",
    surface: "surface-raised",
    "surface-hover": "surface-hover",
    "surface-secondary": "neutral-soft",
    "surface-tertiary": "neutral-soft-hover",
    overlay: "surface-overlay",
    default: "default",
    "default-hover": "default-hover",
    segment: "segment",
    "field-background": "surface-raised",
    "field-focus": "surface-raised",
    "field-hover": "surface-hover",
    "field-placeholder": "foreground-subtle",
    "field-border": "border-strong",
    "field-border-hover": "foreground-muted",
    "field-border-focus": "ring",
    border: "border",
    separator: "border",
    focus: "ring",
    link: "foreground",
    backdrop: "scrim",
    "background-secondary": "surface-sunken",
    "background-tertiary": "default-hover",
    "background-inverse": "foreground",
  };
  const grounds = "surface surface-secondary surface-tertiary overlay default default-soft segment field";
  for (const ground of grounds.split(" ")) byName[`${ground}-foreground`] = "foreground";
  for (const [color, role] of Object.entries(COLORS)) {
    for (const variant of ["", "-hover", "-foreground", "-soft", "-soft-hover"])
      byName[color + variant] = role + variant;
    byName[`${color}-soft-foreground`] = `${role}-text`;
  }
  const mix = (percent: number, under: string): string =>
    `color-mix(in oklab, token(foreground) ${percent}%, ${under})`;
  return {
    ...reading(byName),
    // HeroUI works these out only where its own mode starts, which `darkMode: "auto"` and a tenant's scope are not.
    "default-soft": "color-mix(in oklab, token(default) 50%, transparent)",
    "default-soft-hover": "color-mix(in oklab, token(default) 60%, transparent)",
    "separator-secondary": mix(15, "token(surface-raised)"),
    "separator-tertiary": mix(19, "token(surface-raised)"),
    "border-secondary": mix(22, "token(surface-raised)"),
    "border-tertiary": mix(34, "token(surface-raised)"),
    "field-border-width": "1px",
    // With an edge, a field needs no shadow to stand out.
    "field-shadow": byMode("0 1px 2px #0000000a", "0 0 #0000"),
  };
}

/** The pairs that HeroUI's components paint, beside those of the contract. */
function paintedPairs(): Record<string, PairConfig> {
  const grays = ["default", "default-hover"];
  const pairs: Record<string, PairConfig> = {
    "on-gray": { foreground: "foreground", background: [...grays, "segment"], strict: false },
    "muted-on-gray": { foreground: "foreground-muted", background: grays, ratio: "AA", strict: false },
    "placeholder-on-gray": { foreground: "foreground-subtle", background: grays, ratio: "AA", strict: false },
    "edge-on-gray": { foreground: "border-strong", background: "default", ratio: 3, strict: false },
    "ring-on-gray": { foreground: "ring", background: "default", ratio: 3, strict: false },
  };
  for (const role of ["accent", ...Object.values(COLORS)])
    pairs[`${role}-on-gray`] = { foreground: `${role}-text`, background: grays, ratio: "AA", strict: false };
  return pairs;
}

const EDGE = "inset 0 0 0 1px token(primary-border)";

export const heroui = {
  // HeroUI has a `--color-surface` and a `--surface` of its own, which are a card and not the page.
  prefix: "theme",
  layer: "components",
  darkMode: "class",
  // Its accent is the brand, and so must be the role behind `text-accent` and `border-accent`.
  colors: { accent: { from: "primary-fill" } },
  light: { surfaceLightness: 0.97 },
  dark: { surfaceLightness: 0.15 },
  tokens,
  aliases: /* @__PURE__ */ aliases(),
  pairs: /* @__PURE__ */ paintedPairs(),
  // In HeroUI's own layer, so that a utility class still wins. The repeated class outranks its rule.
  rules: {
    // It fades a hovered tab, whose text has no contrast to spare.
    ".tabs__tab.tabs__tab.tabs__tab.tabs__tab:hover:not([data-disabled=true]), .tabs__tab.tabs__tab.tabs__tab.tabs__tab[data-hovered=true]":
      {
        opacity: 1,
        color: "token(foreground)",
      },
    // A switch that is off, and a control in a light brand's fill, need an edge.
    ".switch.switch": {
      "--switch-control-bg": "token(border-strong)",
      "--switch-control-bg-hover": "token(foreground-subtle)",
    },
    ".switch[data-selected=true] .switch__control, .radio[data-selected=true]:not([data-invalid=true]) .radio__control":
      {
        "--tw-inset-shadow": EDGE,
        "box-shadow":
          "var(--tw-inset-shadow), var(--tw-ring-offset-shadow, 0 0 #0000), var(--tw-ring-shadow, 0 0 #0000)",
      },
    ".checkbox:not([data-invalid=true]) .checkbox__control::before": { "box-shadow": EDGE },
    ".switch.switch[data-selected=true] .switch__thumb": { color: "token(primary)" },
    // A slider's rounded ends are borders, and are part of its fill.
    ".slider.slider .slider__track[data-fill-start=true]:not([data-orientation=vertical])": {
      "border-inline-start-color": "token(primary)",
    },
    ".slider.slider .slider__track[data-fill-end=true]:not([data-orientation=vertical])": {
      "border-inline-end-color": "token(primary)",
    },
    ".slider.slider .slider__track[data-fill-start=true][data-orientation=vertical]": {
      "border-bottom-color": "token(primary)",
    },
    ".slider.slider .slider__track[data-fill-end=true][data-orientation=vertical]": {
      "border-top-color": "token(primary)",
    },
    ".tabs--secondary.tabs.tabs > .tabs__list-container .tabs__indicator": {
      "background-color": "token(primary-border)",
    },
    // Its list would cut off a ring outside the tab.
    ".tabs--secondary.tabs .tabs__tab.tabs__tab:is(:focus-visible, [data-focus-visible=true])": {
      "box-shadow": "inset 0 0 0 2px token(ring)",
    },
    // The fields' edge would also part a group's icon from its text.
    ".input-group :is(.input-group__prefix, .input-group__suffix)": { "border-width": 0 },
    ".spinner--accent.spinner": { color: "token(primary-border)" },
  },
} as const satisfies Preset;
