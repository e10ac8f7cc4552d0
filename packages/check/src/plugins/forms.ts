import type { Plugin } from "./plugin";
import { fragment, primitive } from "./shared/stubs";

export const forms: Plugin = {
  packages: /^(react-hook-form|formik|@tanstack\/\w+-form|vee-validate)(\/|$)/,
  components: [
    [/^Form$/, primitive],
    [/./, fragment],
  ],
  returnedComponents: [[/form\.(App)?(Field|Subscribe)$/i, fragment]],
};
