// The config key `ramps.at`: a ramp bent so that the brand is the step that the user names.
import { lerp } from "../color/math";
import type { Lch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { luminance } from "../color/wcag";
import type { Settings } from "../config/settings";
import { STEPS } from "../config/spec";
import type { Blueprint, Role, Token } from "../solver/types";
import { drawRamp, LAST } from "./ramp";
import { neededBeside, RAMP_PAIRS, reaches, stretch, wayOf } from "./ramp-pairs";

/** The ratio left between the steps that a move pushes along: one that shows, and failing that two 8-bit steps. */
const ROOMY = 1.08;
const TIGHT = 1.025;

/** The model bent to have lightness `l` at a step, with ends that leave the other steps room. */
function pinned(model: number[], at: number, l: number): number[] {
  return model.map((lightness, step) => {
    if (step === at) return l;
    const end = step < at ? 0 : LAST;
    const room = 0.14 * Math.min(Math.abs(end - at), 5);
    const far = end ? Math.min(model[end], l * (1 - room)) : Math.max(model[end], lerp(l, 1, room));
    return lerp(l, far, (lightness - model[at]) / (model[end] - model[at]));
  });
}

/** The luminance to which a step can go before it meets the source, white or black. */
function limitOf(steps: Rgb[], own: number, step: number, spacing: number): number {
  if (step < 0) return 1;
  const way = wayOf(step);
  const isBlocked = (own - step) * way >= 0;
  const wall = isBlocked ? luminance(steps[own]) : Number(way < 0);
  const distance = (isBlocked ? own : way < 0 ? -1 : steps.length) - step;
  const limit = (wall + 0.05) * spacing ** distance - 0.05;
  return (way < 0 ? Math.max : Math.min)(limit, luminance(steps[step]));
}

/** Keeps each pair that the pin leaves possible, with whichever of its steps has room to move. */
function keepPossiblePairs(steps: Rgb[], own: number): void {
  const yOf = (step: number): number => (step < 0 ? 1 : luminance(steps[step]));
  for (const [texts, backgrounds] of RAMP_PAIRS) {
    for (const text of texts) {
      for (const background of backgrounds) {
        if (reaches(yOf(text), yOf(background))) continue;
        if (!reaches(limitOf(steps, own, text, TIGHT), limitOf(steps, own, background, TIGHT))) continue;
        for (const spacing of [ROOMY, TIGHT]) {
          for (const [step, other] of [
            [text, background],
            [background, text],
          ]) {
            if (reaches(yOf(step), yOf(other))) break;
            const limit = limitOf(steps, own, step, spacing);
            if (limit === yOf(step) || step === own) continue;
            const bound = wayOf(step) < 0 ? Math.min : Math.max;
            stretch(steps, own, step, bound(limit, neededBeside(step, yOf(other))));
          }
        }
      }
    }
  }
}

function pinnedRamp(source: Lch, at: number): Rgb[] {
  const [steps] = drawRamp(source, (own, model) => [at, at === own ? model : pinned(model, at, source.l)]);
  keepPossiblePairs(steps, at);
  return steps;
}

export function pinRamp(blueprint: Blueprint, { own: { ramps } }: Settings): void {
  const at = typeof ramps === "object" ? ramps.at : undefined;
  if (!at) return;
  const role = blueprint.roles.get("primary") as Role;
  STEPS.forEach((name, index) => {
    const step = role.tokens.get(`${name}`) as Token;
    step.path = "ramps.at";
    step.make = (solution) => {
      solution.ramps[role.index] ??= pinnedRamp(solution.lch(role.rampSource), STEPS.indexOf(at));
      return solution.ramps[role.index][index];
    };
  });
}
