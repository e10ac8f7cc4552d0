// What the full entry keeps from one theme to the next: all that does not depend on the brand's color.
import { type Dialect, flatten, type ValidConfig } from "../config/merge";
import type { Settings } from "../config/settings";
import type { ModeName, PresetName } from "../config/types";
import { presets } from "../presets";
import type { Blueprint } from "../solver/blueprint";
import type { Engine } from "./engine";
import { describeOutput } from "./output";
import { draw } from "./plan";
import type { Output } from "./types";

const validPresets = new Map<string, ValidConfig>();

/** A short name for each group of settings in a built-in preset. They are frozen, so the name stays true. */
const labels = new Map<unknown, string>();

function freeze<T>(value: T): T {
  if (typeof value === "object") Object.values(Object.freeze(value) as object).forEach(freeze);
  return value;
}

export function presetNamed(dialect: Dialect, name: string): ValidConfig {
  let preset = validPresets.get(name);
  if (!preset) {
    preset = freeze(flatten(dialect, presets[name as PresetName]));
    validPresets.set(name, preset);
    for (const [key, group] of Object.entries(preset))
      if (typeof group === "object") labels.set(group, `${name}.${key}`);
  }
  return preset;
}

/** Text that is the same for equal settings. */
const keyOf = (settings: unknown[]): string =>
  settings
    .map((value) => (value === undefined ? "" : (labels.get(value) ?? JSON.stringify(value))))
    .join("\n");

const MOST_KEPT = 16;

function kept<T>(cache: Map<string, T>, key: string, make: () => T): T {
  let value = cache.get(key);
  if (!value) {
    if (cache.size === MOST_KEPT) cache.clear();
    value = make();
    cache.set(key, value);
  }
  return value;
}

/** The keys that change which tokens there are, or how they are made. */
const SHAPING = [
  "colors",
  "variants",
  "tokens",
  "pairs",
  "ramps",
  "scales",
  "charts",
  "palettes",
  "rename",
  "vars",
] as const;

const standard: Partial<Record<ModeName, Blueprint>> = {};
const blueprints = new Map<string, Blueprint>();

/** The blueprint for one mode of a config. Configs that shape their tokens alike share one. */
export function plan(engine: Engine, settings: Settings): Blueprint {
  const { config, mode, saturation } = settings;
  const { light, dark, prefix, separator, scaleMultiplier, tokens = {} } = config;
  if (!(SHAPING.some((key) => key in config) || light?.colors || dark?.colors)) {
    standard[mode] ??= draw(engine, settings);
    return standard[mode];
  }
  // An error names a token's mode only if the modes were written apart.
  const apart = labels.has(tokens) || Object.values(tokens).map((value) => value.light === value.dark);
  const shape = [mode, light?.colors, dark?.colors, prefix, separator, saturation, scaleMultiplier, apart];
  return kept(blueprints, keyOf([...shape, ...SHAPING.map((key) => config[key])]), () =>
    draw(engine, settings),
  );
}

/** The keys from which an output is made, beside those that shape the blueprint. */
const NAMING = [
  "darkMode",
  "format",
  "prefix",
  "separator",
  "namespace",
  "layer",
  "lean",
  "selector",
  "rules",
  "modularScale",
  "themeController",
] as const;

const outputs = new WeakMap<Blueprint, [key: string, output: Output]>();

/** `describeOutput`. Filling in a kit's rules takes as long as solving a mode, so the last result is copied. */
export function describe(blueprint: Blueprint, config: ValidConfig): Output {
  if (config.themes) return describeOutput(blueprint, config);
  const key = keyOf(NAMING.map((name) => config[name]));
  let last = outputs.get(blueprint);
  if (last?.[0] !== key) {
    last = [key, describeOutput(blueprint, config)];
    outputs.set(blueprint, last);
  }
  const [, output] = last;
  const rules = { ...output.rules };
  for (const selector in rules) rules[selector] = { ...rules[selector] };
  return {
    ...output,
    roles: [...output.roles],
    names: { ...output.names },
    vars: { ...output.vars },
    rules,
    ...(output.standsFor && { standsFor: { ...output.standsFor } }),
  };
}
