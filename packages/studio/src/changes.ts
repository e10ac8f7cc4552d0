// Reads, changes and compares configs as plain data. Nothing here mutates its input.
import { isSettings } from "@hueproof/core/config";
import type { Data } from "./protocol";

export type Path = readonly string[];

/** One setting that differs. A side on which it is not set is `undefined`. */
export interface Change {
  path: Path;
  before: unknown;
  after: unknown;
}

/** The keys for which one value stands for several. */
const SHORTHANDS: Record<string, string[]> = { contrast: ["text", "label"], tint: ["surface", "foreground"] };

const child = (data: unknown, key: string): unknown =>
  isSettings(data) && Object.hasOwn(data, key) ? data[key] : undefined;

export const getIn = (data: unknown, path: Path): unknown => path.reduce(child, data);

/** Equality of JSON data, in which the order of keys does not count. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || Array.isArray(a) !== Array.isArray(b))
    return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isEqual((a as Data)[key], (b as Data)[key]))
  );
}

/** The object that a shorthand stands for. Any other value comes back as it is. */
export const spellOut = (key: string, value: unknown): unknown =>
  value === undefined || isSettings(value) || !Object.hasOwn(SHORTHANDS, key)
    ? value
    : Object.fromEntries(SHORTHANDS[key].map((part) => [part, value]));

/** Sets a value, or with `undefined` removes it and any object that it leaves empty. */
export function setIn(data: Data, [key, ...rest]: Path, value: unknown): Data {
  let next = value;
  if (rest.length) {
    const old = spellOut(key, child(data, key));
    const inner = setIn(isSettings(old) ? old : {}, rest, value);
    next = Object.keys(inner).length ? inner : undefined;
  }
  if (next !== undefined) return { ...data, [key]: next };
  const { [key]: _removed, ...others } = data;
  return others;
}

/** The settings that differ. A list counts as one value. */
export function diff(before: unknown, after: unknown, path: Path = []): Change[] {
  if (isEqual(before, after)) return [];
  if (!isSettings(before) || !isSettings(after)) return [{ path, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    diff(child(before, key), child(after, key), [...path, key]),
  );
}

export const applyChanges = (data: Data, changes: Change[]): Data =>
  changes.reduce((result, { path, after }) => setIn(result, path, after), data);
