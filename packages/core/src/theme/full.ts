import { FORMATS } from "../color/format";
import { readRgb } from "../color/parse";
import type { ColorInput } from "../color/types";
import { VISIONS } from "../color/vision";
import { checkSpec } from "../config/check";
import { choice, configSpec, either, NAME, number, object, record } from "../config/spec";
import type { Branded, Config, Preset } from "../config/types";
import { presets } from "../presets";
import { addCharts, chartsSpec } from "../recipes/charts";
import { recentRamp } from "../recipes/ramp";
import { pinRamp } from "../recipes/ramp-pin";
import { addScales } from "../recipes/scales";
import { adapt } from "../recipes/vision-fit";
import { widen } from "../recipes/wide";
import { scaleSpecs, visionSpec } from "../toolkit/options";
import { buildAdvised } from "./advice";
import type { Engine } from "./engine";
import { addKit, kitSpecs } from "./kit";
import type { TokenName } from "./names";
import { addPalettes, describePalettes, palettesSpec, withAllPalettes } from "./palettes";
import { addRampPairs } from "./ramps";
import { describe, plan, presetNamed } from "./reuse";
import { review } from "./review";
import { spellModes } from "./spelling";
import { checkTotal } from "./total";
import type { Theme } from "./types";

let engine: Engine | undefined;

/** Made on first use, so that a bundler can drop the solver from a program that does not call it. */
export function fullEngine(): Engine {
  engine ??= {
    spec: configSpec(
      {
        format: choice(...FORMATS),
        gamut: choice("srgb", "p3"),
        scales: record(NAME, either(object(scaleSpecs()), choice(false))),
        scaleMultiplier: number(0, 20),
        charts: chartsSpec(),
        palettes: palettesSpec(),
        ...kitSpecs(),
        check: checkSpec(),
        adaptFor: either(
          choice(...VISIONS, false),
          object({ type: visionSpec(), severity: number(0, 1) }, "type"),
        ),
      },
      choice(...Object.keys(presets)),
    ),
    read: readRgb,
    spell: spellModes,
    promise: addRampPairs,
    review: (solutions) => solutions.forEach(review),
    plan,
    describe,
    addKit(theme, config) {
      addKit(theme, config);
      describePalettes(theme, config);
    },
    share: (config) => withAllPalettes(fullEngine(), config),
    preset: (name) => presetNamed(fullEngine(), name),
    widen(solutions, conditions, media) {
      if (solutions[0].settings.config.gamut !== "p3") return;
      const [light, dark] = spellModes(solutions).map((values, i) => widen(solutions[i], values));
      conditions.push({ media: `${media ? `${media} and ` : ""}(color-gamut: p3)`, light, dark });
    },
    addScales(blueprint, settings) {
      for (const role of blueprint.roles.values()) role.ramp = recentRamp;
      pinRamp(blueprint, settings);
      addScales(blueprint, settings);
      addCharts(blueprint, settings);
      addPalettes(blueprint, settings);
    },
    adapt,
  };
  return engine;
}

/**
 * Solves a light and a dark theme from a config, or from a brand color alone.
 * @throws {HueproofError} for bad input, and for settings that make a promised pair impossible.
 */
export function createTheme(color: ColorInput): Theme<TokenName>;
export function createTheme<const C extends Preset>(config: C & Branded<C>): Theme<TokenName<C>>;
export function createTheme(input: Config | ColorInput): Theme;
export function createTheme(input: Config | ColorInput): Theme {
  checkTotal(fullEngine(), input);
  return buildAdvised(fullEngine(), input);
}
