// The pairs that yield, and which of them a theme's settings made impossible.
import { showRatio } from "../color/wcag";
import type { ModeName } from "../config/types";
import { passes, passesOn } from "../solver/pairs";
import type { Solution, Token } from "../solver/types";

export const pairName = (mode: ModeName, foreground: Token, background: Token): string =>
  `${mode}: ${foreground.name} on ${background.name}`;

/** Notes each pair that had to yield, and gives their names. */
export function waive(solution: Solution): string[] {
  const { mode } = solution.settings;
  const waived: string[] = [];
  for (const pair of solution.blueprint.pairs) {
    if (!pair.yields || passes(solution, pair)) continue;
    const { foreground, on, level } = pair;
    const missed = on.filter((background) => !passesOn(solution, pair, background));
    const cause = pair.path ? "" : foreground.path || missed[0].path;
    solution.note(
      foreground.name,
      `${foreground.name} cannot reach ${showRatio(solution.ratio(level))} on ${missed[0].name} in ${mode} mode, ` +
        `because of ${cause || "the other settings"}.`,
    );
    waived.push(...missed.map((background) => pairName(mode, foreground, background)));
  }
  return waived;
}
