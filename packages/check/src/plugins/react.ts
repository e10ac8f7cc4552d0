// React and Preact, and small libraries of theirs.

import { identity } from "../evaluate/builtins";
import { member } from "../model/value";
import type { Plugin } from "./plugin";
import { allOf, derived, hyperscript, lazy } from "./shared/functions";
import { fragment, inPortal, nothing } from "./shared/stubs";

export const react: Plugin = {
  packages: /^(|react|preact)(\/|$)/,
  components: [[/^(Fragment|Suspense|StrictMode|Profiler|Activity|ViewTransition)$/, fragment]],
  functions: {
    ...allOf("memo forwardRef useCallback Children.toArray observer", identity),
    ...allOf("lazy loadable @loadable/component", lazy),
    createElement: hyperscript,
    useMemo: derived,
    createPortal: ([children]) => inPortal(children),
  },
  markupProps: { dangerouslySetInnerHTML: (value) => member(value, "__html") },
  mounts: { render: 0, hydrate: 0, hydrateRoot: 1 },
};

export const reactHelmet: Plugin = {
  packages: /^react-helmet[\w-]*$/,
  components: [
    [/Provider$/, fragment],
    [/./, nothing],
  ],
};
