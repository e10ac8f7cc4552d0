// The sweep's own luminance and OKLab. It shares no code with the solver, and refuses anything but #rrggbb.
import { type Judge, MACHADO, type Point } from "../../packages/core/test/promises";

const LINEAR = Float64Array.from({ length: 256 }, (_, value) =>
  value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
);

const DIGITS = new Int32Array(128).fill(-(1 << 20));
for (let value = 0; value < 16; value++) DIGITS[value.toString(16).charCodeAt(0)] = value;

function channel(color: string, at: number): number {
  const value = DIGITS[color.charCodeAt(at)] * 16 + DIGITS[color.charCodeAt(at + 1)];
  if (!(value >= 0) || color.length !== 7) throw new Error(`${color} is not #rrggbb`);
  return LINEAR[value];
}

function toOklab(r: number, g: number, b: number): Point {
  const long = Math.cbrt(0.41222147 * r + 0.53633254 * g + 0.05144599 * b);
  const medium = Math.cbrt(0.2119035 * r + 0.68069955 * g + 0.10739696 * b);
  const short = Math.cbrt(0.08830246 * r + 0.28171884 * g + 0.6299787 * b);
  return [
    0.21045426 * long + 0.79361779 * medium - 0.00407205 * short,
    1.9779985 * long - 2.42859221 * medium + 0.45059371 * short,
    0.02590404 * long + 0.78277177 * medium - 0.80867577 * short,
  ];
}

const clip = (value: number): number => Math.min(1, Math.max(0, value));

export const quickJudge: Judge = {
  luminance: (color) => 0.2126 * channel(color, 1) + 0.7152 * channel(color, 3) + 0.0722 * channel(color, 5),
  oklab: (color) => toOklab(channel(color, 1), channel(color, 3), channel(color, 5)),
  dichromat(color) {
    const [r, g, b] = [channel(color, 1), channel(color, 3), channel(color, 5)];
    const row = (m: number[], i: number): number => clip(m[i] * r + m[i + 1] * g + m[i + 2] * b);
    return MACHADO.map((m) => toOklab(row(m, 0), row(m, 3), row(m, 6)));
  },
};
