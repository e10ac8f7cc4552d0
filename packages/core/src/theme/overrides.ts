// An override in `tokens` can put a state too near its fill without breaking any pair.
import { luminance, ratioOf, showRatio } from "../color/wcag";
import { STATE_RATIO } from "../solver/promises";
import type { Solution } from "../solver/types";

export function noteOverrides(solution: Solution): void {
  for (const { states } of solution.blueprint.roles.values()) {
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
}
