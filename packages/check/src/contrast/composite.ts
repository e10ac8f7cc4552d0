// Text over a stack of backgrounds, as two pixels.
import { fromChannels, type Rgb } from "@hueproof/core/color";
import { CLEAR, type Rgba } from "../css/color";
import type { Layer, Paint } from "../css/paint";
import type { Reason } from "../model/finding";

export interface Pixels {
  foreground: Rgb;
  background: Rgb;
  /** The backgrounds that show through to the text, nearest first. */
  fills: Paint[];
  fades: Paint[];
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

/** Gives the reason if a background that shows through is not known. `sample` picks a color of a gradient. */
export function composite(color: Rgba, top: Layer, ignoresFades = false, sample?: number): Pixels | Reason {
  let front = blend(CLEAR, color, 1);
  let back = CLEAR;
  const fills: Paint[] = [];
  const fades: Paint[] = [];
  for (let layer: Layer | undefined = top; layer; layer = layer.under) {
    const { fill, fade } = layer;
    const painted = (sample !== undefined && fill.samples?.[sample]) || fill.color;
    const opacity = ignoresFades ? 1 : layer.opacity;
    if (back[3] < 0.9999) {
      if (!fill.color) return fill.why as Reason;
      if (fill.color[3] || fill.samples) fills.push(fill);
    }
    if (fade) fades.push(fade);
    front = blend(front, painted ?? CLEAR, opacity);
    back = blend(back, painted ?? CLEAR, opacity);
  }
  return { foreground: fromChannels(front), background: fromChannels(back), fills, fades };
}
