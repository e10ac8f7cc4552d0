// The pairs that each role's ramp adds to the contract.
import type { Settings } from "../config/settings";
import { STEPS } from "../config/spec";
import { RAMP_PAIRS } from "../recipes/ramp-pairs";
import type { Blueprint, Token } from "../solver/blueprint";
import { AA_RATIO } from "../solver/promises";

export const pinOf = ({ own: { ramps } }: Settings): number | undefined =>
  typeof ramps === "object" ? ramps.at : undefined;

export function addRampPairs(blueprint: Blueprint, settings: Settings, isEager: boolean): void {
  const white = blueprint.findOrFix("#ffffff", "");
  for (const { name, tokens } of blueprint.roles.values()) {
    const path = name === "primary" && pinOf(settings) ? "ramps.at" : "";
    const stepsAt = (indexes: number[]): Token[] =>
      indexes
        .map((index) => (index < 0 ? white : (tokens.get(`${STEPS[index]}`) as Token)))
        // What reads on step 50 reads on white, so white has a row of its own only in a ramp without that step.
        .filter((token) => (token === white ? tokens.get("50")?.use !== "emitted" : token.use === "emitted"));
    for (const [texts, backgrounds] of RAMP_PAIRS) {
      for (const text of stepsAt(texts)) {
        const on = stepsAt(backgrounds);
        // The recipe keeps these pairs. Only beside a step that the user set does another have to move.
        const set = isEager ? on.filter((other) => other !== white && !other.path !== !text.path) : [];
        for (const other of set)
          blueprint.promise(text, [other], AA_RATIO, path, text.path ? other : text, true);
        blueprint.promise(
          text,
          on.filter((other) => !set.includes(other)),
          AA_RATIO,
          path,
          false,
          true,
        );
      }
    }
  }
}
