// The pairs that yield, and which of them a theme's settings made impossible.
import { showRatio } from "../color/wcag";
import type { ModeName } from "../config/types";
import type { Token } from "../solver/blueprint";
import { measure, passes, passesOn } from "../solver/pairs";
import type { Solution } from "../solver/solution";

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
    const ratio = Math.min(...missed.map((background) => measure(solution, foreground, background)));
    const names = missed.slice(0, 3).map(({ name }) => name);
    const cause =
      [foreground, ...missed].find(({ fixed, path }) => fixed !== undefined && path)?.path ?? pair.path;
    solution.note(
      foreground.name,
      `${foreground.name} is not promised ${showRatio(solution.ratio(level))} on ${names.join(", ")}${missed[3] ? "…" : ""}: ` +
        `${cause && !cause.startsWith("pairs.") ? `${cause} leaves` : "these settings leave"} it at ${showRatio(ratio)}.`,
    );
    waived.push(...missed.map((background) => pairName(mode, foreground, background)));
  }
  return waived;
}
