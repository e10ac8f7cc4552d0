// The two colors that a browser would paint for an element's text, in one situation.
import { luminance, ratioOf } from "@hueproof/core/color";
import type { Declaration } from "../design/declaration";
import type { Design } from "../design/design";
import type { Place } from "../design/place";
import type { Box } from "./box";
import { composite, type Pixels } from "./composite";
import { computeStyle, type Situation } from "./computed";

export type Level = "AA" | "AAA";

export interface Pair extends Pixels {
  ratio: number;
  required: number;
  /** The mode and theme at the element, which a scope may set apart from the page's. */
  place: Place;
  text: Declaration;
}

/** `exempt` is hidden or disabled. */
export type Outcome = Pair | "unknown" | "exempt";

/** WCAG 2.2, 1.4.3 and 1.4.6: the ratios for text, and for large text. */
const REQUIRED: Record<Level, [number, number]> = { AA: [4.5, 3], AAA: [7, 4.5] };

/** Large text is 18pt, or 14pt bold. In pixels: */
const [LARGE, LARGE_BOLD] = [24, 18.66];

/** Paints the last of a chain of boxes, each inside the one before. */
export function paint(chain: Box[], situation: Situation, design: Design, level: Level): Outcome {
  const style = computeStyle(chain, situation, design);
  if (typeof style === "string") return style;
  const { place, text, color, size, weight, isVisible, isKnown, layer } = style;
  if (!isVisible || color?.[3] === 0) return "exempt";
  const colors = isKnown && color && composite(color, layer);
  if (!colors || !text) return "unknown";
  const ratio = ratioOf(luminance(colors.foreground), luminance(colors.background));
  const [small, large] = REQUIRED[level];
  const mayBeLarge =
    size === undefined || size >= (weight === undefined || weight >= 700 ? LARGE_BOLD : LARGE);
  const isLarge = size !== undefined && size >= (weight !== undefined && weight >= 700 ? LARGE_BOLD : LARGE);
  if (mayBeLarge && !isLarge && ratio >= large && ratio < small) return "unknown";
  return { ...colors, ratio, required: mayBeLarge ? large : small, place, text };
}

export const fails = (outcome: Outcome): boolean =>
  typeof outcome === "object" && outcome.ratio < outcome.required;
