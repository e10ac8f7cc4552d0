// The two colors of a piece of text in each of its cases, and which failures surely can happen.
import { luminance, ratioOf } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { type Condition, implied, settle, testsOf, type World } from "../condition";
import type { Reason } from "../finding";
import { composite, type Paint, type Pixels } from "./composite";
import type { Frame } from "./frame";
import type { Style } from "./style";

export type Level = "AA" | "AAA";

export interface Pair extends Pixels {
  ratio: number;
  required: number;
}

export interface Outcome {
  world: World;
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

function measure({ ink, layer, size, weight, isFiltered, isShadowed }: Style, level: Level): Pair | Reason {
  const colors = composite(ink.color ?? [0, 0, 0, 1], layer);
  if ("reason" in colors) return colors;
  if (!ink.color) return ink.why as Reason;
  if (isFiltered || isShadowed) return { reason: "effect" };
  const ratio = ratioOf(luminance(colors.foreground), luminance(colors.background));
  const [small, large] = REQUIRED[level];
  const mayBeLarge =
    size === undefined || size >= (weight === undefined || weight >= 700 ? LARGE_BOLD : LARGE);
  const isLarge = size !== undefined && size >= (weight !== undefined && weight >= 700 ? LARGE_BOLD : LARGE);
  if (mayBeLarge && !isLarge && ratio >= large && ratio < small) return { reason: "size" };
  return { ...colors, ratio, required: mayBeLarge ? large : small };
}

/** What is being dragged leaves a ghost, which is no more for reading than a disabled control. */
const isDisabledIn = (world: World): boolean =>
  world.some(({ test, holds }) => holds && /\.(is)?(disabled|dragging)$/i.test(test.subject));

/** The outcomes of the cases in which text that is there `when` can be seen. */
export function outcomesOf({ cases, facts }: Frame, when: Condition, level: Level): Outcome[] {
  return cases.flatMap(({ world, style }) => {
    if (!style.isVisible || style.ink.color?.[3] === 0 || style.size === 0) return [];
    if (settle(when, world, facts) === false || isDisabledIn(world) || isDisabledIn(facts)) return [];
    const result = measure(style, level);
    return "reason" in result ? { world, style, why: result } : { world, style, pair: result };
  });
}

/** Whether a failure would pass but for `opacity`. */
export function isOnlyFaded({ style, pair }: Failure): boolean {
  const colors = pair.fades.length > 0 && style.ink.color && composite(style.ink.color, style.layer, true);
  return (
    !!colors &&
    !("reason" in colors) &&
    ratioOf(luminance(colors.foreground), luminance(colors.background)) >= pair.required
  );
}

export const fails = (outcome: Outcome): outcome is Failure =>
  !!outcome.pair && outcome.pair.ratio < outcome.pair.required;

/** Every world starts with the page's mode and theme. */
export const pageModeOf = ({ world }: Outcome): ModeName => (world[0].holds ? "dark" : "light");
export const themeOf = ({ world, style }: Outcome): string => style.theme ?? world[1].test.value ?? "";

/** The subjects on which two worlds disagree. */
export function conflicts(a: World, b: World): Set<string> {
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

const subjectsOf = (paint: Paint | undefined): string[] =>
  testsOf(paint?.when ?? true).map(({ subject }) => subject);

/**
 * Whether a failure surely can happen. `a && "bg-black"` beside `b && "text-black"` may never be both, so a failure
 * counts only if it needs no more conditions than the author wrote together for one class.
 */
export function isCertain({ world, style, pair }: Failure, outcomes: Outcome[]): boolean {
  const culprits = [style.ink, ...pair.fills, ...pair.fades];
  const chosen = culprits.map(subjectsOf);
  const [inInk, inFill] = chosen;
  const isWrittenTogether = style.ink.box === pair.fills[0]?.box && `${inInk}` === `${inFill}`;
  const needed = new Set<string>();
  for (const other of outcomes) {
    const [subject, second] = fails(other) ? [] : conflicts(world, other.world);
    if (!subject || second || subject.startsWith("@")) continue;
    const answers = world.filter(({ test }) => test.subject === subject);
    const isChosen = chosen.flat().includes(subject);
    // A branch that replaces both colors is a design of its own, and says nothing about this one.
    const isOwnDesign =
      other.pair &&
      other.style.ink.site !== style.ink.site &&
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
