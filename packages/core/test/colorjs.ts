// colorjs.io as the tests' judge. It is slow, so each color is measured once.
import Color from "colorjs.io";
import { type Judge, MACHADO, ratioOf } from "./promises";

function cached<T>(measure: (color: string) => T) {
  const known = new Map<string, T>();
  return (color: string) => {
    if (!known.has(color)) known.set(color, measure(color));
    return known.get(color) as T;
  };
}

const [sRGB, linear, XYZ, OKLab] = ["srgb", "srgb-linear", "xyz-d65", "oklab"].map((id) =>
  Color.Space.get(id),
);

const HEX = /^#[\da-f]{6}$/;

/** What each level of each channel adds in XYZ. Light adds up, and parsing is most of the judge's time. */
const SHARES = [0, 1, 2].map((channel) =>
  Array.from({ length: 256 }, (_, level) =>
    sRGB.to(
      XYZ,
      [0, 1, 2].map((i) => (i === channel ? level / 255 : 0)),
    ),
  ),
);

const parsedToXyz = cached((color) => {
  const { spaceId, coords } = Color.parse(color);
  return Color.Space.get(spaceId).to(XYZ, coords);
});

function toXyz(color: string) {
  if (!HEX.test(color)) return parsedToXyz(color);
  const rgb = Number.parseInt(color.slice(1), 16);
  const [red, green, blue] = [SHARES[0][rgb >> 16], SHARES[1][(rgb >> 8) & 255], SHARES[2][rgb & 255]];
  return [red[0] + green[0] + blue[0], red[1] + green[1] + blue[1], red[2] + green[2] + blue[2]];
}

export const colorjs: Judge = {
  luminance: (color) => toXyz(color)[1],
  oklab: cached((color) => XYZ.to(OKLab, toXyz(color))),
  dichromat: cached((color) => {
    const [r, g, b] = XYZ.to(linear, toXyz(color));
    const clip = (value: number) => Math.min(1, Math.max(0, value));
    return MACHADO.map((m) =>
      linear.to(
        OKLab,
        [0, 3, 6].map((i) => clip(m[i] * r + m[i + 1] * g + m[i + 2] * b)),
      ),
    );
  }),
};

export const contrast = (a: string, b: string) => ratioOf(colorjs.luminance(a), colorjs.luminance(b));

export const deltaE = (a: string, b: string) => 100 * new Color(a).deltaEOK(new Color(b));

export function oklch(color: string) {
  const [l, c, h] = new Color(color).to("oklch").coords;
  return { l, c, h: h ?? Number.NaN };
}

export const hueGap = (a: number, b: number) => Math.abs(((a - b + 900) % 360) - 180);

const inSrgb = cached((color) => new Color(color).to(sRGB));

/** `top` at an opacity over `bottom`, blended as a browser does, and not rounded. */
export function blend(top: string, opacity: number, bottom: string) {
  const [over, under] = [top, bottom].map(inSrgb);
  const alpha = over.alpha * opacity;
  return `color(srgb ${over.coords.map((value, i) => (value * alpha + under.coords[i] * (1 - alpha)).toFixed(8)).join(" ")})`;
}
