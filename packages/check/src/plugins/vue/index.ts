import { identity } from "../../evaluate/builtins";
import { mergeProps } from "../../evaluate/props";
import { is, member } from "../../model/value";
import type { Plugin } from "../plugin";
import { allOf, derived, hyperscript, lazy } from "../shared/functions";
import { fragment, portal } from "../shared/stubs";
import { instantiateVue, MACROS } from "./instance";

export const vue: Plugin = {
  packages: /^(|vue|#\w+)(\/|$)/,
  components: [
    [/^(Fragment|Suspense|Transition(Group)?|KeepAlive)$/, fragment],
    [/^Teleport$/, portal],
  ],
  functions: {
    ...allOf("markRaw unref toValue toRefs readonly", identity),
    h: hyperscript,
    computed: derived,
    defineAsyncComponent: lazy,
    mergeProps,
  },
  getters: {
    // A ref stands for its value, as it does in a template.
    value: (target, dialect) =>
      dialect === "vue" && !(is(target, "object") && target.entries.has("value"))
        ? target
        : member(target, "value"),
  },
  dialects: { vue: instantiateVue },
  calls: MACROS,
  mounts: { createApp: 0, createSSRApp: 0 },
};
