import { readRgb } from "../color/parse";
import { toHex } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { isSettings } from "../config/validate";
import { fail, show } from "../error";
import { suggest } from "../suggest";
import { tone } from "./mappings";

/** Makes one color of a palette from its base color and a key. */
export type Mapping<Key = number> = (color: string, key: Key) => string;

/** A family of colors, looked up by key. */
export type Palette<Key = number> = (key: Key) => string;

function checkFunction(value: unknown, path: string): void {
  if (typeof value !== "function") fail("invalid-value", path, `${show(value)} is not a function.`);
}

function bind<Key>(input: ColorInput, mapping: Mapping<Key>, path: string): Palette<Key> {
  const hex = toHex(readRgb(input, path));
  checkFunction(mapping, "mapping");
  return (key) => mapping(typeof input === "string" ? input : hex, key);
}

/** The palette of a color. Without a mapping its keys are tones, CIE L* from 0 to 100. */
export function palette(color: ColorInput): Palette;
export function palette<Key = number>(color: ColorInput, mapping?: Mapping<Key>): Palette<Key>;
export function palette(color: ColorInput, mapping: Mapping = tone): Palette {
  return bind(color, mapping, "");
}

export interface SchemeOptions<Key = number> {
  /** The mapping of every palette. Default: `tone`. */
  mapping?: Mapping<Key>;
}

/** Makes a palette of each color, and gives what `assign` picks from them. */
export function schemeOf<Name extends string, Roles, Key = number>(
  colors: Readonly<Record<Name, ColorInput>>,
  assign: (palettes: Record<Name, Palette<Key>>) => Roles,
  options: SchemeOptions<Key> = {},
): Roles {
  checkFunction(assign, "assign");
  if (!isSettings(options as unknown)) fail("invalid-value", "options", "write them as { mapping }.");
  const { mapping = tone as Mapping<unknown>, ...unknown } = options;
  for (const key of Object.keys(unknown)) {
    fail("unknown-key", key, `${show(key)} is not a setting.${suggest(key, ["mapping"])}`);
  }
  const palettes = Object.entries<ColorInput>(colors).map(([name, color]) => [
    name,
    bind(color, mapping, name),
  ]);
  return assign(Object.fromEntries(palettes));
}
