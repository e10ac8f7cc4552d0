// What the full entry keeps from one theme to the next: all that does not depend on the brand's color.
import { copy } from "../config/copy";
import { type Dialect, flatten, type ValidConfig, type ValidMode } from "../config/merge";
import { type Settings, settingsFor } from "../config/settings";
import type { PresetName } from "../config/types";
import { presets } from "../presets";
import { recent } from "../solver/recent";
import type { Blueprint } from "../solver/types";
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

/**
 * The keys that only recipes read, as they solve. A blueprint is drawn from the config without these, and is kept
 * under all that remains. So it cannot depend on anything that its key lacks, and a new key is safe as it is.
 */
const ONLY_SOLVING = new Set<string>([
  "color",
  "contrast",
  "label",
  "harmony",
  "maxChroma",
  "tint",
  "hueShift",
  "statusHues",
  "surface",
  "surfaceLightness",
  "fillLightness",
  "moreContrast",
  "themes",
] satisfies (keyof ValidConfig | keyof ValidMode)[]);

function shapeOf<T extends object>(config: T): T {
  const shape = {} as T;
  for (const key in config) {
    if (!ONLY_SOLVING.has(key))
      shape[key] = key === "light" || key === "dark" ? shapeOf(config[key] as never) : config[key];
  }
  return shape;
}

/** Text that is the same for equal shapes. */
function keyOf(shape: ValidConfig): string {
  let text = "";
  for (const [key, value] of Object.entries(shape))
    text += `\n${key} ${labels.get(value) ?? JSON.stringify(value)}`;
  // An error names a token's mode only if the modes were written apart, which JSON does not show.
  if (shape.tokens && !labels.has(shape.tokens))
    text += Object.values(shape.tokens).map(({ light, dark }) => light === dark);
  return text;
}

const blueprints = /* @__PURE__ */ recent<string, Blueprint>(16);

/** The blueprint for one mode of a config. Configs of one shape share it. */
export function plan(engine: Engine, { config, mode }: Settings): Blueprint {
  const shape = shapeOf(config);
  return blueprints(mode + keyOf(shape), () => draw(engine, settingsFor(shape, mode)));
}

const outputs = new WeakMap<Blueprint, Output>();

/** `describeOutput`. Filling in a kit's rules takes as long as solving a mode, so a shape's result is copied. */
export function describe(blueprint: Blueprint, config: ValidConfig): Output {
  // The rules may list the named themes.
  if (config.themes) return describeOutput(blueprint, config);
  if (!outputs.has(blueprint)) outputs.set(blueprint, describeOutput(blueprint, shapeOf(config)));
  return copy(outputs.get(blueprint) as Output);
}
