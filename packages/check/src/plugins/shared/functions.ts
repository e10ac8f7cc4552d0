// What functions of many libraries do alike.

import type { Native } from "../../evaluate/builtins";
import { call } from "../../evaluate/methods";
import { is, member, type Value } from "../../model/value";

/** What its callback returns. */
export const derived = ([getter]: Value[]): Value =>
  call(is(getter, "object") ? member(getter, "get") : getter, []);

/** A component that is loaded when it is first shown. */
export const lazy: Native = ([loader]) => {
  const loaded = derived([is(loader, "object") ? member(loader, "loader") : loader]);
  return is(loaded, "namespace") || is(loaded, "object") ? member(loaded, "default") : loaded;
};

/** A table in which each of some names, separated by spaces, is one function. */
export const allOf = (names: string, native: Native): Record<string, Native> =>
  Object.fromEntries(names.split(" ").map((name) => [name, native]));
