// Advice for the mistakes that are reported, within a budget.
import type { VariableAdvice } from "../../model/finding";
import { ADVICE_BUDGET } from "../../model/limits";
import { siteKey } from "../../model/source";
import type { Mistake } from "../mistake";
import { type Advising, propose, type Suggestion, suggester } from "./suggest";
import { adviseVariables } from "./variable";

export interface Advice {
  /** It has the mistakes that were tried. Where nothing can pass, the suggestion is missing. */
  suggestions: Map<Mistake, Suggestion | undefined>;
  /** Each with the mistakes that it mends. */
  variables: [VariableAdvice, Mistake[]][];
  /** Whether the budget ran out. */
  isCut: boolean;
}

/** Suggestions may use this share of the budget. The rest is kept for variables, which mend many findings each. */
const SUGGESTIONS_SHARE = 0.7;

/** Past the budget, suggestions go on for as long as this many cost no more than one budget. */
const CHEAP_MISTAKES = 500;

/** One mistake of each place before a second of any, so that a budget that runs out has served the most places. */
function inTurns(mistakes: Mistake[]): Mistake[] {
  const counts = new Map<string, number>();
  const turns = mistakes.map((mistake) => {
    const turn = counts.get(siteKey(mistake.site)) ?? 0;
    counts.set(siteKey(mistake.site), turn + 1);
    return { mistake, turn };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ mistake }) => mistake);
}

export async function advise(
  mistakes: Mistake[],
  advising: Advising,
  onProgress?: (done: number, total: number) => void,
  budget = ADVICE_BUDGET,
): Promise<Advice> {
  const { uses, trials } = advising;
  const advice: Advice = { suggestions: new Map(), variables: [], isCut: false };
  if (!mistakes.length) return advice;
  const isWithin = (most: number): boolean => {
    advice.isCut ||= trials.spent >= most;
    return trials.spent < most;
  };
  const suggest = suggester(await propose(mistakes, advising), advising);
  for (const mistake of inTurns(mistakes)) {
    if (!isWithin(budget * Math.max(SUGGESTIONS_SHARE, advice.suggestions.size / CHEAP_MISTAKES))) break;
    onProgress?.(advice.suggestions.size, mistakes.length);
    advice.suggestions.set(mistake, suggest(mistake));
  }
  // No class takes the place of a token, so its own value is what to change.
  const inTokens = new Set(
    mistakes.filter((mistake) => advice.suggestions.get(mistake)?.withheld === "token"),
  );
  const most = Math.max(budget, trials.spent + budget * (1 - SUGGESTIONS_SHARE));
  advice.variables = adviseVariables(mistakes, uses, trials, inTokens, () => isWithin(most));
  return advice;
}
