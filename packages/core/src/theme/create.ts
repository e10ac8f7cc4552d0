import { toHex } from "../color/rgb";
import { flatten, inherit, type ValidConfig } from "../config/merge";
import { settingsFor, toRatio } from "../config/settings";
import type { Config, ModeName } from "../config/types";
import { isSettings, joinPath } from "../config/validate";
import { fail, HueproofError } from "../error";
import type { Engine, Wishes } from "./engine";
import { describeOutput } from "./output";
import { plan } from "./plan";
import { type Shared, Solution } from "./solution";
import type { Condition, Theme } from "./types";

function solveMode(
  engine: Engine,
  config: ValidConfig,
  mode: ModeName,
  shared: Shared,
  least?: number,
): Solution {
  const settings = settingsFor(config, mode, least);
  const blueprint = plan(engine, settings);
  const solve = (wishes?: Wishes): Solution => {
    const solution = new Solution(blueprint, settings, shared, wishes);
    for (const token of blueprint.emitted) solution.get(token);
    return solution;
  };
  return engine.adapt ? engine.adapt(solve) : solve();
}

function solveModes(engine: Engine, config: ValidConfig, shared: Shared, least?: number): Solution[] {
  const light = solveMode(engine, config, "light", shared, least);
  try {
    return [light, solveMode(engine, config, "dark", shared, least)];
  } catch (error) {
    // Settings that suit only a light page are no fault in a theme that has no dark mode.
    if (config.darkMode === false && (error as HueproofError).code === "contrast") return [light, light];
    throw error;
  }
}

function spellAll(engine: Engine, solution: Solution): Record<string, string> {
  const { blueprint, settings } = solution;
  const { format = "hex" } = settings.config;
  const spell = format === "hex" ? toHex : (engine.spell as NonNullable<Engine["spell"]>);
  blueprint.template ??= Object.fromEntries(blueprint.emitted.map(({ name }) => [name, ""]));
  const values = { ...blueprint.template };
  for (const token of blueprint.emitted) values[token.name] = spell(solution.get(token), format);
  return values;
}

function solveTheme(engine: Engine, input: Config, config: ValidConfig, shared: Shared): Theme {
  const solutions = solveModes(engine, config, shared);
  const notes = [...new Set(solutions)].flatMap((solution) => [...solution.notes, ...solution.misses]);
  const conditions: Condition[] = [];
  const spell = (solution: Solution): Record<string, string> => spellAll(engine, solution);
  const { widen } = config.gamut === "p3" ? engine : {};
  const wide = widen && ((solution: Solution) => widen(solution, spell(solution)));
  const addCondition = (media: string, [light, dark]: Record<string, string>[]): number =>
    conditions.push({ media, light, dark });

  if (wide) addCondition("(color-gamut: p3)", solutions.map(wide));
  if (config.moreContrast) {
    const stronger = solveModes(engine, config, shared, toRatio(config.moreContrast));
    notes.push(...stronger.flatMap(({ misses }) => misses));
    addCondition("(prefers-contrast: more)", stronger.map(spell));
    if (wide) addCondition("(prefers-contrast: more) and (color-gamut: p3)", stronger.map(wide));
  }
  const [light, dark] = solutions.map(spell);
  return {
    config: input,
    light,
    dark,
    themes: {},
    notes,
    conditions,
    output: describeOutput(solutions[0].blueprint, config),
  };
}

/** `createTheme`, for either entry point. */
export function buildTheme(engine: Engine, colorOrConfig: unknown): Theme {
  const input = (isSettings(colorOrConfig) ? colorOrConfig : { color: colorOrConfig }) as unknown as Config;
  const config = flatten(engine, input);
  if (config.color === undefined)
    fail("invalid-color", "color", 'the brand color is required, such as "#635bff".');
  const theme = solveTheme(engine, input, config, { read: engine.read, ramps: new Map() });

  for (const [name, own] of Object.entries(config.themes ?? {})) {
    const path = `themes.${name}`;
    if (/^(light|dark)$/i.test(name))
      fail("invalid-name", path, `"${name}" is a mode. Choose another name for the theme.`);
    try {
      const whole = inherit(config, flatten(engine, own));
      theme.themes[name] = solveTheme(engine, whole as Config, whole, {
        read: engine.read,
        ramps: new Map(),
      });
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      fail(error.code, joinPath(path, error.path), error.message.slice(error.path.length + 2));
    }
  }
  return theme;
}
