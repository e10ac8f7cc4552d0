// The sweep's own luminance and OKLab. It shares no code with the solver, and refuses anything but #rrggbb.
import { type Judge, MACHADO, type Point } from "../../packages/core/test/promises";

const LINEAR = Float64Array.from({ length: 256 }, (_, value) =>
  value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
);

const DIGITS = new Int32Array(128).fill(-1);
for (let value = 0; value < 16; value++) DIGITS[value.toString(16).charCodeAt(0)] = value;

function read(color: string): number {
  let rgb = 0;
  let isBad = color.length !== 7;
  for (let at = 1; at < 7; at++) {
    const digit = DIGITS[color.charCodeAt(at)];
    isBad ||= !(digit >= 0);
    rgb = (rgb << 4) | digit;
  }
  if (isBad) throw new Error(`${color} is not #rrggbb`);
  return rgb;
}

const red = (rgb: number): number => LINEAR[rgb >> 16];
const green = (rgb: number): number => LINEAR[(rgb >> 8) & 255];
const blue = (rgb: number): number => LINEAR[rgb & 255];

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

/** Keeps recent answers, each in the slot that its color hashes to. Themes share many of their colors. */
function recent<T>(measure: (rgb: number) => T): (color: string) => T {
  const colors = new Int32Array(1024).fill(-1);
  const answers: T[] = Array.from(colors, () => measure(0));
  return (color) => {
    const rgb = read(color);
    const slot = Math.imul(rgb, 0x9e3779b1) >>> 22;
    if (colors[slot] !== rgb) {
      colors[slot] = rgb;
      answers[slot] = measure(rgb);
    }
    return answers[slot];
  };
}

export const quickJudge: Judge = {
  luminance(color) {
    const rgb = read(color);
    return 0.2126 * red(rgb) + 0.7152 * green(rgb) + 0.0722 * blue(rgb);
  },
  oklab: recent((rgb) => toOklab(red(rgb), green(rgb), blue(rgb))),
  dichromat: recent((rgb) => {
    const [r, g, b] = [red(rgb), green(rgb), blue(rgb)];
    const row = (m: number[], i: number): number => clip(m[i] * r + m[i + 1] * g + m[i + 2] * b);
    return MACHADO.map((m) => toOklab(row(m, 0), row(m, 3), row(m, 6)));
  }),
};
