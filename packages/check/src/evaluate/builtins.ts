// The functions of JavaScript, and of lowered templates, whose results markup depends on.
import { asValue, truthy } from "../model/logic";
import { INTRINSIC } from "../model/program";
import { type Callable, each, is, list, merged, native, text, unknown, type Value } from "../model/value";
import { htmlValue } from "./html";
import { mapItems } from "./methods";
import type { Scope } from "./scope";

/** What a function that is not the app's own does with its arguments. `importer` is the file that calls it. */
export type Native = (args: Value[], importer: string) => Value;

/** For a function that gives back its first argument, as far as markup goes. */
export const identity: Native = ([value]) => value;

const listOf =
  (pick: (key: string, value: Value) => Value): Callable["call"] =>
  ([source]) =>
    each(source, (one) =>
      is(one, "object") && !one.rest
        ? list([...one.entries].map(([key, value]) => pick(key, value)))
        : unknown(),
    );

const values = listOf((_, value) => value);

function assign([target, ...sources]: Value[]): Value {
  if (!is(target, "function")) return merged(target, ...sources);
  return { ...target, statics: new Map([...(target.statics ?? []), ...merged(...sources).entries]) };
}

const BUILTINS: Record<string, Native> = {
  String: identity,
  Boolean: ([value]) => asValue(truthy(value)),
  "Object.freeze": identity,
  "Object.assign": assign,
  "Object.keys": listOf((key) => text(key)),
  "Object.values": values,
  "Object.entries": listOf((key, value) => list([text(key), value])),
  "Array.from": ([source, callback]) =>
    callback ? mapItems(unknown(), callback) : is(source, "list") ? source : unknown(),
  [INTRINSIC.each]: ([source, callback]) =>
    mapItems(is(source, "object") ? values([source]) : source, callback),
  [INTRINSIC.html]: ([markup]) => htmlValue(markup),
};

/** The function that a global or a library's export is, if there is a stand-in for it. */
export function asNative(value: Value, { module }: Scope): Value {
  if (!is(value, "unknown") || value.from === undefined) return value;
  const { path = "" } = value;
  const found = Object.hasOwn(BUILTINS, path) ? BUILTINS[path] : module.runtime.functionOf(value);
  return found ? native(value.id, (args) => found(args, module.file.path)) : value;
}
