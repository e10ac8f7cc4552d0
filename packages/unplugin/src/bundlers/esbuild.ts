import { randomUUID } from "node:crypto";
import { dirname, resolve } from "node:path";
import { writeIfChanged } from "@hueproof/project";
import type { PluginBuild } from "esbuild";
import type { ResolvedOptions } from "../options";
import { Build, type ModuleKind, REQUESTS } from "./build";

const namespace = "hueproof";

/** A watched file that is written only to ask for another build. */
const NUDGE = "nudge";

export function setUpEsbuild(esbuild: PluginBuild, options: ResolvedOptions): void {
  const { absWorkingDir = process.cwd(), outfile = "", outdir = dirname(outfile) } = esbuild.initialOptions;
  const build = new Build(absWorkingDir, options);

  esbuild.onStart(async () => {
    const fault = build.start();
    // After this hook, an error would no longer keep the files from being written.
    const { warnings, error = fault } = await build.check(resolve(absWorkingDir, outdir));
    return {
      warnings: [...build.cautions(), ...warnings].map((text) => ({ text })),
      errors: error ? [{ text: error }] : [],
    };
  });
  esbuild.onResolve({ filter: /hueproof/ }, ({ path }) => {
    const kind = REQUESTS.get(path);
    if (kind && build.project.isCheckOnly) return { errors: [{ text: build.project.error?.message }] };
    return kind && { path: kind === "script" ? "theme.js" : "theme.css", namespace };
  });
  esbuild.onLoad({ filter: /^/, namespace }, ({ path }) => {
    const kind: ModuleKind = path === "theme.js" ? "script" : "stylesheet";
    return {
      contents: build.source(kind),
      loader: kind === "script" ? "js" : "css",
      watchFiles: [...build.project.watched, build.pathOf(NUDGE)],
    };
  });
  // esbuild notes what a watched file holds only as it loads a module, and so misses an edit made since onStart.
  esbuild.onEnd(() => {
    if (build.project.isStale) writeIfChanged(build.pathOf(NUDGE), randomUUID());
  });
}
