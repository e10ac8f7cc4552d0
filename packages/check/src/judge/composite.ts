// Text over a stack of backgrounds, as two pixels.
import { fromChannels, type Rgb } from "@hueproof/core/color";
import { CLEAR, type Rgba } from "../design/color";
import type { Declaration } from "../design/declaration";

export interface Layer {
  fill?: Declaration;
  /** Missing if it is not known, or an image lies over it. */
  color?: Rgba;
  opacity: number;
  /** Whether it may lie over something other than its parent. */
  isAdrift: boolean;
  under?: Layer;
}

export interface Pixels {
  foreground: Rgb;
  background: Rgb;
  /** The backgrounds that show through to the text, nearest first. */
  fills: Declaration[];
}

/** A premultiplied pixel over a color, then faded. */
function blend(pixel: Rgba, color: Rgba, opacity: number): Rgba {
  const share = color[3] * (1 - pixel[3]);
  return [
    (pixel[0] + color[0] * share) * opacity,
    (pixel[1] + color[1] * share) * opacity,
    (pixel[2] + color[2] * share) * opacity,
    (pixel[3] + share) * opacity,
  ];
}

const isOpaque = (pixel: Rgba): boolean => pixel[3] > 0.9999;

/** Gives nothing if a background that shows through is not known. */
export function composite(color: Rgba, top: Layer | undefined): Pixels | undefined {
  let front = blend(CLEAR, color, 1);
  let back = CLEAR;
  const fills: Declaration[] = [];
  for (let layer = top; layer; layer = layer.under) {
    if (!isOpaque(back)) {
      if (!layer.color) return;
      if (layer.fill && layer.color[3]) fills.push(layer.fill);
    }
    front = blend(front, layer.color ?? CLEAR, layer.opacity);
    back = blend(back, layer.color ?? CLEAR, layer.opacity);
    if (layer.isAdrift && !isOpaque(back)) return;
  }
  return isOpaque(back)
    ? { foreground: fromChannels(front), background: fromChannels(back), fills }
    : undefined;
}
