import type { ColorInput } from "../color/types";
import { isSettings } from "../config/validate";
import { type Palette, type SchemeOptions, schemeOf } from "../toolkit/scheme";
import { type Harmony, harmony } from "./harmony";

/** Makes a palette of each color, and gives what `assign` picks from them. One color stands for its `harmony`. */
export function scheme<Roles, Key = number>(
  color: ColorInput,
  assign: (palettes: Record<keyof Harmony, Palette<Key>>) => Roles,
  options?: SchemeOptions<Key>,
): Roles;
export function scheme<Name extends string, Roles, Key = number>(
  colors: Readonly<Record<Name, ColorInput>>,
  assign: (palettes: Record<Name, Palette<Key>>) => Roles,
  options?: SchemeOptions<Key>,
): Roles;
export function scheme<Roles>(
  colors: ColorInput | Record<string, ColorInput>,
  assign: (palettes: Record<string, Palette>) => Roles,
  options?: SchemeOptions,
): Roles {
  const named = isSettings(colors) ? (colors as Record<string, ColorInput>) : harmony(colors);
  return schemeOf(named, assign, options);
}
