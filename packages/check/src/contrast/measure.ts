// The two colors of a piece of text in each of its situations, and which failures surely can happen.
import { luminance, ratioOf } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import type { Style } from "../css/computed";
import { type Condition, implied, type PathCondition, settle, subjectsOf } from "../model/condition";
import type { Reason } from "../model/finding";
import { pageKey, type StyledBox } from "../render/styled-box";
import { composite, type Pixels } from "./composite";
import { looksDisabled } from "./exempt";

export type Level = "AA" | "AAA";

export interface Pair extends Pixels {
  ratio: number;
  required: number;
}

export interface Outcome {
  pathCondition: PathCondition;
  style: Style;
  /** One of these is set. */
  pair?: Pair;
  why?: Reason;
}

export type Failure = Outcome & { pair: Pair };

/** WCAG 2.2, 1.4.3 and 1.4.6: the ratios for text, and for large text. */
const REQUIRED: Record<Level, [number, number]> = { AA: [4.5, 3], AAA: [7, 4.5] };

/** Large text is 18pt, or 14pt bold. In pixels: */
const [LARGE, LARGE_BOLD] = [24, 18.66];

function measure(
  { textPaint, layer, size, weight, isFiltered, isShadowed }: Style,
  level: Level,
): Pair | Reason {
  const colors = composite(textPaint.color ?? [0, 0, 0, 1], layer);
  if ("reason" in colors) return colors;
  if (!textPaint.color) return textPaint.why as Reason;
  if (isFiltered || isShadowed) return { reason: "effect" };
  const [gradient, second] = colors.fills.filter(({ samples }) => samples);
  if (second) return { reason: "image" };
  const { color } = textPaint;
  const points = (gradient?.samples?.map((_, i) => composite(color, layer, false, i) as Pixels) ?? [colors])
    .map((pixels) => ({
      ...pixels,
      ratio: ratioOf(luminance(pixels.foreground), luminance(pixels.background)),
    }))
    .sort((a, b) => a.ratio - b.ratio);
  const [worst, best] = [points[0], points[points.length - 1]];
  const [small, large] = REQUIRED[level];
  const mayBeLarge =
    size === undefined || size >= (weight === undefined || weight >= 700 ? LARGE_BOLD : LARGE);
  const isLarge = size !== undefined && size >= (weight !== undefined && weight >= 700 ? LARGE_BOLD : LARGE);
  const required = mayBeLarge ? large : small;
  // On a gradient, text fails only if it does at every point, and passes only if it does at every point.
  if (best.ratio < required) return { ...best, required };
  if (worst.ratio < required)
    return { reason: "image", detail: `${worst.ratio.toFixed(2)}:1 to ${best.ratio.toFixed(2)}:1` };
  return !isLarge && worst.ratio < small ? { reason: "size" } : { ...worst, required };
}

/** The outcomes of the branches in which text that is there `when` can be seen. */
export function outcomesOf(styled: StyledBox, when: Condition, level: Level): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const { pathCondition, style } of styled.branches) {
    if (!style.isVisible || style.textPaint.color?.[3] === 0 || style.size === 0) continue;
    if (settle(when, pathCondition, styled.facts) === false) continue;
    const result = measure(style, level);
    if ("reason" in result) outcomes.push({ pathCondition, style, why: result });
    else if (
      result.ratio >= result.required ||
      ![style.textPaint, ...result.fills, ...result.fades].some((paint) =>
        looksDisabled(paint, pathCondition, styled.declared.cascade),
      )
    )
      outcomes.push({ pathCondition, style, pair: result });
  }
  return outcomes;
}

/** Whether a failure would pass but for `opacity`. */
export function isOnlyFaded({ style, pair }: Failure): boolean {
  const colors =
    pair.fades.length > 0 && style.textPaint.color && composite(style.textPaint.color, style.layer, true);
  return (
    !!colors &&
    !("reason" in colors) &&
    ratioOf(luminance(colors.foreground), luminance(colors.background)) >= pair.required
  );
}

export const fails = (outcome: Outcome): outcome is Failure =>
  !!outcome.pair && outcome.pair.ratio < outcome.pair.required;

/** Every path condition starts with the page's mode and theme. */
export const pageModeOf = ({ pathCondition }: Outcome): ModeName =>
  pathCondition[0].holds ? "dark" : "light";
export const themeOf = ({ pathCondition, style }: Outcome): string =>
  style.theme ?? pathCondition[1].test.value ?? "";

/** The subjects on which two path conditions disagree. */
export function conflicts(a: PathCondition, b: PathCondition): Set<string> {
  const subjects = new Set<string>();
  for (const one of a) {
    for (const { test, holds } of b)
      if (
        one.test.subject === test.subject &&
        (implied(one, test) === !holds || implied({ test, holds }, one.test) === !one.holds)
      )
        subjects.add(test.subject);
  }
  return subjects;
}

export const overlap = (a: { pathCondition: PathCondition }, b: { pathCondition: PathCondition }): boolean =>
  conflicts(a.pathCondition, b.pathCondition).size === 0;

const byPage = new WeakMap<Outcome[], Map<string, Outcome[]>>();

/** Those of some outcomes that are in the same mode and theme as one, so that many themes cost only their number. */
export function peersOf({ pathCondition }: Outcome, outcomes: Outcome[]): Outcome[] {
  let groups = byPage.get(outcomes);
  if (!groups) {
    groups = new Map();
    for (const one of outcomes) {
      const key = pageKey(one.pathCondition);
      if (!groups.get(key)?.push(one)) groups.set(key, [one]);
    }
    byPage.set(outcomes, groups);
  }
  return groups.get(pageKey(pathCondition)) ?? [];
}

/**
 * Whether a failure surely can happen. `a && "bg-black"` beside `b && "text-black"` may never be both, so a failure
 * counts only if it needs no more conditions than the author wrote together for one class.
 */
export function isCertain(failure: Failure, outcomes: Outcome[]): boolean {
  const { pathCondition, style, pair } = failure;
  if (pathCondition.every(({ test }) => test.subject[0] === "@")) return true;
  const culprits = [style.textPaint, ...pair.fills, ...pair.fades];
  const chosen = culprits.map(({ when = true }) => subjectsOf(when));
  const [inText, inFill] = chosen;
  const isWrittenTogether = style.textPaint.box === pair.fills[0]?.box && `${inText}` === `${inFill}`;
  const needed = new Set<string>();
  for (const other of peersOf(failure, outcomes)) {
    const [subject, second] = fails(other) ? [] : conflicts(pathCondition, other.pathCondition);
    if (!subject || second || subject.startsWith("@")) continue;
    const answers = pathCondition.filter(({ test }) => test.subject === subject);
    if (answers.some(({ test, holds }) => holds && test.isGuess)) return false;
    const isChosen = chosen.flat().includes(subject);
    // A branch that replaces both colors is a design of its own, and says nothing about this one.
    const isOwnDesign =
      other.pair &&
      other.style.textPaint.site !== style.textPaint.site &&
      other.pair.fills[0]?.site !== pair.fills[0]?.site;
    if (!isChosen && isOwnDesign) continue;
    // Where the code lists several cases of a subject, there may be no other.
    if (!isChosen && answers.length > 1 && answers.every(({ holds }) => !holds)) return false;
    if (!answers.some(({ test }) => test.isFree) && (isChosen || !isWrittenTogether)) needed.add(subject);
  }
  return (
    needed.size < 2 || chosen.some((subjects) => [...needed].every((subject) => subjects.includes(subject)))
  );
}
