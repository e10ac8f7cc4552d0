// Color vision deficiencies of any severity, as matrices on linear RGB.
import { clamp, lerp } from "../color/math";
import { fromChannels, LINEAR, type Rgb, toGamma, WHITE } from "../color/rgb";
import { DICHROMACIES, type Matrix, VISIONS, type Vision } from "../color/vision";
import { weigh } from "../color/wcag";

/**
 * Machado, Oliveira and Fernandes (2009), at severities 0.1 to 0.9, in the order of `DICHROMACIES`. They do not
 * lie on a line from normal vision to the dichromacy: half of a protanomaly already does two thirds of the harm.
 */
const ANOMALIES: readonly (readonly Matrix[])[] = [
  // Protanomaly
  [
    [0.8562, 0.182, -0.0382, 0.0293, 0.9551, 0.0155, -0.0029, -0.0016, 1.0044],
    [0.7348, 0.3349, -0.0696, 0.0518, 0.9192, 0.029, -0.0049, -0.0042, 1.0091],
    [0.6303, 0.4656, -0.096, 0.0692, 0.89, 0.0408, -0.0063, -0.0077, 1.014],
    [0.539, 0.5793, -0.1184, 0.0825, 0.8661, 0.0513, -0.0071, -0.012, 1.0191],
    [0.4581, 0.6796, -0.1376, 0.0928, 0.8463, 0.0609, -0.0075, -0.0168, 1.0243],
    [0.3855, 0.769, -0.1545, 0.1005, 0.8298, 0.0697, -0.0074, -0.0222, 1.0296],
    [0.3196, 0.8496, -0.1693, 0.1062, 0.816, 0.0778, -0.007, -0.0281, 1.0351],
    [0.2594, 0.923, -0.1824, 0.1103, 0.8043, 0.0854, -0.0063, -0.0343, 1.0406],
    [0.2039, 0.9903, -0.1942, 0.113, 0.7945, 0.0925, -0.0052, -0.041, 1.0463],
  ],
  // Deuteranomaly
  [
    [0.8664, 0.1777, -0.0441, 0.0496, 0.9391, 0.0114, -0.0035, 0.0072, 0.9962],
    [0.7607, 0.3191, -0.0798, 0.0906, 0.8893, 0.0201, -0.006, 0.0133, 0.9927],
    [0.6754, 0.4339, -0.1093, 0.1253, 0.8478, 0.0269, -0.008, 0.0186, 0.9894],
    [0.6055, 0.5286, -0.1341, 0.1553, 0.8124, 0.0323, -0.0094, 0.0232, 0.9862],
    [0.5475, 0.6078, -0.1553, 0.1817, 0.7817, 0.0366, -0.0104, 0.0273, 0.9831],
    [0.4989, 0.6747, -0.1736, 0.2052, 0.7549, 0.0399, -0.0111, 0.031, 0.9802],
    [0.4578, 0.7319, -0.1897, 0.2264, 0.731, 0.0426, -0.0116, 0.0343, 0.9773],
    [0.4228, 0.7811, -0.2039, 0.2458, 0.7096, 0.0446, -0.0118, 0.0374, 0.9744],
    [0.393, 0.8236, -0.2166, 0.2636, 0.6902, 0.0462, -0.0119, 0.0403, 0.9716],
  ],
  // Tritanomaly
  [
    [0.9267, 0.0925, -0.0192, 0.0212, 0.9645, 0.0143, 0.0084, 0.0548, 0.9367],
    [0.8957, 0.1333, -0.029, 0.03, 0.9454, 0.0246, 0.013, 0.1047, 0.8823],
    [0.9059, 0.1278, -0.0337, 0.0269, 0.9413, 0.0319, 0.0134, 0.1483, 0.8383],
    [0.948, 0.0895, -0.0375, 0.0144, 0.9468, 0.0388, 0.0109, 0.194, 0.7952],
    [1.0173, 0.027, -0.0443, -0.0061, 0.9585, 0.0476, 0.0064, 0.2487, 0.7449],
    [1.105, -0.0466, -0.0584, -0.0321, 0.9716, 0.0605, 0.0013, 0.3179, 0.6807],
    [1.1932, -0.1098, -0.0834, -0.0585, 0.9794, 0.0791, -0.0023, 0.4035, 0.5989],
    [1.2577, -0.1396, -0.1181, -0.078, 0.9754, 0.1026, -0.0033, 0.5012, 0.5021],
    [1.2789, -0.1253, -0.1535, -0.0847, 0.9577, 0.1271, -0.001, 0.6012, 0.3998],
  ],
];

const NORMAL: Matrix = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function matrixFor(vision: Vision, severity = 1): Matrix {
  const index = VISIONS.indexOf(vision);
  const table =
    vision === "achromatopsia"
      ? [NORMAL, NORMAL.map((_, i) => weigh(NORMAL[i % 3], NORMAL[3 + (i % 3)], NORMAL[6 + (i % 3)]))]
      : [NORMAL, ...ANOMALIES[index], DICHROMACIES[index]];
  const place = severity * (table.length - 1);
  const [below, above] = [table[Math.floor(place)], table[Math.ceil(place)]];
  return below.map((value, i) => lerp(value, above[i], place % 1));
}

/** Linear light through a matrix, clipped as a screen clips it. */
export const transform = (m: Matrix, [r, g, b]: readonly number[]): number[] =>
  [0, 3, 6].map((row) => clamp(m[row] * r + m[row + 1] * g + m[row + 2] * b));

/** The 8-bit color that shows normal vision what a color looks like through a matrix. Its alpha stays. */
export function simulated(color: Rgb, matrix: Matrix): Rgb {
  const light = [16, 8, 0].map((shift) => LINEAR[(color >> shift) & 255]);
  return fromChannels(transform(matrix, light).map((value) => toGamma(value) * 255)) | (color & ~WHITE);
}
