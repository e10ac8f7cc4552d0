import type { Plugin } from "./plugin";
import { ROUTER_COMPONENTS } from "./shared/router";

export const wouter: Plugin = { packages: /^wouter(\/|$)/, components: ROUTER_COMPONENTS };
