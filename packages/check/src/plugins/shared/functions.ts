// What functions of many libraries do alike.

import type { Native } from "../../evaluate/builtins";
import { call } from "../../evaluate/methods";
import { is, list, member, merged, type Value } from "../../model/value";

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

/** `createElement(type, props, ...children)`, and its like. */
export const hyperscript: Native = ([type, given, ...children]) => {
  const isProps = given === undefined || given === null || is(given, "object") || is(given, "unknown");
  const props = merged(isProps ? given : undefined);
  const content = isProps ? children : [given, ...children];
  if (content.length) props.entries.set("children", content.length > 1 ? list(content) : content[0]);
  // The tag's name is the nearest thing that it has to a place in the source.
  const site = is(type, "text") && type.site ? { ...type.site, text: `<${type.text}` } : undefined;
  return { kind: "element", type, props, site };
};
