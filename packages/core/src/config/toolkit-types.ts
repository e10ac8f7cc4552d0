import type { ColorInput } from "../color/types";
import type { Vision } from "../color/vision";

/** A space in which to run a scale from one key color to the next. */
export type InterpolationSpace =
  "oklch" | "oklab" | "lch" | "lab" | "cam16" | "hsl" | "hsluv" | "hsv" | "rgb";

/** The line that a scale follows through its key colors. */
export interface PathOptions {
  /** The space in which the keys are joined. Default: `"oklch"`. */
  space?: InterpolationSpace;
  /** Joins the keys with a curve in place of straight lines. Default: `false`. */
  smooth?: boolean;
}

/** A list, named 100, 200, …, or an object that names its own. */
export type Stops = readonly number[] | Readonly<Record<string, number>>;

/** Colors picked from a scale that runs from white through `keys` to black. It takes `ratios` or `tones`. */
export interface ScaleConfig extends PathOptions {
  /** The colors that the scale passes through, in any order. */
  keys?: readonly ColorInput[];
  /** Contrast ratios to the background. A negative one lies on the side of it that has less room. */
  ratios?: Stops;
  /** CIE L* values, 0–100. */
  tones?: Stops;
  /** Scales each ratio's distance from 1. Default: 1. */
  multiplier?: number;
  /** Scales the chroma of the keys, 0–1. Default: 1. */
  saturation?: number;
  /** Gives black or white for a ratio that is out of reach, in place of an error. Default: `false`. */
  clamp?: boolean;
}

/** The config keys that the color toolkit serves. */
export interface ToolkitConfig {
  /** Colors by contrast ratio to each mode's `surface`, as the tokens `<name>-100`, `<name>-200`, …. */
  scales?: Record<string, ScaleConfig | false>;
  /** Multiplies the `multiplier` of every scale of ratios. Default: 1. */
  scaleMultiplier?: number;
  /** Adds `chart-1…N`, 1 to 12 colors that color-blind readers can tell apart. Default: none. */
  charts?: number | false;
  /** Moves the roles' fills apart for one kind of color vision. `severity` is 0–1, and 1 by default. Default: none. */
  adaptFor?: Vision | { type: Vision; severity?: number } | false;
}

/** The numbers from 1 to `N`. */
type UpTo<N, Seen extends unknown[] = [0]> = Seen["length"] extends N | 64
  ? Seen["length"]
  : Seen["length"] | UpTo<N, [...Seen, 0]>;

/** The names under 100, by how many negative ratios share them out. */
type NegativeNames = [never, 50, 33 | 67, 25 | 50 | 75, 20 | 40 | 60 | 80, 17 | 33 | 50 | 67 | 83];

type ListNames<List, Above extends 0[] = [], Below extends 0[] = []> = List extends readonly []
  ?
      | (Above extends [] ? never : `${UpTo<Above["length"]>}00`)
      | (`${Below["length"]}` extends keyof NegativeNames ? NegativeNames[Below["length"]] : number)
  : List extends readonly [infer First extends number, ...infer Rest]
    ? number extends First
      ? number
      : `${First}` extends `-${string}`
        ? ListNames<Rest, Above, [...Below, 0]>
        : ListNames<Rest, [...Above, 0], Below>
    : number;

type StopNames<S> = S extends readonly number[] ? ListNames<S> : Extract<keyof S, string | number>;

type Joined<Scale extends string | number, Stop> = Stop extends "DEFAULT"
  ? `${Scale}`
  : `${Scale}-${Extract<Stop, string | number>}`;

type ScaleNames<Scales> = {
  [Name in keyof Scales & (string | number)]: Scales[Name] extends { ratios: infer S } | { tones: infer S }
    ? Joined<Name, StopNames<S>>
    : Scales[Name] extends false
      ? never
      : `${Name}-${string}`;
}[keyof Scales & (string | number)];

/** The token names that `scales` and `charts` add to a config. A pattern stands for those that its type hides. */
export type ToolkitTokenName<C> =
  | (C extends { scales: infer Scales } ? ScaleNames<Scales> : never)
  | (C extends { charts: infer N extends number } ? `chart-${number extends N ? number : UpTo<N>}` : never);
