import type { PluginBuild } from "esbuild";
import type { ResolvedOptions } from "../options";
import { Build, type ModuleKind, REQUESTS } from "./build";

const namespace = "hueproof";

export function setUpEsbuild(esbuild: PluginBuild, options: ResolvedOptions): void {
  const build = new Build(esbuild.initialOptions.absWorkingDir ?? process.cwd(), options);

  esbuild.onStart(async () => {
    const { warnings, error } = await build.start();
    return { warnings: warnings.map((text) => ({ text })), errors: error ? [{ text: error }] : [] };
  });
  esbuild.onResolve({ filter: /hueproof/ }, ({ path }) => {
    const kind = REQUESTS.get(path);
    return kind && { path: kind === "script" ? "theme.js" : "theme.css", namespace };
  });
  esbuild.onLoad({ filter: /^/, namespace }, ({ path }) => {
    const kind: ModuleKind = path === "theme.js" ? "script" : "stylesheet";
    return {
      contents: build.source(kind),
      loader: kind === "script" ? "js" : "css",
      watchFiles: build.project.watched,
    };
  });
}
