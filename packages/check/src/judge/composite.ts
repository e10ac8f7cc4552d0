// Text over a stack of backgrounds, as two pixels.
import { fromChannels, type Rgb } from "@hueproof/core/color";
import type { Condition } from "../condition";
import type { Reason } from "../finding";
import type { Box } from "../page/box";
import type { ClassName } from "../run/value";
import type { Site } from "../source";
import { CLEAR, type Rgba } from "../style/color";
import type { Declaration } from "../style/sheet";

/** A color, and where it came from. */
export interface Paint {
  /** Missing if it is not known, and then `why` says why. */
  color?: Rgba;
  why?: Reason;
  /** What the user wrote for it: a class in markup, or a declaration. */
  site?: Site;
  /** The class, if it is one in markup. */
  name?: ClassName;
  /** The element that has the class or the declaration. */
  box?: Box;
  /** When its rule applies. */
  when?: Condition;
  /** The selector of the user's rule, for comments that silence it. */
  rule?: Site;
  variable?: Declaration;
}

export interface Layer {
  fill: Paint;
  /** The opacity of this layer and all above it, and what sets that. */
  opacity: number;
  fade?: Paint;
  under?: Layer;
  /** Whether it or a layer under it is faded, so that an opaque layer on top does not hide them. */
  isFaded: boolean;
  key: string;
}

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

/** Gives the reason if a background that shows through is not known. */
export function composite(color: Rgba, top: Layer, ignoresFades = false): Pixels | Reason {
  let front = blend(CLEAR, color, 1);
  let back = CLEAR;
  const fills: Paint[] = [];
  const fades: Paint[] = [];
  for (let layer: Layer | undefined = top; layer; layer = layer.under) {
    const { fill, fade } = layer;
    const opacity = ignoresFades ? 1 : layer.opacity;
    if (back[3] < 0.9999) {
      if (!fill.color) return fill.why as Reason;
      if (fill.color[3]) fills.push(fill);
    }
    if (fade) fades.push(fade);
    front = blend(front, fill.color ?? CLEAR, opacity);
    back = blend(back, fill.color ?? CLEAR, opacity);
  }
  return { foreground: fromChannels(front), background: fromChannels(back), fills, fades };
}
