// Tries one element's text in every theme, mode, state and combination of conditions.
import {
  all,
  any,
  type Condition,
  countNamed,
  domainsOf,
  holds,
  OTHER,
  type Test,
  testsOf,
  worldsOf,
} from "../condition";
import type { Declaration } from "../design/declaration";
import type { Design } from "../design/design";
import { SCREEN } from "../design/variant";
import type { Box } from "./box";
import type { Situation, State } from "./computed";
import { fails, type Level, type Outcome, type Pair, paint } from "./paint";

export interface Result extends Situation {
  outcome: Outcome;
}

export type Failure = Result & { outcome: Pair };

/** What a box's declarations depend on. */
interface Needs {
  states: string[];
  tests: Test[];
}

/** Kept, as an ancestor is asked again for each piece of text inside it. */
const known = new WeakMap<Box, Needs>();

function needsOf(box: Box): Needs {
  let needs = known.get(box);
  if (!needs) {
    const { declarations } = box;
    needs = {
      states: declarations.flatMap(({ states }) => states),
      tests: declarations.flatMap(({ when }) => testsOf(when)),
    };
    known.set(box, needs);
  }
  return needs;
}

function statesOf(chain: Box[]): State[] {
  const needs = (box: Box, pattern: RegExp): boolean =>
    needsOf(box).states.some((state) => pattern.test(state));
  const states: State[] = [{ name: "rest" }];
  if (chain.some((box) => needs(box, /hover/))) states.push({ name: "hover" });
  const followsGroup = chain.some((box) => needs(box, /group-focus/));
  for (const [focused, box] of chain.entries()) {
    const isGroup = followsGroup && box.element.classes.some(({ text }) => /(^|:)group(\/|$)/.test(text));
    if (isGroup || needs(box, /^(not-)?focus/)) states.push({ name: "focus", focused });
  }
  if (chain.some((box) => needs(box, /active/))) states.push({ name: "active" });
  return states;
}

export class Trial {
  /** Empty if there are too many combinations to try. */
  readonly results: Result[] = [];
  readonly box: Box;
  /** When the element is in the page. */
  private readonly presence: Condition;
  private readonly tests: Test[];
  private readonly domains: Map<string, string[]>;

  constructor(
    readonly chain: Box[],
    readonly design: Design,
    private readonly level: Level,
  ) {
    this.box = chain[chain.length - 1];
    const styling = chain.flatMap((box) => needsOf(box).tests);
    const texts = any(...this.box.element.texts.map(({ when }) => when));
    // Where no style depends on a condition, it does not matter which ones bring the element in.
    this.presence = styling.length ? all(texts, ...chain.map(({ element }) => element.when)) : true;
    const exemptions = chain.flatMap(({ element }) => testsOf(element.exempt));
    this.tests = [...styling, ...testsOf(this.presence), ...exemptions];
    this.domains = domainsOf(this.tests);
    const worlds = worldsOf(this.domains) ?? [];
    const states = statesOf(chain);
    for (const page of design.pages) {
      for (const state of states) {
        for (const world of worlds)
          this.results.push({ page, state, world, outcome: this.paint({ page, state, world }) });
      }
    }
  }

  /** Paints the element, perhaps with other declarations than its own. */
  paint(situation: Situation, declarations?: Declaration[]): Outcome {
    const { world } = situation;
    const isDisabled = [...world.keys()].some(
      (subject) => /(^|\.)(is)?disabled$/i.test(subject) && holds({ subject }, world),
    );
    if (isDisabled || !holds(this.presence, world)) return "exempt";
    const chain = declarations ? this.chain.with(-1, { ...this.box, declarations }) : this.chain;
    const outcome = paint(chain, situation, this.design, this.level);
    if (typeof outcome === "string") return outcome;
    // What goes in a slot often has its own color, so only a color meant for it is judged.
    const isText = this.box.element.texts.some(
      ({ isSlot, when }) => !isSlot && (this.presence === true || holds(when, world)),
    );
    return isText || chain[chain.length - 1].declarations.includes(outcome.text) ? outcome : "unknown";
  }

  /**
   * Whether a failure surely can happen. `a && "bg-black"` beside `b && "text-black"` may never be both, so a
   * failure counts only if it needs no more conditions than the author wrote together for one class.
   */
  isCertain({ page, state, world, outcome }: Failure): boolean {
    const subjectsOf = (when: Condition): string[] => testsOf(when).map(({ subject }) => subject);
    const culprits = [outcome.text, ...outcome.fills];
    const chosen = new Set(culprits.flatMap(({ when }) => subjectsOf(when)));
    const present = subjectsOf(this.presence);
    const [text, fill] = culprits;
    const isWrittenTogether =
      `${subjectsOf(text.when)}` === `${subjectsOf(fill.when)}` &&
      this.chain.some(({ declarations }) => declarations.includes(text) && declarations.includes(fill));
    const needed: string[] = [];
    for (const [subject, values] of this.domains) {
      const isRescued = values.some((value) => {
        if (value === world.get(subject)) return false;
        const changed = new Map(world).set(subject, value);
        const other = this.paint({ page, state, world: changed });
        if (other === "exempt") return !holds(this.presence, changed);
        if (fails(other)) return false;
        // A branch that replaces both colors is a design of its own, and says nothing about this one.
        return (
          chosen.has(subject) ||
          other === "unknown" ||
          [other.text, ...other.fills].some((one) => culprits.includes(one))
        );
      });
      if (!isRescued) continue;
      // Where the code lists several cases of a subject, there may be no other.
      const isUnlisted = world.get(subject) === OTHER && countNamed(values) > 1 && subject !== SCREEN;
      if (isUnlisted && !chosen.has(subject) && !present.includes(subject)) return false;
      if (isWrittenTogether && !chosen.has(subject) && !present.includes(subject)) continue;
      if (!this.tests.some((test) => test.subject === subject && test.isFree)) needed.push(subject);
    }
    if (needed.length < 2) return true;
    const path: string[] = [];
    return (
      needed.every((subject) => present.includes(subject)) ||
      this.chain.some(({ element, declarations }) => {
        path.push(...subjectsOf(element.when));
        return declarations.some(({ when }) =>
          needed.every((subject) => [...path, ...subjectsOf(when)].includes(subject)),
        );
      })
    );
  }
}
