import { fail, show } from "../error";
import { MOST_PRESETS, type Spec } from "./spec";
import type { Between, Derived, ModeConfig, Preset, Ratio, TokenValue } from "./types";
import { isSettings, joinPath, type ReadColor, validate } from "./validate";

/** The forms in which the validator returns the keys that have a shorthand. */
interface Spread {
  contrast?: { text?: Ratio; label?: Ratio };
  tint?: { surface?: number; foreground?: number };
}

export type ValidMode = Omit<ModeConfig, keyof Spread> & Spread;

/** A config after validation. It is itself a valid config. */
export interface ValidConfig extends Omit<Preset, keyof Spread | "tokens" | "light" | "dark">, Spread {
  tokens?: Record<string, { light?: TokenValue; dark?: TokenValue }>;
  light?: ValidMode;
  dark?: ValidMode;
}

/** What an entry of the package accepts: its keys, its ways to write a color, and the presets that it knows by name. */
export interface Dialect {
  spec: Spec;
  read: ReadColor;
  preset?(name: string): ValidConfig;
}

export const isDerived = (value: unknown): value is Derived => isSettings(value) && "from" in value;

export const isBetween = (value: unknown): value is Between => isSettings(value) && "between" in value;

/** Objects merge deeply. Anything else replaces what was there, and so does one kind of variant another. */
export function merge<T>(base: T, over: T): T {
  if (!isSettings(base) || !isSettings(over) || isBetween(base) !== isBetween(over)) return over;
  const result: Record<string, unknown> = { ...base };
  for (const key of Object.keys(over)) {
    if (over[key] === undefined || key === "__proto__") continue;
    result[key] = Object.hasOwn(base, key) ? merge(base[key], over[key]) : over[key];
  }
  return result as T;
}

/** Merges one whole config over another. A role that is set wins over a token of its name from below. */
function stack(base: ValidConfig, over: ValidConfig): ValidConfig {
  if (!base.tokens || !over.colors) return merge(base, over);
  const tokens = { ...base.tokens };
  for (const [role, value] of Object.entries(over.colors)) {
    if (value !== false && Object.hasOwn(tokens, role))
      for (const name of [role, `${role}-foreground`]) delete tokens[name];
  }
  return merge<ValidConfig>({ ...base, tokens }, over);
}

/** Validates a config and merges its presets under it. */
export function flatten(
  dialect: Dialect,
  input: unknown,
  path = "",
  depth = 0,
  seen = { count: 0 },
): ValidConfig {
  const DEEPEST_PRESET = 16;
  if (depth > DEEPEST_PRESET || seen.count++ > MOST_PRESETS)
    fail("limit", path, `a config has at most ${MOST_PRESETS} presets in all, ${DEEPEST_PRESET} deep.`);
  if (depth && typeof input === "string") return dialect.preset?.(input) as ValidConfig;
  const config = validate(dialect.spec, input, path, dialect.read) as ValidConfig;
  if (!config.presets) return config;
  const { presets, ...own } = config;
  const layers = presets.map((preset, index) =>
    flatten(dialect, preset, joinPath(path, `presets.${index}`), depth + 1, seen),
  );
  return [...layers, own].reduce(stack);
}

/** One stylesheet serves every named theme, so they cannot differ in these. */
const SHEET_KEYS = [
  "darkMode",
  "themeController",
  "format",
  "prefix",
  "separator",
  "rename",
  "namespace",
  "layer",
  "lean",
  "selector",
  "modeAttribute",
] as const;

/** The whole config of a named theme, from what the user wrote for it. */
export function inherit(dialect: Dialect, parent: ValidConfig, written: Preset): ValidConfig {
  const own = flatten(dialect, written);
  const base = { ...parent };
  delete base.themes;
  if (own.color !== undefined) {
    for (const mode of ["light", "dark"] as const) {
      if (base[mode]) base[mode] = { ...base[mode], color: undefined };
    }
  }
  for (const key of [...SHEET_KEYS, "themes", "check"] as const) {
    if (key in own && JSON.stringify(own[key]) !== JSON.stringify(base[key])) {
      const preset = !(key in written) && written.presets?.find((one) => key in flatten(dialect, one, "", 1));
      const subject = preset ? `${key}, as ${show(preset)} does` : "this";
      fail(
        "invalid-value",
        preset ? "presets" : key,
        `a named theme cannot set ${subject}. Move it to the top level.`,
      );
    }
  }
  return stack(base, own);
}
