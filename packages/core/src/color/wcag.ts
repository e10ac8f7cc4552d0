import { BLACK, LINEAR, type Rgb, WHITE } from "./rgb";

const FLARE = 0.05;

/**
 * How far above a ratio the solver aims. Judges use either WCAG's rounded luminance weights or the exact
 * ones, which differ by up to 0.021%, and axe wants a ratio strictly above its threshold.
 */
export const MARGIN = 1.0003;

/** Below this luminance white contrasts better than black. */
export const MIDDLE = 0.1791;

/** Relative luminance of linear light (WCAG 2.2). */
export const weigh = (r: number, g: number, b: number): number => 0.2126 * r + 0.7152 * g + 0.0722 * b;

export const luminance = (color: Rgb): number =>
  weigh(LINEAR[(color >> 16) & 255], LINEAR[(color >> 8) & 255], LINEAR[color & 255]);

/** White or black, whichever contrasts better with a color. */
export const betterLabel = (color: Rgb): Rgb => (luminance(color) < MIDDLE ? WHITE : BLACK);

/** The contrast ratio of two luminances, in either order. */
export const ratioOf = (a: number, b: number): number =>
  a > b ? (a + FLARE) / (b + FLARE) : (b + FLARE) / (a + FLARE);

/** The luminance at which a darker color safely reaches `ratio` on a background. */
export const darkerLuminance = (background: number, ratio: number): number =>
  (background + FLARE) / (ratio * MARGIN) - FLARE;

/** The luminance at which a lighter color safely reaches `ratio` on a background. */
export const lighterLuminance = (background: number, ratio: number): number =>
  (background + FLARE) * ratio * MARGIN - FLARE;

/** A ratio for a message, rounded down so that a miss never reads as a pass. */
export const showRatio = (ratio: number): string => `${Math.floor(ratio * 100 + 1e-9) / 100}:1`;
