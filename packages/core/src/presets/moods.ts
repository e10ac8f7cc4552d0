import type { Preset } from "../config/types";

/** Quieter colors on grayer pages. The fills give up some of the brand's chroma. */
export const muted = { saturation: 0.62, maxChroma: 0.13 } satisfies Preset;

/** The brand as it is, among the strongest colors that sRGB has for the other roles. */
export const vibrant = {
  colors: {
    secondary: { from: "secondary", chroma: 0.08 },
    tertiary: { from: "tertiary", chroma: 0.08 },
    accent: { from: "accent", chroma: 0.08 },
    success: { from: "success", chroma: 0.04 },
    danger: { from: "danger", chroma: 0.04 },
    info: { from: "info", chroma: 0.04 },
  },
  tint: { foreground: 0.04 },
  hueShift: 3,
} satisfies Preset;

/** Pages and text that plainly carry the brand's hue. */
export const tinted = {
  tint: { surface: 0.016, foreground: 0.045 },
  light: { surfaceLightness: 0.97 },
  dark: { surfaceLightness: 0.21, tint: { surface: 0.035, foreground: 0.03 } },
} satisfies Preset;
