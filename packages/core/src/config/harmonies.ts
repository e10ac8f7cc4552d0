/** Hue offsets from the brand, in OKLCH degrees. */
export const HARMONIES = {
  accented: [30, -30, 180],
  analogous: [30, -30],
  complementary: [180],
  "split-complementary": [150, 210],
  triadic: [120, 240],
  tetradic: [30, 180, 210],
  square: [90, 180, 270],
  rectangle: [60, 180, 240],
  aurelian: [137.5, 275],
  "bi-polar": [90],
  retrograde: [-120, 120],
  drift: [34.4, 68.8, 103.1],
  "double-split": [150, 210, 30, 330],
  monochromatic: [],
} satisfies Record<string, number[]>;

export type HarmonyName = keyof typeof HARMONIES;
