// Browsers paint `color(rec2020 …)` with the transfer function of ITU-R BT.2020. colorjs.io follows a later
// draft of CSS Color 4, which has a plain gamma of 2.4.
import RGBColorSpace from "colorjs.io/src/RGBColorSpace.js";
import Linear from "colorjs.io/src/spaces/rec2020-linear.js";

const ALPHA = 1.09929682680944;
const BETA = 0.018053968510807;

/** A curve on each channel, mirrored for negative values. */
const mirrored =
  (curve: (value: number) => number) =>
  (coords: (number | null)[]): number[] =>
    coords.map((value) => Math.sign(value ?? 0) * curve(Math.abs(value ?? 0)));

export const Rec2020 = new RGBColorSpace({
  id: "rec2020",
  name: "REC.2020",
  base: Linear,
  toBase: mirrored((v) => (v < BETA * 4.5 ? v / 4.5 : ((v + ALPHA - 1) / ALPHA) ** (1 / 0.45))),
  fromBase: mirrored((v) => (v < BETA ? v * 4.5 : ALPHA * v ** 0.45 - (ALPHA - 1))),
});
