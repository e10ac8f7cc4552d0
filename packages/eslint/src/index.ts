import { version } from "../../../package.json";
import { contrast } from "./rule";
import type { Plugin } from "./types";

const base = { meta: { name: "hueproof", version }, rules: { contrast } };

/** A flat-config plugin for ESLint 9 and later, with the rule `hueproof/contrast`. */
const hueproof: Plugin = Object.assign(base, {
  configs: {
    recommended: {
      name: "hueproof/recommended",
      plugins: { hueproof: base },
      rules: { "hueproof/contrast": "error" as const },
    },
  },
});

export { hueproof as default, hueproof as "module.exports" };
