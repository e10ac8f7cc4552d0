/** A parsed color. `space` is a colorjs.io id such as `srgb`, `oklch` or `p3`. */
export interface Color {
  space: string;
  coords: [number, number, number];
  alpha: number;
}

/** A CSS Color 4 string, hex with `#`, `0x` or neither, `[r, g, b]` in 0–255 with an optional alpha in 0–1, a number such as `0xff6666`, or a parsed color. */
export type ColorInput = string | number | readonly number[] | Color;

export type Notation = "rgb" | "hsl" | "oklch" | "oklab" | "lab" | "lch" | "p3";

/** A `-raw` format leaves out the function around the values: `99 91 255`. */
export type Format = "hex" | Notation | `${Notation}-raw`;
