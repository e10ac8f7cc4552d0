import { lerp } from "./math";

/** An 8-bit sRGB color as 0xTTRRGGBB. TT is transparency, so an opaque color is its own hex number. */
export type Rgb = number;

export const BLACK: Rgb = 0;
export const WHITE: Rgb = 0xffffff;
export const TRANSPARENT: Rgb = 255 << 24;

/** The sRGB transfer function and its inverse (IEC 61966-2-1). */
export const toLinear = (v: number): number => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
export const toGamma = (v: number): number => (v <= 0.0031308 ? v * 12.92 : 1.055 * v ** (1 / 2.4) - 0.055);

/** Linear light for each 8-bit value. */
export const LINEAR: Float64Array = /* @__PURE__ */ new Float64Array(256).map((_, i) => toLinear(i / 255));

// Indexed by the square root of linear light, which spreads the entries evenly over the 8-bit values.
const ENCODED = /* @__PURE__ */ new Uint8Array(2049).map((_, i) => toGamma((i / 2048) ** 2) * 255 + 0.5);
const encode = (v: number): number => (v > 0 ? (v < 1 ? ENCODED[(Math.sqrt(v) * 2048 + 0.5) | 0] : 255) : 0);

/** Linear light as an 8-bit color, clipped channel by channel. */
export const fromLinear = (r: number, g: number, b: number): Rgb =>
  (encode(r) << 16) | (encode(g) << 8) | encode(b);

export const channels = (color: Rgb): number[] => [(color >> 16) & 255, (color >> 8) & 255, color & 255];

export const fromChannels = ([r, g, b]: readonly number[]): Rgb =>
  (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b);

export const alphaOf = (color: Rgb): number => 1 - (color >>> 24) / 255;

export const withAlpha = (color: Rgb, alpha: number): Rgb =>
  (color & WHITE) | ((255 - Math.round(alpha * 255)) << 24);

/** `top` painted on an opaque `bottom`. Browsers blend in gamma-encoded sRGB. */
export function over(top: Rgb, bottom: Rgb): Rgb {
  let color = 0;
  for (let shift = 0; shift < 24; shift += 8)
    color |= Math.round(lerp((bottom >> shift) & 255, (top >> shift) & 255, alphaOf(top))) << shift;
  return color;
}

/** The bytes are turned round, so that alpha comes last. */
export const toHex = (color: Rgb): string =>
  `#${(((color << 8) | (~color >>> 24)) >>> 0)
    .toString(16)
    .padStart(8, "0")
    .slice(0, color >>> 24 ? 8 : 6)}`;
