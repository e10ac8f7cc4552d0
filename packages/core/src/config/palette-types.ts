import type { ColorInput } from "../color/types";

/** An app's own ramp, such as `brand-50` to `brand-900`. */
export interface PaletteConfig {
  /** The role whose hue the palette takes. `false` keeps its colors. */
  role?: string | false;
  /** The palette's colors today, by step. Under the name of one of Tailwind's palettes, they replace those steps. */
  steps?: Record<string | number, ColorInput>;
}

type Step = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950;

// biome-ignore format: the colors, and then the grays
export type TailwindPalette =
  | "red" | "orange" | "amber" | "yellow" | "lime" | "green" | "emerald" | "teal" | "cyan" | "sky" | "blue" | "indigo" | "violet" | "purple" | "fuchsia" | "pink" | "rose"
  | "slate" | "gray" | "zinc" | "neutral" | "stone" | "mauve" | "olive" | "mist" | "taupe";

type StepsOf<Name, Palette> =
  | (Name extends TailwindPalette ? Step : never)
  | (Palette extends { steps: infer Steps } ? keyof Steps & (string | number) : never);

/** The token names that `palettes` adds to a config. */
export type PaletteTokenName<C> = C extends { palettes: infer Palettes }
  ? { [Name in keyof Palettes & string]: `${Name}-${StepsOf<Name, Palettes[Name]>}` }[keyof Palettes & string]
  : never;
