// Changes one token of a solved mode, with what is derived from it and nothing else.
import { toLch, within } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { allows, nearest, passes, quietRange } from "./pairs";
import type { Pair, Solution, Token } from "./types";

interface Reach {
  /** The token, and then those derived from it, each after its origins. */
  tokens: Token[];
  /** The pairs that hold one of them. */
  pairs: Pair[];
}

const reaches = new WeakMap<Token, Reach>();

function reachOf({ blueprint }: Solution, token: Token): Reach {
  let reach = reaches.get(token);
  if (!reach) {
    const found = new Set([token]);
    // A set's loop comes again to what is added again, so a token ends up after the last of its origins.
    for (const { heirs } of found) {
      for (const heir of heirs) {
        found.delete(heir);
        // A role's source is hidden, so fills stay.
        if (heir.use === "emitted") found.add(heir);
      }
    }
    const isFound = (other: Token): boolean =>
      found.has(other) || (other.use === "blend" && other.needs.some((need) => found.has(need)));
    const pairs = blueprint.pairs.filter(({ foreground, on }) => isFound(foreground) || on.some(isFound));
    reach = { tokens: [...found], pairs };
    reaches.set(token, reach);
  }
  return reach;
}

/** Gives a token another color, unless that would break a pair. Says whether it did. */
export function revise(solution: Solution, token: Token, color: Rgb): boolean {
  const { tokens, pairs } = reachOf(solution, token);
  const { values } = solution;
  const before = tokens.map((each) => solution.get(each));
  const kept = pairs.filter((pair) => passes(solution, pair));
  values[token.index] = color;
  for (let i = 1; i < tokens.length; i++) {
    const heir = tokens[i];
    let made = heir.make(solution);
    // The text is solved, so the quiet backgrounds must span no more than they did.
    if (heir.kind === "quiet") made = made >>> 24 ? before[i] : within(toLch(made), ...quietRange(solution));
    const accepts = (candidate: Rgb): boolean => allows(solution, heir, candidate);
    values[heir.index] = accepts(made) ? made : (nearest(made, accepts) ?? before[i]);
  }
  if (kept.every((pair) => passes(solution, pair))) return true;
  for (const [i, each] of tokens.entries()) values[each.index] = before[i];
  return false;
}
