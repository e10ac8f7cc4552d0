// The pairs that each role's ramp adds to the contract.
import { STEPS } from "../config/spec";
import { recentRamp } from "../recipes/ramp";
import { RAMP_PAIRS } from "../recipes/ramp-pairs";
import { AA_RATIO } from "../solver/promises";
import type { Blueprint, Pair, Token } from "../solver/types";

/** The ramp's recipe keeps these pairs, so no token moves for them. */
export function addRampPairs(blueprint: Blueprint): void {
  const white = blueprint.findOrFix("#ffffff", "");
  const proven: Pair[] = [];
  blueprint.proven = proven;
  for (const { tokens, ramp } of blueprint.roles.values()) {
    // The sweep proves the recipe for every source color. Only a pin or an override can break a pair.
    const isPlain = ramp === recentRamp && STEPS.every((step) => !(tokens.get(`${step}`) as Token).path);
    const emitted = (indexes: number[]): Token[] =>
      indexes
        .map((index) => tokens.get(`${STEPS[index]}`) as Token)
        .filter((token) => token?.use === "emitted");
    for (const [texts, backgrounds] of RAMP_PAIRS) {
      const on = emitted(backgrounds);
      // What reads on step 50 reads on white, so white is listed only in a ramp without that step.
      if (backgrounds.includes(-1) && !on[1]) on.push(white);
      for (const text of emitted(texts)) {
        if (isPlain) proven.push({ foreground: text, on, level: AA_RATIO, path: "", yields: true });
        else blueprint.promise(text, on, AA_RATIO, "", false, true);
      }
    }
  }
}
