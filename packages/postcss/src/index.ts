import { readRgb } from "@hueproof/core/color";
import { validate } from "@hueproof/core/config";
import type { ProjectOptions } from "@hueproof/project";
import type { Plugin, PluginCreator } from "postcss";
import { Run } from "./run";

/** Serves `@import "hueproof/theme.css"`, `@hueproof;` and, listed before Tailwind, `@import "hueproof/tailwind.css"`. */
const hueproof: PluginCreator<ProjectOptions> = Object.assign(
  (options: ProjectOptions = {}): Plugin => {
    validate({ type: "config" }, options, "", readRgb);
    return {
      postcssPlugin: "hueproof",
      prepare(result) {
        const run = new Run(result, options);
        return {
          // Tailwind and postcss-import work in `Once`, which comes before every visitor.
          Once: (root, helpers) => run.start(root, helpers),
          // This finds the rules that postcss-import brings in from other files.
          AtRule: { hueproof: (rule, helpers) => run.expand(rule, helpers) },
          OnceExit: (root, helpers) => run.finish(root, helpers),
        };
      },
    };
  },
  { postcss: true as const },
);

export type { ProjectOptions as Options };
export { hueproof as default, hueproof as "module.exports" };
