import { deltaE, type Lab, linearToLab } from "../color/oklab";
import { convert, mapToSrgb, readColor, readRgb } from "../color/parse";
import { over, toLinear, WHITE } from "../color/rgb";
import type { ColorInput } from "../color/types";
import type { Vision } from "../color/vision";
import { luminance, ratioOf } from "../color/wcag";
import { object } from "../config/spec";
import { matrixFor, transform } from "./deficiency";
import { checked, visionSpec } from "./options";

/**
 * The WCAG 2 contrast ratio, 1–21, of two colors as a screen shows them in 8-bit sRGB. A translucent foreground
 * is painted on the background, and a translucent background on white.
 */
export function contrast(foreground: ColorInput, background: ColorInput): number {
  const ink = readRgb(foreground, "foreground");
  const paper = over(readRgb(background, "background"), WHITE);
  return ratioOf(luminance(over(ink, paper)), luminance(paper));
}

export interface DifferenceOptions {
  /** Measures the colors as this vision sees them. Default: normal vision. */
  vision?: Vision;
}

/** ΔE: the distance between two colors in OKLab × 100. About 2 is just noticeable. Alpha is ignored. */
export function difference(a: ColorInput, b: ColorInput, options: DifferenceOptions = {}): number {
  const { vision } = checked(object({ vision: visionSpec() }), options, "");
  const see = (input: ColorInput): Lab => {
    const color = readColor(input);
    const [red, green, blue] = vision
      ? transform(matrixFor(vision), mapToSrgb(color).map(toLinear))
      : convert(color.coords, color.space, "srgb-linear");
    return linearToLab(red, green, blue);
  };
  return deltaE(see(a), see(b));
}
