// Changes one token of a solved mode, with what is derived from it and nothing else.
import { toLch, within } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { allows, nearest, passes, quietRange } from "./pairs";
import type { Solution, Token } from "./types";

/** Gives a token another color, unless that would break a pair. Says whether it did. */
export function revise(solution: Solution, token: Token, color: Rgb): boolean {
  const { values } = solution;
  const changed = new Set([token]);
  // A set's loop comes again to what is added again, so a token ends up after the last of its origins.
  // A role's source is hidden, so fills stay.
  for (const { heirs } of changed) {
    for (const heir of heirs) {
      changed.delete(heir);
      if (heir.use === "emitted") changed.add(heir);
    }
  }
  // A pair from the config may hold them inside a blend.
  const isChanged = (other: Token): boolean => changed.has(other);
  const kept = solution.blueprint.pairs.filter(
    (pair) => (pair.path || isChanged(pair.foreground) || pair.on.some(isChanged)) && passes(solution, pair),
  );
  const before = [...values];
  for (const each of changed) {
    let made = each === token ? color : each.make(solution);
    // The text is solved, so the quiet backgrounds must span no more than they did.
    if (each.kind === "quiet")
      made = made >>> 24 ? solution.get(each) : within(toLch(made), ...quietRange(solution));
    const accepts = (other: Rgb): boolean => allows(solution, each, other);
    values[each.index] = each === token || accepts(made) ? made : (nearest(made, accepts) ?? made);
  }
  const isKept = kept.every((pair) => passes(solution, pair));
  if (!isKept) solution.values = before;
  return isKept;
}
