// Picks for each mistake the first candidate that passes wherever its class is used.
import type { Mistake } from "../judge/mistake";
import type { Use } from "../judge/use";
import type { Box } from "../page/box";
import { siteKey } from "../source";
import type { Styles } from "../style/styles";
import { type Candidate, candidatesFor } from "./candidates";
import type { Change, Effect, Trials } from "./trial";

export interface Suggestion extends Candidate {
  isSafe: boolean;
  /** The indexes of the uses that it bears on. */
  reach: number[];
}

/** A class that more text than this depends on is tried on this much, and is not changed unasked. */
const MOST_TRIED = 300;

/** For each of some sites, the uses whose element or one of its ancestors has that class or tag, or whose color it declares. */
function indexUses(uses: Use[], wanted: Set<string>): Map<string, number[]> {
  const known = new WeakMap<Box, string[]>();
  const above = (box: Box | undefined): string[] => {
    if (!box) return [];
    if (!known.has(box)) {
      const own = [box, ...box.classes].map(({ site }) => siteKey(site)).filter((key) => wanted.has(key));
      known.set(box, own.length ? [...new Set([...above(box.parent), ...own])] : above(box.parent));
    }
    return known.get(box) as string[];
  };
  const index = new Map([...wanted].map((key): [string, number[]] => [key, []]));
  for (const [i, { box, declarations }] of uses.entries())
    for (const key of new Set([...above(box), ...declarations.map(siteKey)])) index.get(key)?.push(i);
  return index;
}

function changeOf({ text, at, isSwap, value, applied }: Candidate, styles: Styles): Change | undefined {
  if (!value && !applied) return { at, classes: text.split(" "), isSwap };
  const color =
    value ??
    styles
      .rulesOf(applied as string)
      ?.at(-1)
      ?.declarations.get("color")?.value;
  return color ? { overrides: new Map([[siteKey(at), color]]) } : undefined;
}

export function suggestAll(
  mistakes: Mistake[],
  uses: Use[],
  styles: Styles,
  startTrials: () => Trials,
): (Suggestion | undefined)[] {
  const lists = mistakes.map((mistake) => candidatesFor(mistake, styles));
  // Tailwind makes only the classes that the project has colors for.
  styles.addClasses(
    new Set(lists.flat().flatMap(({ text, value, applied }) => (value ? [] : (applied ?? text.split(" "))))),
  );
  const trials = startTrials();
  const index = indexUses(uses, new Set(lists.flat().map(({ at }) => siteKey(at))));

  // A class that fails in many modes and themes is many mistakes, with the same candidates.
  const effects = new Map<string, Effect>();

  return mistakes.map(({ use, failure }, i) => {
    const fallbacks: (Suggestion | undefined)[] = [];
    for (const candidate of lists[i]) {
      const change = changeOf(candidate, styles);
      if (
        !change ||
        change.classes?.some((name) => !trials.knows(use, name)) ||
        !trials.mends(use, failure, change)
      )
        continue;
      const reach = index.get(siteKey(candidate.at)) ?? [];
      const sample = reach.slice(0, MOST_TRIED).map((at) => uses[at]);
      const key = `${siteKey(candidate.at)} ${candidate.isSwap} ${candidate.text} ${sample.includes(use) || i}`;
      if (!effects.has(key)) effects.set(key, trials.effectOf([...new Set([use, ...sample])], change));
      const { harms, falls, isBlind } = effects.get(key) as Effect;
      const suggestion = {
        ...candidate,
        reach,
        isSafe: !!change.at && !candidate.isDrastic && !harms && !isBlind && reach.length <= MOST_TRIED,
      };
      // The best passes everywhere, the next breaks nothing, and the last mends this failure at another's cost.
      const rank = harms ? 4 : 2 * Number(!!candidate.isDrastic) + Number(falls);
      if (!rank) return suggestion;
      fallbacks[rank] ??= suggestion;
    }
    return fallbacks.find(Boolean);
  });
}
