// Finds a class that would pass, by trying it in the element's place.
import { wrapRaw } from "@hueproof/core/color";
import { STEPS } from "@hueproof/core/config";
import { emittedName, variableName } from "@hueproof/core/emit";
import { classDeclarations, parseClass } from "../design/class";
import type { Declaration, Source } from "../design/declaration";
import type { Design } from "../design/design";
import { fails, type Pair } from "./paint";
import type { Failure, Trial } from "./trial";

export interface Suggestion {
  /** A class, or a declaration where the user wrote declarations. */
  text: string;
  /** What it takes the place of. Without this it is added to the element. */
  replaces?: string;
}

interface Change extends Suggestion {
  /** The element's declarations after it, and the one that is new. */
  declarations: Declaration[];
  added: Declaration;
}

/** A way to put a candidate's name on the element. */
type Edit = (name: string) => Change | undefined;

type Grade = "complete" | "harmless" | "costly";

/** Color names for the text, from the likeliest to be what the author meant. */
function candidatesFor({ text, fills }: Pair, { theme }: Design): string[] {
  const { output } = theme;
  const tokenOf = (declaration?: Declaration): string =>
    Object.keys(theme.light).find((token) =>
      declaration?.value?.includes(`var(${variableName(token, output)})`),
    ) ?? "";
  const [front, back] = [tokenOf(text), tokenOf(fills[0])];
  const role = back.replace(/-(hover|active)$/, "");
  const named = text.source?.color ?? "";
  const [, family, step] = /^(.+)-(\d+)$/.exec(named) ?? [];
  const ramp = family
    ? STEPS.toSorted((a, b) => Math.abs(a - Number(step)) - Math.abs(b - Number(step)))
    : [];
  const emitted = (...tokens: string[]): string[] =>
    tokens.filter((token) => Object.hasOwn(theme.light, token)).map((token) => emittedName(token, output));
  const names = [
    ...emitted(`${role}-foreground`, `${role}-content`, role.replace(/-soft$/, "-text")),
    ...(fills[0]?.source?.color ? [`${fills[0].source.color}-foreground`] : []),
    named,
    ...emitted(front, `${front.replace(/-\d+$/, "")}-text`),
    ...ramp.map((value) => `${family}-${value}`),
    ...emitted("foreground", "surface"),
    "white",
    "black",
    ...emitted(...output.roles.map((name) => `${name}-foreground`)),
    "[#fff]",
    "[#000]",
  ];
  return [...new Set(names)].filter(Boolean);
}

/** Puts a class on the element, in place of one with the same variants. */
function classEdit(
  trial: Trial,
  property: string,
  root: string,
  variants: string[],
  like: Declaration | undefined,
): Edit {
  const { tailwind } = trial.design;
  const own = trial.box.declarations;
  const when =
    like && own.includes(like)
      ? (trial.box.element.classes.find(({ start }) => start === like.source?.start)?.when ?? true)
      : true;
  const isRival = (declaration: Declaration): boolean =>
    declaration.property === property &&
    declaration.source?.variants?.toSorted().join() === variants.toSorted().join() &&
    (declaration === like || like?.property !== property);
  const rival = own.findLast(isRival);
  const isImportant =
    !tailwind.isImportant &&
    own.some((one) => one.property === property && one.rank[0] && (!rival || one === rival));
  return (name) => {
    const text = [tailwind.prefix, ...variants, `${root}-${name}${isImportant ? "!" : ""}`]
      .filter(Boolean)
      .join(":");
    const [setting] = parseClass(text, tailwind).settings ?? [];
    if (setting?.property !== property || !setting.value) return;
    const [made] = classDeclarations({ text, start: -1, when, isMerged: like?.source?.isMerged }, tailwind);
    // In a rule, an applied class also has the rule's own state and rank.
    const added = rival
      ? { ...rival, value: made.value, source: { ...(rival.source as Source), text } }
      : made;
    const declarations = rival ? own.map((one) => (one === rival ? added : one)) : [...own, added];
    return { text, replaces: rival?.source?.text, declarations, added };
  };
}

/** Writes a color beside a declaration or an applied class, or in its place if that is the text's color. */
function besideEdit(trial: Trial, like: Declaration): Edit {
  const { theme, tailwind } = trial.design;
  const { output } = theme;
  const own = trial.box.declarations;
  return (name) => {
    const token = Object.keys(theme.light).find((key) => emittedName(key, output) === name);
    const literal = /^(white|black)$|^\[(.*)\]$/.exec(name);
    const variants = like.source?.variants;
    const className = [tailwind.prefix, ...(variants ?? []), `text-${name}`].filter(Boolean).join(":");
    const value = variants
      ? parseClass(className, tailwind).settings?.[0]?.value
      : token
        ? wrapRaw(`var(${variableName(token, output)})`, output.format)
        : (literal?.[1] ?? literal?.[2]);
    if (!value) return;
    const text = variants ? className : `color: ${value}${like.rank[0] ? " !important" : ""}`;
    const added = { ...like, property: "color", value };
    const isSwap = like.property === "color";
    const declarations = isSwap ? own.map((one) => (one === like ? added : one)) : [...own, added];
    return { text, replaces: isSwap ? like.source?.text : undefined, declarations, added };
  };
}

