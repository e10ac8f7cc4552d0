import { harmony, palette } from "simpler-color";
import type { Peer, Tokens } from "./peer";

const KEYS = [5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 98];

/** Eleven lightnesses of each color of its harmony, for both modes. */
export const generate: Peer["generate"] = (color) =>
  Object.values(harmony(color)).map((base) => {
    const shade = palette(base);
    const tokens: Tokens = {};
    for (const key of KEYS) tokens[key] = shade(key);
    return tokens;
  });

/** The light page has the keys of its README's example, and the dark one mirrors them. */
export const pages: Peer["pages"] = ([primary, , , neutral]) => [
  { surface: neutral[98], text: neutral[10], link: primary[40], fill: primary[40], label: primary[98] },
  { surface: neutral[10], text: neutral[90], link: primary[80], fill: primary[80], label: primary[20] },
];
