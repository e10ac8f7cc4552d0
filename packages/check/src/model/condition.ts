// When a class, a rule or an element is there. Conditions are what keep branches that exclude each other apart.

/** That `subject` equals `value`, or is at least `least`, or with neither that it is truthy. */
export interface Test {
  subject: string;
  value?: string;
  least?: number;
  /** Whether the subject takes each of its values whatever the others are, as a recipe's variant or the screen does. */
  isFree?: boolean;
  /** Whether nothing in the project shows that it can hold. A failure that needs it is a skip. */
  isGuess?: boolean;
  /** The variant that a finding names when it holds, such as `aria-selected`. */
  label?: string;
  /** The condition that it stands for, where that has too many parts to try one by one. */
  means?: Condition;
}

interface Conjunction {
  all: Condition[];
  /** The last call of `settle` that came by, and what it found. Without them a shared part is walked by every path to it. */
  call: number;
  outcome: boolean | Test;
}

export type Condition = boolean | Test | { not: Condition } | Conjunction;

/** A test, and how it came out. */
export interface Answer {
  test: Test;
  holds: boolean;
  /** A test that this one goes with: it came out so where that holds, and the other way where that does not. */
  follows?: Test;
}

/** What has been assumed so far, on the way to one outcome. */
export type PathCondition = readonly Answer[];

export function not(condition: Condition): Condition {
  if (typeof condition === "boolean") return !condition;
  return "not" in condition ? condition.not : { not: condition };
}

export function all(...conditions: Condition[]): Condition {
  if (conditions.includes(false)) return false;
  if (conditions.length === 2 && conditions.includes(true)) return conditions[Number(conditions[0] === true)];
  const open = conditions.filter((condition) => condition !== true);
  return open.length > 1 ? { all: open, call: 0, outcome: true } : (open[0] ?? true);
}

export const any = (...conditions: Condition[]): Condition => not(all(...conditions.map(not)));

/** Conditions share their parts, so a walk that took every path could be exponential. */
export function testsOf(condition: Condition, seen = new Set<Condition>()): Test[] {
  if (typeof condition === "boolean" || seen.has(condition)) return [];
  seen.add(condition);
  if ("not" in condition) return testsOf(condition.not, seen);
  return "all" in condition ? condition.all.flatMap((part) => testsOf(part, seen)) : [condition];
}

const knownSubjects = new WeakMap<object, string[]>();

export function subjectsOf(condition: Condition): string[] {
  if (typeof condition === "boolean") return [];
  if (!knownSubjects.has(condition))
    knownSubjects.set(
      condition,
      testsOf(condition).map(({ subject }) => subject),
    );
  return knownSubjects.get(condition) as string[];
}

const isTruthy = (value: string): boolean => value !== "" && value !== "0";

/** What an answer about a subject says of another test of it. */
export function implied({ test, holds }: Answer, { value, least }: Test): boolean | undefined {
  if (test.value === value && test.least === least) return holds;
  if (least !== undefined || test.least !== undefined) {
    if (least === undefined || test.least === undefined) return;
    return holds === least < test.least ? holds : undefined;
  }
  if (test.value !== undefined) return holds ? value === undefined && isTruthy(test.value) : undefined;
  return holds === isTruthy(value as string) ? undefined : false;
}

function decide(test: Test, answers: PathCondition, pathCondition = answers): boolean | undefined {
  for (const answer of answers) {
    if (answer.test.subject !== test.subject) continue;
    const lead = !answer.follows || decide(answer.follows, pathCondition);
    if (lead === undefined) continue;
    const known = implied(lead ? answer : { test: answer.test, holds: !answer.holds }, test);
    if (known !== undefined) return known;
  }
}

let calls = 0;

/** Whether a condition holds, or else the first test that it waits for. */
export function settle(
  condition: Condition,
  pathCondition: PathCondition,
  facts: PathCondition,
  call = ++calls,
): boolean | Test {
  if (typeof condition === "boolean") return condition;
  // Facts are about the app's state, and never about the reader's.
  if ("subject" in condition) {
    const meant = condition.means && settle(condition.means, pathCondition, facts, call);
    if (typeof meant === "boolean") return meant;
    return (
      decide(condition, pathCondition) ??
      (condition.subject[0] === "@" ? undefined : decide(condition, facts, pathCondition)) ??
      condition
    );
  }
  if ("not" in condition) {
    const inner = settle(condition.not, pathCondition, facts, call);
    return typeof inner === "boolean" ? !inner : inner;
  }
  if (condition.call === call) return condition.outcome;
  let outcome: boolean | Test = true;
  for (const part of condition.all) {
    const own = settle(part, pathCondition, facts, call);
    if (own === false || outcome === true) outcome = own;
    if (outcome === false) break;
  }
  condition.call = call;
  condition.outcome = outcome;
  return outcome;
}

/** Whether no test that stands for a condition was answered against what has since become known of that. */
export const isConsistent = (pathCondition: PathCondition, facts: PathCondition): boolean =>
  pathCondition.every(
    ({ test, holds }) => !test.means || settle(test.means, pathCondition, facts) !== !holds,
  );

/** The answers that follow from a condition's holding. */
export function consequences(condition: Condition, holds = true, seen = new Set<Condition>()): Answer[] {
  if (typeof condition === "boolean") return [];
  if ("subject" in condition) return [{ test: condition, holds }];
  if ("not" in condition) return consequences(condition.not, !holds, seen);
  if (!holds || seen.has(condition)) return [];
  seen.add(condition);
  return condition.all.flatMap((part) => consequences(part, true, seen));
}

/** Whether a condition holds under the path condition that is being tried. */
export type Ask = (condition: Condition) => boolean;

/**
 * Runs `compute` once for each way in which the questions that it asks can be answered, those with the fewest
 * assumptions first, and at most `most` times. `onCut` hears if there were more.
 */
export function explore<T>(
  start: PathCondition,
  facts: PathCondition,
  most: number,
  compute: (ask: Ask) => T,
  onCut?: () => void,
): [PathCondition, T][] {
  const results: [PathCondition, T][] = [];
  const queue = [start];
  for (let pathCondition of queue) {
    const result = compute((condition) => {
      for (;;) {
        const outcome = settle(condition, pathCondition, facts);
        if (typeof outcome === "boolean") return outcome;
        if (queue.length < most) queue.push([...pathCondition, { test: outcome, holds: true }]);
        else onCut?.();
        pathCondition = [...pathCondition, { test: outcome, holds: false }];
      }
    });
    results.push([pathCondition, result]);
  }
  return results;
}
