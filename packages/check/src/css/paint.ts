// A color and its source, and the stack of backgrounds under a piece of text.

import type { Box } from "../model/box";
import type { Condition } from "../model/condition";
import type { Reason } from "../model/finding";
import { type Site, siteKey } from "../model/source";
import type { ClassName } from "../model/value";
import type { Rgba } from "./color";
import type { Declaration } from "./sheet";

/** A color, and where it came from. */
export interface Paint {
  /** Missing if it is not known, and then `why` says why. */
  color?: Rgba;
  why?: Reason;
  /** For a gradient: colors all along it. `color` is then the most transparent of them. */
  samples?: Rgba[];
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
  /** Whether it is for selected text alone. */
  isHighlight?: boolean;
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

/** Colors are shared, and spelling their numbers is slow. */
const spellings = new WeakMap<object, string>();

function spelled(colors: Rgba | Rgba[] | undefined): string | undefined {
  if (colors && !spellings.has(colors)) spellings.set(colors, `${colors}`);
  return colors && spellings.get(colors);
}

export const paintKey = ({ color, samples, why, site, variable }: Paint): string =>
  `${spelled(samples ?? color) ?? why?.reason}@${siteKey(site)}${variable ? siteKey(variable.site) : ""}`;

export function stack(fill: Paint, under?: Layer, opacity = 1, fade?: Paint): Layer {
  const isFaded = opacity < 1 || !!under?.isFaded;
  const shown = isFaded || (fill.color && fill.color[3] < 1) ? under : undefined;
  return {
    fill,
    opacity,
    fade,
    under: shown,
    isFaded,
    key: `${paintKey(fill)}*${opacity}/${shown?.key ?? ""}`,
  };
}
