import type { Settings } from "../config/settings";
import type { ModeName } from "../config/types";
import { Blueprint } from "../solver/blueprint";
import { declareTokens, defineTokens } from "./custom";
import type { Engine } from "./engine";
import { addPairs } from "./extra-pairs";
import { addRampPairs } from "./ramps";
import { addRivals, addStandardTokens } from "./standard";

/** The keys that change which tokens there are, or how they are made. */
const SHAPING = ["colors", "variants", "tokens", "pairs", "ramps", "scales", "charts", "rename", "vars"];

const standard: Partial<Record<ModeName, Blueprint>> = {};

/** Without `isEager`, the pairs that yield are only measured, and no token moves for them. */
export function draw(engine: Engine, settings: Settings, isEager = true): Blueprint {
  const blueprint = new Blueprint(settings.mode);
  addStandardTokens(blueprint, settings);
  engine.addScales?.(blueprint, settings, engine.read);
  declareTokens(blueprint, settings);
  defineTokens(blueprint, settings, engine.read);
  addPairs(blueprint, settings, isEager);
  addRampPairs(blueprint);
  addRivals(blueprint);
  return blueprint;
}

/** The blueprint for one mode of a config. Configs that keep the standard tokens all share one. */
export function plan(engine: Engine, settings: Settings): Blueprint {
  const { config, mode } = settings;
  if (SHAPING.some((key) => key in config) || config.light?.colors || config.dark?.colors)
    return draw(engine, settings);
  standard[mode] ??= draw(engine, settings);
  return standard[mode];
}
