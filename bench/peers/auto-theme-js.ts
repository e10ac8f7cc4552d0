import { AutoTheme } from "auto-theme-js";
import type { Peer } from "./peer";

/** Its five ramps serve both modes. */
export const generate: Peer["generate"] = (color) => {
  const { primary, secondary, tertiary, accent, neutral } = new AutoTheme(color, "hex", "hex", "50", "950");
  return [primary, secondary, tertiary, accent, neutral];
};

/** It names no roles, so the page takes the steps that are usual with Tailwind. */
export const pages: Peer["pages"] = ([primary, , , , neutral]) => [
  { surface: neutral[50], text: neutral[900], link: primary[600], fill: primary[600], label: "#ffffff" },
  { surface: neutral[950], text: neutral[100], link: primary[400], fill: primary[400], label: neutral[950] },
];
