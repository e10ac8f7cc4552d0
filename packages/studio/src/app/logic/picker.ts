// The picker's coordinates. Its hue is OKLCH's, which harmonies turn, and its square is the triangle between
// white, black and the hue's most vivid color.
import { clamp, fromChannels, fromLch, type Lch, type Rgb, toLch, wrapHue } from "@hueproof/core/color";

export interface Position {
  hue: number;
  /** 0 is gray, and 1 the most vivid. */
  vividness: number;
  /** 0 is black. */
  brightness: number;
}

/** A black overlay scales gamma-encoded channels. This power of its share scales OKLab alike. */
const OVERLAY_POWER = 2.2 / 3;

/** The most vivid sRGB color of each whole degree of hue. */
const CUSPS = ((): Lch[] => {
  const cusps: Lch[] = [];
  for (let step = 0; step < 6 * 255; step++) {
    const level = (turn: number): number => clamp(Math.abs(((step + turn * 255) % 1530) - 765) - 255, 0, 255);
    const color = toLch(fromChannels([level(0), level(4), level(2)]));
    cusps[Math.round(wrapHue(color.h)) % 360] ??= color;
  }
  return Array.from({ length: 360 }, (_, hue) => cusps[hue] ?? cusps[hue - 1] ?? cusps[hue + 1]);
})();

export const cuspOf = (hue: number): Lch => CUSPS[Math.round(wrapHue(hue)) % 360];

export function colorAt({ hue, vividness, brightness }: Position): Rgb {
  const { l, c } = cuspOf(hue);
  const scale = brightness ** OVERLAY_POWER;
  return fromLch(scale * (1 - vividness * (1 - l)), scale * vividness * c, hue);
}

/** A gray has no hue of its own, so it takes `grayHue`. */
export function positionOf(color: Rgb, grayHue: number): Position {
  const { l, c, h } = toLch(color);
  const hue = c < 0.002 ? grayHue : wrapHue(h);
  const cusp = cuspOf(hue);
  const scale = l + (c / cusp.c) * (1 - cusp.l);
  return {
    hue,
    vividness: scale && clamp(c / cusp.c / scale),
    brightness: clamp(scale) ** (1 / OVERLAY_POWER),
  };
}
