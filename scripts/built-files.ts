import type { Plugin } from "esbuild";

/** Points imports of the check's engine and of the studio at their own files in dist/, so that each ships once. */
export const importBuiltFiles: Plugin = {
  name: "built-files",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/worker$/ }, () => ({ path: "./check-worker.js", external: true }));
    onResolve({ filter: /^@hueproof\/studio$/ }, () => ({ path: "./studio.js", external: true }));
  },
};
