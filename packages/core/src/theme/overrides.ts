// Notes on the promises that an override in `tokens` can break without breaking a pair.
import { gradientLuminance } from "../color/blend";
import { luminance, ratioOf, showRatio } from "../color/wcag";
import type { Role, Token } from "../solver/blueprint";
import { STATE_RATIO } from "../solver/promises";
import type { Solution } from "../solver/solution";

/** The label's least ratio between `primary` and the gradient's far end. */
export function leastAlong(solution: Solution, end: Token): number {
  const POINTS = 64;
  const { fill, label } = solution.blueprint.roles.get("primary") as Role;
  const ink = luminance(solution.opaque(label));
  let least = Infinity;
  for (let point = 1; point < POINTS; point++) {
    const y = gradientLuminance(solution.lch(fill), solution.lch(end), point / POINTS);
    least = Math.min(least, ratioOf(ink, y));
  }
  return least;
}

export function noteOverrides(solution: Solution): void {
  const { roles, gradient } = solution.blueprint;
  const { own, label } = solution.settings;
  if (!own.tokens) return;
  for (const { states } of roles.values()) {
    for (const step of [1, 2]) {
      const [before, state] = [states[step - 1], states[step]];
      if (!state.path.startsWith("tokens.")) continue;
      const ratio = ratioOf(luminance(solution.opaque(before)), luminance(solution.opaque(state)));
      if (ratio >= STATE_RATIO) continue;
      solution.note(
        state.name,
        `${state.name} is only ${showRatio(ratio)} from ${before.name}, and needs ${STATE_RATIO}:1 to be seen. Change ${state.path}, or remove it.`,
      );
    }
  }
  if (gradient?.path && leastAlong(solution, gradient) < label) {
    solution.note(
      gradient.name,
      `primary-foreground is below ${showRatio(label)} on the way to ${gradient.name}. Change ${gradient.path}, or remove it.`,
    );
  }
}
