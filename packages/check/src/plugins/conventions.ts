import type { Plugin } from "./plugin";
import { fragment, picture } from "./shared/stubs";

/** What the name of any library's component says. */
export const conventions: Plugin = {
  components: [
    [/(Provider|Context|Consumer)$/, fragment],
    [/icon$/i, picture],
  ],
};
