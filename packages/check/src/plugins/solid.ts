import type { Plugin } from "./plugin";
import { derived } from "./shared/functions";
import { ROUTER_COMPONENTS } from "./shared/router";
import { fragment, portal } from "./shared/stubs";

export const solid: Plugin = {
  packages: /^solid-js(\/|$)/,
  components: [
    [/^(Suspense|Show|For|Index|Switch|Match|ErrorBoundary)$/, fragment],
    [/^Portal$/, portal],
  ],
  functions: { createMemo: derived },
};

export const solidRouter: Plugin = { packages: /^@solidjs\/router(\/|$)/, components: ROUTER_COMPONENTS };
