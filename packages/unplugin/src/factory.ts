// unplugin's shared hooks cannot report a fault and still watch for its cure in every bundler, nor serve an
// @import under css-loader. So each family of bundlers gets its own hooks, around one `Build`.
import type { UnpluginFactory } from "unplugin";
import { setUpEsbuild } from "./bundlers/esbuild";
import { rollupHooks } from "./bundlers/rollup";
import { applyToCompiler, type Compiler } from "./bundlers/webpack";
import { type Options, resolveOptions } from "./options";
import { vitePlugins } from "./vite/plugins";

export const factory: UnpluginFactory<Options | undefined> = (input, { framework }) => {
  const options = resolveOptions(input);
  if (framework === "vite") return vitePlugins(options).map((vite) => ({ name: vite.name, vite }));
  const apply = (compiler: unknown): void => applyToCompiler(compiler as Compiler, options);
  return {
    name: "hueproof",
    webpack: apply,
    rspack: apply,
    rollup: rollupHooks(options, "rollup"),
    rolldown: rollupHooks(options, "rolldown"),
    esbuild: { setup: (build) => setUpEsbuild(build, options) },
  };
};
