// The names of a theme's tokens, as types.
import type { PaletteTokenName } from "../config/palette-types";
import type { ToolkitTokenName } from "../config/toolkit-types";
import type { presets } from "../presets";
import type { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS, ROLES } from "./contract";

type Steps = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

type Named = typeof presets;

/** A config and its presets, as a union. Presets nested deeper than `Depth` allows are not followed. */
type Layers<C, Depth = [0, 0, 0, 0]> = C extends keyof Named
  ? Named[C]
  :
      | C
      | (Depth extends [0, ...infer Rest]
          ? C extends { presets: readonly (infer Preset)[] }
            ? Layers<Preset, Rest>
            : never
          : never);

type At<C, Key extends string> = C extends unknown
  ? Key extends keyof C
    ? NonNullable<C[Key]>
    : never
  : never;
type Keys<T> = T extends unknown ? `${keyof T & (string | number)}` : never;
type Removed<T> = T extends unknown
  ? { [Name in keyof T]: T[Name] extends false ? Name : never }[keyof T]
  : never;
type Kept<T> = T extends unknown ? Exclude<Keys<T>, Removed<T>> : never;

type Colors<L> = At<L | At<L, "light" | "dark">, "colors">;

type Role<C, L> =
  Exclude<(typeof ROLES)[number] | Keys<Colors<L>>, Removed<Colors<L>>> | Kept<At<C, "colors">>;

type DropUntil<List, First> = List extends [First, ...unknown[]]
  ? List
  : List extends [unknown, ...infer Rest]
    ? DropUntil<Rest, First>
    : [];
type TakeUntil<List, Last> = List extends [infer Head extends number, ...infer Rest]
  ? Head | (Head extends Last ? never : TakeUntil<Rest, Last>)
  : never;
type Or<T, Fallback> = [T] extends [never] ? Fallback : number extends T ? Fallback : T;

type Step<Ramps> = [Ramps] extends [never]
  ? Steps[number]
  : [Ramps] extends [false]
    ? never
    : TakeUntil<DropUntil<Steps, Or<At<Ramps, "from">, 50>>, Or<At<Ramps, "to">, 950>>;

type RampVariant<Ramps> =
  | Step<Ramps>
  | (true extends At<Ramps, "labels"> ? `${Step<Ramps>}-foreground` : never)
  | (true extends At<Ramps, "tones"> ? `tone-${1 | 2 | 3 | 4}` : never);

type Variant<L> =
  Exclude<keyof typeof ROLE_TOKENS, "DEFAULT"> | RampVariant<At<L, "ramps">> | Keys<At<L, "variants">>;

type Toolkit<L> = L extends unknown ? ToolkitTokenName<L> | PaletteTokenName<L> : never;

type Names<C, L> =
  | keyof typeof PAGE_TOKENS
  | keyof typeof PRODUCT_TOKENS
  | "brand"
  | `harmony-${"a" | "b" | "c" | "d"}`
  | Role<C, L>
  | `${Role<C, L>}-${Variant<L>}`
  | Keys<At<L, "tokens">>
  | Toolkit<L>;

/** The names of the tokens that a config gives: by default, the standard ones. */
export type TokenName<C = Record<never, never>> = Names<C, Layers<C>>;