/** The edits to try, from the one that reaches furthest. */
function editsFor(trial: Trial, failure: Failure, isRule: boolean): Edit[] {
  const { text, fills, place } = failure.outcome;
  const own = trial.box.declarations;
  const isOwn = own.includes(text);
  const fill = fills.find((one) => own.includes(one));
  const inText = text.source?.variants ?? [];
  // What the background's classes ask for is what the text must follow.
  const inFills = fills.flatMap((one) =>
    (one.source?.variants ?? []).filter(
      (variant) => own.includes(one) || /^(dark|(max-)?(\d?xl|sm|md|lg))$/.test(variant),
    ),
  );
  const { name: state } = failure.state;
  // A color that fails at rest has to go anyway, and one change may mend its states too.
  const failsAtRest = trial.results.some(
    ({ page, state: { name }, outcome }) =>
      page === failure.page &&
      name === "rest" &&
      typeof outcome === "object" &&
      outcome.text === text &&
      fails(outcome),
  );
  const isSpecific = fill && (fill.states.length > text.states.length || fill.mode !== text.mode);
  if (isRule || !trial.design.tailwind.isUsed || (isOwn && !text.source?.variants)) {
    const anchors = [isOwn && text, fill].filter((one) => !!one);
    return (isSpecific && !failsAtRest ? anchors.toReversed() : anchors).map((like) =>
      besideEdit(trial, like),
    );
  }
  const base = isOwn ? inText : [];
  // When the state is an ancestor's, the pointer or the focus may be on that and not on this element.
  const holder = trial.chain.find(
    (box) => box !== trial.box && fills.some((one) => one.states.length && box.declarations.includes(one)),
  );
  const isGroup = holder?.element.classes.some((name) => /(^|:)group$/.test(name.text));
  const hasState = state === "rest" || [...base, ...inFills].some((variant) => variant.includes(state));
  const narrow = [...base, ...inFills, ...(hasState ? [] : [isGroup ? `group-${state}` : state])];
  const dark = place.mode === "dark" ? ["dark"] : [];
  const choices =
    failsAtRest || (holder && !isGroup)
      ? [base, [...base, ...inFills], [...dark, ...base, ...inFills], narrow, [...dark, ...narrow]]
      : [narrow, base, [...dark, ...narrow]];
  return choices.map((variants) =>
    classEdit(
      trial,
      "color",
      "text",
      [...new Set([...variants.filter((variant) => variant === "dark"), ...variants])],
      isOwn ? text : fill,
    ),
  );
}

/** Where no text color will do, the fault is in the element's opacity or its background. */
function lastResorts(trial: Trial, { outcome }: Failure): Change[] {
  const { declarations } = trial.box;
  const faded = declarations.filter(({ property, source }) => property === "opacity" && source?.variants);
  const fill = outcome.fills.find((one) => declarations.includes(one));
  const repaint = classEdit(trial, "background", "bg", fill?.source?.variants ?? [], fill);
  return [
    ...faded.map((like) => classEdit(trial, "opacity", "opacity", like.source?.variants ?? [], like)("100")),
    ...["surface", "foreground", "white", "black"].map(repaint),
  ].filter((change) => !!change);
}

/** A change passes wherever it applies, or at least breaks nothing, or mends the one failure at another's cost. */
function gradeOf({ declarations, added }: Change, trial: Trial, failure: Failure): Grade | undefined {
  const outcome = trial.paint(failure, declarations);
  if (typeof outcome === "string" || fails(outcome)) return;
  // It must not pass only because a rival that had lost now wins.
  if (added.property === "color" && outcome.text !== added) return;
  let grade: Grade = "complete";
  for (const result of trial.results) {
    const after = trial.paint(result, declarations);
    if (typeof after === "string" || !fails(after) || !trial.isCertain({ ...result, outcome: after }))
      continue;
    if (!fails(result.outcome)) return "costly";
    if (after.text === added) grade = "harmless";
  }
  return grade;
}

/** The best change that passes in the failing situation. */
export function suggest(trial: Trial, failure: Failure, isRule: boolean): Suggestion | undefined {
  const names = candidatesFor(failure.outcome, trial.design);
  const best: Partial<Record<Grade, Change>> = {};
  const isComplete = (change: Change | undefined): boolean => {
    const grade = change && gradeOf(change, trial, failure);
    if (grade) best[grade] ??= change;
    return grade === "complete";
  };
  const isFound = editsFor(trial, failure, isRule).some((edit) =>
    names.some((name) => isComplete(edit(name))),
  );
  if (!isFound && !best.harmless && !isRule) lastResorts(trial, failure).some(isComplete);
  return best.complete ?? best.harmless ?? best.costly;
}
