import { luminance, ratioOf } from "../color/wcag";
import { STATE_RATIO } from "../solver/promises";
import type { Solution } from "../solver/types";

/** A state can come too near the one before without breaking any pair: for want of room, or by an override. */
export function noteStates(solution: Solution): void {
  for (const { states } of solution.blueprint.roles.values()) {
    for (let step = 1; step < 3; step++) {
      const before = states[step - 1];
      const state = states[step];
      if (ratioOf(luminance(solution.opaque(before)), luminance(solution.opaque(state))) >= STATE_RATIO)
        continue;
      const advice = state.overridden
        ? `Change ${state.path}.`
        : "A lower contrast.label would leave it room.";
      solution.note(state.name, `${state.name} is hard to tell from ${before.name}. ${advice}`);
    }
  }
}
