export const hex = (color: number) => `#${color.toString(16).padStart(6, "0")}`;

/** The same `count` colors for the same seed, spread evenly over sRGB (a linear congruential generator). */
export function randomColors(count: number, seed = 1) {
  let state = seed;
  return Array.from({ length: count }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return hex(state >>> 8);
  });
}

const LEVELS = Array.from({ length: 256 }, (_, level) => level);

export const GRAYS = LEVELS.map((level) => hex(level * 0x010101));

/** The twelve edges of the sRGB cube. */
export const CUBE_EDGES = [0, 8, 16].flatMap((shift) => {
  const [a, b] = [0, 8, 16].filter((other) => other !== shift).map((other) => 255 << other);
  return [0, a, b, a | b].flatMap((corner) => LEVELS.map((level) => hex(corner | (level << shift))));
});
