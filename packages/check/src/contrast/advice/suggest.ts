// Picks for each mistake the first candidate that passes wherever its class is used.

import type { Styles } from "../../css/styles";
import type { Box } from "../../model/box";
import type { Withheld } from "../../model/finding";
import { MOST_TRIED } from "../../model/limits";
import { siteKey } from "../../model/source";
import type { Mistake } from "../mistake";
import type { Use } from "../use";
import { type Candidate, candidatesFor } from "./candidates";
import type { Palette } from "./colors";
import { companionsOf } from "./companions";
import { doubtAbout } from "./guards";
import type { Mentions } from "./mentions";
import type { Change, ClassEdit, Effect, Trials } from "./trial";

export interface Suggestion extends Candidate {
  /** The classes that change along with it. */
  companions: ClassEdit[];
  /** Why it is not safe to write unasked. */
  withheld?: Withheld;
  /** The indexes of the uses that it bears on. */
  reach: number[];
}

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

const editOf = ({ text, at, isSwap }: Candidate): ClassEdit => ({ at, classes: text.split(" "), isSwap });

/** A candidate, with the edits that go with it. They are missing if one of them cannot be made. */
type Proposal = Candidate & { companions: ClassEdit[] | undefined };

function proposalsFor(mistake: Mistake, palette: Palette): Proposal[] {
  const { style, pair } = mistake.failure;
  return candidatesFor(mistake, palette).map((candidate) => {
    const paint = [style.textPaint, pair.fills[0]].find((one) => one?.name && one.site === candidate.at);
    return { ...candidate, companions: paint?.box ? companionsOf(editOf(candidate), paint.box) : [] };
  });
}

function changeOf(proposal: Proposal, styles: Styles): Change | undefined {
  const { at, value, applied, companions = [] } = proposal;
  if (!value && !applied) return { edits: [editOf(proposal), ...companions] };
  const color =
    value ??
    styles
      .rulesOf(applied as string, at.file)
      ?.at(-1)
      ?.declarations.get("color")?.value;
  return color ? { overrides: new Map([[siteKey(at), color]]) } : undefined;
}

/** Whether an edit's place in the source can take its classes. */
function isWritable({ at: { file, start, text }, classes, isSwap }: ClassEdit): boolean {
  if (text.startsWith("<") || file.name.startsWith("../") || !file.text.startsWith(text, start)) return false;
  const isInString = /^[\s"'`]{2}$/.test(
    (file.text[start - 1] ?? " ") + (file.text[start + text.length] ?? " "),
  );
  // An unquoted attribute, an object's key and a `class:name` directive hold one plain class.
  return isInString || (isSwap && /^[\w:-]+$/.test(classes.join(" ")) && text.includes("-"));
}

/** A proposal that mends its mistake, and what else it does. */
interface Tried {
  proposal: Proposal;
  change: Change;
  effect: Effect;
  reach: number[];
  sample: Use[];
}

function whyWithheld(tried: Tried, trials: Trials, mentions: Mentions | undefined): Withheld | undefined {
  const { proposal, change, effect, reach, sample } = tried;
  if (!change.edits?.every(isWritable)) return "place";
  if (effect.harms) return "harm";
  if (proposal.dropsToken) return "token";
  if (proposal.isDrastic) return "design";
  if (effect.isUnmeasured || reach.length > MOST_TRIED) return "unmeasured";
  if (!proposal.companions) return "border";
  if (!mentions) return "untried";
  if (change.edits.some(({ at }) => mentions.has(at))) return "mention";
  return doubtAbout(change, sample, trials);
}

/** All that advice is worked out from. */
export interface Advising {
  uses: Use[];
  styles: Styles;
  palette: Palette;
  /** Missing where no fix is wanted, as finding out whether one is safe costs as much as finding it. */
  mentions?: Mentions;
  trials: Trials;
}

/** Has Tailwind make the candidates' classes, of which it makes only those that the project has colors for. */
export async function propose(
  mistakes: Mistake[],
  { styles, palette }: Advising,
): Promise<Map<Mistake, Proposal[]>> {
  const lists = new Map(mistakes.map((mistake) => [mistake, proposalsFor(mistake, palette)]));
  await styles.addClasses(new Set([...lists.values()].flat().flatMap(classesOf)));
  return lists;
}

const classesOf = ({ text, value, applied, companions = [] }: Proposal): string[] =>
  value ? [] : [applied ?? text.split(" "), ...companions.map(({ classes }) => classes)].flat();

/** The best passes everywhere, the next breaks nothing, and the last mends its own failure at another's cost. */
const rankOf = ({ isDrastic }: Proposal, { harms, falls }: Partial<Effect>): number =>
  harms ? 4 : 2 * Number(!!isDrastic) + Number(!!falls);

/** Gives the function that finds one mistake's suggestion. */
export function suggester(
  lists: Map<Mistake, Proposal[]>,
  { uses, styles, mentions, trials }: Advising,
): (mistake: Mistake) => Suggestion | undefined {
  const index = indexUses(uses, new Set([...lists.values()].flat().map(({ at }) => siteKey(at))));
  // A class that fails in many modes and themes is many mistakes, with the same candidates.
  const effects = new Map<string, Effect>();
  const verdicts = new Map<Effect, Withheld | undefined>();

  function best(mistake: Mistake): Tried | undefined {
    const { use, failure } = mistake;
    let found: { tried: Tried; rank: number } | undefined;
    // Text that ruled out one candidate is likely to rule out the next.
    const hardest = new Set<Use>();
    for (const proposal of lists.get(mistake) ?? []) {
      const toBeat = found?.rank ?? Number.POSITIVE_INFINITY;
      const change = rankOf(proposal, {}) < toBeat && changeOf(proposal, styles);
      if (
        !change ||
        change.edits?.some(({ classes }) => classes.some((name) => !trials.knows(use, name))) ||
        !trials.mends(use, failure, change)
      )
        continue;
      const reach = index.get(siteKey(proposal.at)) ?? [];
      const first = reach.slice(0, MOST_TRIED).map((at) => uses[at]);
      const sample = [...new Set([use, ...first.filter((one) => hardest.has(one)), ...first])];
      const mustPass = rankOf(proposal, { falls: true }) >= toBeat;
      const key = `${siteKey(proposal.at)} ${proposal.isSwap} ${classesOf(proposal)} ${proposal.text} ${first.includes(use) || use.box.id}`;
      let effect = effects.get(key);
      if (!effect || (effect.stoppedAt && !effect.harms && !mustPass))
        effect = trials.effectOf(sample, change, mustPass);
      effects.set(key, effect);
      if (effect.stoppedAt) hardest.add(effect.stoppedAt);
      const rank = rankOf(proposal, effect);
      if (rank < toBeat) found = { tried: { proposal, change, effect, reach, sample }, rank };
      if (!rank) break;
    }
    return found?.tried;
  }

  return (mistake) => {
    const tried = best(mistake);
    if (!tried) return undefined;
    const { proposal, effect, reach } = tried;
    if (!verdicts.has(effect)) verdicts.set(effect, whyWithheld(tried, trials, mentions));
    return { ...proposal, companions: proposal.companions ?? [], reach, withheld: verdicts.get(effect) };
  };
}
