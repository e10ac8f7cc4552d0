import type { PairConfig, Preset } from "../config/types";
import { shadcnRules } from "./shadcn-rules";

/** shadcn/ui's variables, each with the token that it stands for. Its secondary and accent are quiet backgrounds. */
const tokens = {
  background: { from: "surface" },
  card: { from: "surface-raised" },
  "card-foreground": { from: "foreground" },
  popover: { from: "surface-raised" },
  "popover-foreground": { from: "foreground" },
  // A step from the layer that it lies on, so that it has the page's hue and shows on a card and on the sidebar.
  "neutral-soft": {
    light: { from: "surface-sunken", emphasis: 0.014 },
    dark: { from: "surface-raised", emphasis: 0.05 },
  },
  // A dark tint bends yellow toward brown, which is wrong for a selection. These keep the fill's own hue.
  "accent-tint": { from: "primary", chroma: -0.06, contrast: 1.6, on: "surface-raised" },
  "primary-soft": { dark: { between: ["surface-raised", "accent-tint"], at: 0.62 } },
  "primary-soft-hover": { dark: { between: ["surface-raised", "accent-tint"], at: 0.8 } },
  secondary: { from: "neutral-soft" },
  "secondary-foreground": { from: "foreground" },
  muted: { from: "neutral-soft" },
  "muted-foreground": { from: "foreground-muted" },
  accent: { from: "primary-soft" },
  "accent-foreground": { from: "primary-text" },
  input: { from: "border-strong" },
  "input-background": { light: { from: "neutral-soft" }, dark: { from: "neutral-soft", emphasis: 0.07 } },
  sidebar: {
    light: { between: ["surface", "surface-sunken"] },
    dark: { between: ["surface", "surface-raised"] },
  },
  // Its name until shadcn/ui moved to Tailwind 4.
  "sidebar-background": { from: "sidebar" },
  "sidebar-foreground": { from: "foreground" },
  "sidebar-primary": { from: "primary" },
  "sidebar-primary-foreground": { from: "primary-foreground" },
  "sidebar-accent": { from: "primary-soft-hover" },
  "sidebar-accent-foreground": { from: "primary-text" },
  "sidebar-border": { from: "border" },
  "sidebar-ring": { from: "ring" },
};

/** The pairs that shadcn/ui's components paint. */
function paintedPairs(): Record<string, PairConfig> {
  const pages = ["background", "card", "popover", "muted"];
  const pairs: Record<string, PairConfig> = {
    page: { foreground: "foreground", background: "background" },
    "sidebar-primary": {
      foreground: "sidebar-primary-foreground",
      background: "sidebar-primary",
      ratio: "label",
    },
    "muted-text": { foreground: "muted-foreground", background: pages },
    "primary-text": { foreground: "primary-text", background: pages },
    "destructive-text": { foreground: "destructive-text", background: pages },
    "primary-hover": {
      foreground: "primary-foreground",
      background: ["primary/90", "primary/80"],
      over: "background",
      ratio: "AA",
    },
    "destructive-light": {
      foreground: "#fff",
      background: ["destructive", "destructive/90"],
      over: "background",
      ratio: "AA",
      mode: "light",
    },
    "destructive-description": { foreground: "destructive-text/90", background: "card", ratio: "AA" },
    "inactive-tab": { foreground: "foreground/60", background: ["muted", "background"], ratio: "AA" },
    "sidebar-label": { foreground: "sidebar-foreground/70", background: "sidebar", ratio: "AA" },
    "accent-faded": { foreground: "accent-foreground/70", background: "accent", ratio: "AA", strict: false },
    "muted-faded": {
      foreground: "muted-foreground/80",
      background: ["background", "card"],
      ratio: "AA",
      mode: "dark",
      strict: false,
    },
    ring: { foreground: "ring", background: ["background", "card"], ratio: 3 },
    input: { foreground: "input", background: ["background", "card"], ratio: 3 },
  };
  for (const name of ["card", "popover", "secondary", "accent", "sidebar", "sidebar-accent"]) {
    pairs[name] = { foreground: `${name}-foreground`, background: name };
  }
  for (const over of ["background", "card"]) {
    const tints = ["destructive/10", "destructive/20", "destructive/30"];
    pairs[`destructive-tint-on-${over}`] = {
      foreground: "destructive-text",
      background: tints,
      over,
      ratio: "AA",
    };
    pairs[`destructive-dark-on-${over}`] = {
      foreground: "#fff",
      background: "destructive/60",
      over,
      ratio: "AA",
      mode: "dark",
    };
    for (const foreground of ["foreground", "muted-foreground"]) {
      pairs[`${foreground}-in-field-on-${over}`] = {
        foreground,
        background: ["input/30", "input/50"],
        over,
        ratio: "AA",
        mode: "dark",
      };
    }
  }
  return pairs;
}

export const shadcn = {
  prefix: "",
  darkMode: "class",
  colors: { secondary: false, accent: false, destructive: { from: "danger-fill" } },
  charts: 5,
  tokens,
  pairs: /* @__PURE__ */ paintedPairs(),
  rules: /* @__PURE__ */ shadcnRules(),
  vars: {
    // `border-input` needs 3:1, and at that strength `bg-input/30` would be a slab.
    "background-color-input": "token(input-background)",
    radius: "0.625rem",
    "radius-sm": "calc(var(--radius) * 0.6)",
    "radius-md": "calc(var(--radius) * 0.8)",
    "radius-lg": "var(--radius)",
    "radius-xl": "calc(var(--radius) * 1.4)",
  },
} as const satisfies Preset;
