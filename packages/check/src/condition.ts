// When a class or an element is there. Conditions are what keep branches that exclude each other apart.

/** That `subject` equals `value`, or with no value that it is truthy. */
export interface Test {
  subject: string;
  value?: string;
  /** Whether the subject takes each of its values whatever the others are, as a `cva` variant does. */
  isFree?: boolean;
}

export type Condition = boolean | Test | { not: Condition } | { all: Condition[] };

/** A value for each subject: one that the code names, `OTHER` or `FALSY`. */
export type World = Map<string, string>;

/** A truthy value that the code never names. */
export const OTHER = "\0other";
const FALSY = "\0falsy";

const MOST_WORLDS = 512;

export const not = (condition: Condition): Condition =>
  typeof condition === "boolean" ? !condition : { not: condition };

export function all(...conditions: Condition[]): Condition {
  const open = conditions.filter((condition) => condition !== true);
  if (open.includes(false)) return false;
  return open.length > 1 ? { all: open } : (open[0] ?? true);
}

export const any = (...conditions: Condition[]): Condition => not(all(...conditions.map(not)));

export function holds(condition: Condition, world: World): boolean {
  if (typeof condition === "boolean") return condition;
  if ("not" in condition) return !holds(condition.not, world);
  if ("all" in condition) return condition.all.every((part) => holds(part, world));
  const value = world.get(condition.subject) ?? FALSY;
  return condition.value === undefined ? ![FALSY, "", "0"].includes(value) : value === condition.value;
}

export function testsOf(condition: Condition): Test[] {
  if (typeof condition === "boolean") return [];
  if ("not" in condition) return testsOf(condition.not);
  return "all" in condition ? condition.all.flatMap(testsOf) : [condition];
}

/** The values that the tests can tell apart, for each subject. The plainest comes first. */
export function domainsOf(tests: Test[]): Map<string, string[]> {
  const domains = new Map<string, string[]>();
  for (const { subject, value } of tests) {
    const values = domains.get(subject) ?? [OTHER];
    if (!values.includes(value ?? FALSY))
      values.splice(value === undefined ? 0 : values.length, 0, value ?? FALSY);
    domains.set(subject, values);
  }
  return domains;
}

/** Every combination of values, or nothing if there are too many to try. */
export function worldsOf(domains: Map<string, string[]>): World[] | undefined {
  let worlds: World[] = [new Map()];
  for (const [subject, values] of domains) {
    if (worlds.length * values.length > MOST_WORLDS) return;
    worlds = worlds.flatMap((world) => values.map((value) => new Map(world).set(subject, value)));
  }
  return worlds;
}

/** How many values of a subject the code names. */
export const countNamed = (values: string[]): number =>
  values.filter((value) => value !== OTHER && value !== FALSY).length;
