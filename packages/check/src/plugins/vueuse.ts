import { identity } from "../evaluate/builtins";
import { literalOf, without } from "../model/value";
import type { Plugin } from "./plugin";
import { allOf, derived } from "./shared/functions";

export const vueUse: Plugin = {
  functions: {
    ...allOf("createSharedComposable createGlobalState", identity),
    reactiveComputed: derived,
    reactiveOmit: ([props, ...keys]) =>
      without(
        props,
        keys.map((key) => literalOf(key) ?? ""),
      ),
  },
};
