// The config key `scales`.
import type { Rgb } from "../color/rgb";
import { MARGIN } from "../color/wcag";
import { checkName } from "../config/names";
import type { Settings } from "../config/settings";
import { fail } from "../error";
import type { Blueprint, Solution, Token } from "../solver/types";
import {
  atRatio,
  atTone,
  limitOn,
  outOfReach,
  planScale,
  type Scale,
  type Stop,
} from "../toolkit/contrast-scale";

function onSurface(solution: Solution, token: string, { line, clamp }: Scale, { value, path }: Stop): Rgb {
  const surface = solution.get(solution.surface);
  const problem = outOfReach(surface, value);
  const { mode, strict } = solution.settings;
  if (problem && (value < 0 || clamp)) {
    solution.note(token, `${token} stops short of ${path}: ${problem}`);
  } else if (problem && strict) {
    fail("contrast", path, `in ${mode} mode, ${problem} Lower the ratio, or change ${mode}.surface.`);
  }
  return atRatio(line, surface, value);
}

function promiseRatio(blueprint: Blueprint, token: Token, ratio: number, { clamp }: Scale): void {
  const surface = blueprint.find("surface", "");
  token.needs.push(surface);
  const size = Math.abs(ratio);
  /** Black or white promises the ratio that it has, less the margin by which every pair must pass. */
  const level = (solution: Solution): number => {
    const { best } = limitOn(solution.get(surface), ratio);
    return ratio > best && !clamp ? ratio : Math.min(size, Math.floor((best / MARGIN) * 100) / 100);
  };
  // The pair names no setting, because one that does draws every quiet background toward the surface.
  blueprint.promise(token, [surface], level);
}

/** Adds a token for each stop of each scale. One that is picked by ratio follows the mode's surface. */
export function addScales(blueprint: Blueprint, { own, saturation }: Settings): void {
  for (const [scaleName, config] of Object.entries(own.scales ?? {})) {
    if (!config) continue;
    const multiplier = (config.multiplier ?? 1) * (config.ratios ? (own.scaleMultiplier ?? 1) : 1);
    const scale = planScale(
      { ...config, multiplier, saturation: (config.saturation ?? 1) * saturation },
      `scales.${scaleName}`,
    );
    for (const stop of scale.stops) {
      const name = stop.name === "DEFAULT" ? scaleName : `${scaleName}-${stop.name}`;
      checkName(name, stop.path);
      const token = blueprint.add(
        name,
        (solution) =>
          scale.byTone ? atTone(scale.line, stop.value) : onSurface(solution, name, scale, stop),
        stop.path,
      );
      if (!scale.byTone) promiseRatio(blueprint, token, stop.value, scale);
    }
  }
}
