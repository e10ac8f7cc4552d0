import type { Settings } from "../config/settings";
import { Draft } from "../solver/blueprint";
import type { Blueprint } from "../solver/types";
import { declareTokens, defineTokens } from "./custom";
import type { Engine } from "./engine";
import { addPairs } from "./extra-pairs";
import { addRivals, addStandardTokens } from "./standard";
import { addYieldingTokens } from "./yielding";

/** Without `isEager`, the pairs that yield are only measured, and no token moves for them. */
export function draw(engine: Engine, settings: Settings, isEager = true): Blueprint {
  const blueprint = new Draft(settings.mode);
  addStandardTokens(blueprint, settings);
  engine.addScales?.(blueprint, settings, engine.read);
  declareTokens(blueprint, settings);
  addYieldingTokens(blueprint, settings);
  defineTokens(blueprint, settings, engine.read);
  addPairs(blueprint, settings, isEager);
  engine.promise?.(blueprint);
  addRivals(blueprint);
  return blueprint;
}
