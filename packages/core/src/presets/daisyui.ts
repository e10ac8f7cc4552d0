import type { PairConfig, Preset } from "../config/types";
import { daisyRules, ROLES } from "./daisyui-rules";

/** The pairs that daisyUI's components paint. */
function paintedPairs(): Record<string, PairConfig> {
  const bases = ["base-100", "base-200", "base-300"];
  // A hovered button mixes 7% black into its fill in OKLab, which darkens it no more than 10% does in sRGB.
  const hovered = (name: string): string => `${name}/90`;
  const pairs: Record<string, PairConfig> = {
    base: { foreground: "base-content", background: [...bases, hovered("base-200")], over: "#000" },
    // Labels, stat titles and table heads.
    faded: { foreground: "base-content/60", background: bases, ratio: "AA", strict: false },
    // Tabs and placeholders. At half strength, not even black reaches 4.5 on a light page.
    faint: { foreground: "base-content/50", background: bases, ratio: "AA", mode: "dark", strict: false },
    "footer-title": { foreground: "neutral-content/60", background: "neutral", ratio: "AA", strict: false },
  };
  for (const role of ROLES) {
    for (const label of [`${role}-foreground`, `${role}-content`]) {
      pairs[label] = { foreground: label, background: [role, hovered(role)], over: "#000", ratio: "label" };
    }
    // A soft style mixes 8% of the fill into the page in OKLab, which moves it no further than 12% does in sRGB.
    pairs[`${role}-text`] = {
      foreground: `${role}-text`,
      background: [...bases, `${role}/12`],
      over: "base-100",
    };
  }
  return pairs;
}

export const daisyui = {
  // daisyUI's own themes are in the base layer, and its components in layers inside this one.
  layer: "utilities",
  themeController: true,
  colors: { error: { from: "danger-fill" } },
  // Its other two backgrounds are darker than the page in both modes, so a dark page leaves them room.
  dark: { surfaceLightness: 0.24 },
  tokens: {
    "base-100": { from: "surface" },
    "base-200": { from: "surface-sunken" },
    "base-300": { from: "surface-sunken", lightness: -0.03 },
    "base-content": { from: "foreground" },
    "primary-content": { from: "primary-foreground" },
    "secondary-content": { from: "secondary-foreground" },
    "accent-content": { from: "accent-foreground" },
    "neutral-content": { from: "neutral-foreground" },
    "info-content": { from: "info-foreground" },
    "success-content": { from: "success-foreground" },
    "warning-content": { from: "warning-foreground" },
    "error-content": { from: "error-foreground" },
  },
  pairs: /* @__PURE__ */ paintedPairs(),
  rules: /* @__PURE__ */ daisyRules(),
  vars: {
    "radius-selector": "0.5rem",
    "radius-field": "0.375rem",
    "radius-box": "0.75rem",
    "size-selector": "0.25rem",
    "size-field": "0.25rem",
    border: "1px",
    // Depth adds a text shadow, and noise a texture, under the labels whose contrast is promised.
    depth: "0",
    noise: "0",
  },
} as const satisfies Preset;
