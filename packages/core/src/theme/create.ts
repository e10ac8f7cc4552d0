import { toHex } from "../color/rgb";
import { copy } from "../config/copy";
import { flatten, inherit, type ValidConfig } from "../config/merge";
import { settingsFor, toRatio } from "../config/settings";
import type { Config, ModeName } from "../config/types";
import { isSettings, joinPath } from "../config/validate";
import { fail, HueproofError } from "../error";
import { partErrorsFromLinks } from "../recipes/errors";
import { LazySolution } from "../solver/solution";
import type { Blueprint, Solution, Wishes } from "../solver/types";
import { CONTRACT_VERSION } from "./contract";
import type { Engine } from "./engine";
import { describeOutput } from "./output";
import { draw } from "./plan";
import { noteStates } from "./states";
import type { Condition, Theme } from "./types";
import { waive } from "./waivers";

function solveMode(engine: Engine, config: ValidConfig, mode: ModeName, least?: number): Solution {
  const settings = settingsFor(config, mode, least);
  const solveFor = (blueprint: Blueprint): Solution => {
    const solve = (wishes?: Wishes): Solution => {
      const solution = new LazySolution(blueprint, settings, engine.read, wishes);
      for (const token of blueprint.emitted) solution.get(token);
      partErrorsFromLinks(solution);
      return solution;
    };
    return engine.adapt ? engine.adapt(solve) : solve();
  };
  const blueprint = (engine.plan ?? draw)(engine, settings);
  try {
    return solveFor(blueprint);
  } catch (error) {
    // A pair that yields is never the cause of an error, even by what it moves or has solved first.
    if (!(error instanceof HueproofError)) throw error;
    return solveFor(draw(engine, settings, false));
  }
}

function solveModes(engine: Engine, config: ValidConfig, least?: number): Solution[] {
  const light = solveMode(engine, config, "light", least);
  try {
    return [light, solveMode(engine, config, "dark", least)];
  } catch (error) {
    // Settings that suit only a light page are no fault in a theme that has no dark mode.
    if (config.darkMode === false && (error as HueproofError).code === "contrast") return [light, light];
    throw error;
  }
}

const inHex = (solutions: Solution[]): Record<string, string>[] =>
  solutions.map((solution) =>
    Object.fromEntries(solution.blueprint.emitted.map((token) => [token.name, toHex(solution.get(token))])),
  );

function solveTheme(engine: Engine, input: Config, config: ValidConfig): Theme {
  const { spell = inHex, describe = describeOutput } = engine;
  const solutions = solveModes(engine, config);
  const distinct = [...new Set(solutions)];
  const waived = distinct.flatMap(waive);
  distinct.forEach(noteStates);
  engine.review?.(distinct);
  const notes = distinct.flatMap((solution) => [...solution.notes, ...solution.misses]);
  const conditions: Condition[] = [];
  engine.widen?.(solutions, conditions);
  if (config.moreContrast) {
    const media = "(prefers-contrast: more)";
    const stronger = solveModes(engine, config, toRatio(config.moreContrast));
    notes.push(...stronger.flatMap(({ misses }) => misses));
    const [light, dark] = spell(stronger);
    conditions.push({ media, light, dark });
    engine.widen?.(stronger, conditions, media);
  }
  const [light, dark] = spell(solutions);
  const theme: Theme = {
    config: input,
    light,
    dark,
    themes: {},
    notes,
    conditions,
    output: describe(solutions[0].blueprint, config),
    contract: { version: CONTRACT_VERSION, waived },
  };
  engine.addKit?.(theme, config);
  return theme;
}

/** `createTheme`, for either entry point. */
export function buildTheme(engine: Engine, colorOrConfig: unknown): Theme {
  const input = (isSettings(colorOrConfig) ? colorOrConfig : { color: colorOrConfig }) as unknown as Config;
  const flat = flatten(engine, input);
  delete flat.check;
  const config = engine.share?.(flat) ?? flat;
  if (config.color === undefined)
    fail("invalid-color", "color", 'the brand color is required, such as "#635bff".');
  const theme = solveTheme(engine, input, config);

  for (const [name, own] of Object.entries(config.themes ?? {})) {
    const path = `themes.${name}`;
    if (/^(light|dark)$/i.test(name))
      fail("invalid-name", path, `"${name}" is a mode. Choose another name for the theme.`);
    try {
      const whole = inherit(engine, config, own);
      theme.themes[name] = solveTheme(engine, whole as Config, whole);
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      fail(error.code, joinPath(path, error.path), error.message.slice(error.path.length + 2));
    }
  }
  // Last, as only now is all of it known to be valid.
  theme.config = copy(input);
  delete theme.config.check;
  return theme;
}
