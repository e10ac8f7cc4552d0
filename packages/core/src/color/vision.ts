import { clamp } from "./math";
import { type Lab, linearToLab } from "./oklab";
import { LINEAR, type Rgb } from "./rgb";

/** A 3 × 3 matrix on linear RGB, row by row. */
export type Matrix = readonly number[];

/** Protanopia, deuteranopia and tritanopia: Machado, Oliveira and Fernandes (2009), at severity 1. */
export const DICHROMACIES: readonly Matrix[] = [
  [0.1523, 1.0526, -0.2049, 0.1145, 0.7863, 0.0992, -0.0039, -0.0481, 1.052],
  [0.3673, 0.8606, -0.228, 0.2801, 0.6725, 0.0474, -0.0118, 0.0429, 0.9689],
  [1.2555, -0.0767, -0.1788, -0.0784, 0.9308, 0.1476, 0.0047, 0.6914, 0.3039],
];

/** A color in OKLab as it is seen through a matrix. */
export function seenAs(color: Rgb, m: Matrix): Lab {
  const r = LINEAR[(color >> 16) & 255];
  const g = LINEAR[(color >> 8) & 255];
  const b = LINEAR[color & 255];
  return linearToLab(
    clamp(m[0] * r + m[1] * g + m[2] * b),
    clamp(m[3] * r + m[4] * g + m[5] * b),
    clamp(m[6] * r + m[7] * g + m[8] * b),
  );
}

export const VISIONS = ["protanopia", "deuteranopia", "tritanopia", "achromatopsia"] as const;

/** No red cones, no green cones, no blue cones, or no color vision at all. */
export type Vision = (typeof VISIONS)[number];
