// Rollup and Rolldown.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { ResolvedOptions } from "../options";
import { signalChanges } from "../signal";
import { RESOLVED_THEME_ID } from "../theme-module";
import { Build, REQUESTS } from "./build";

/** The part of a plugin's context that the two have in common, and that hueproof uses. */
interface Context {
  meta: { watchMode: boolean };
  addWatchFile(file: string): void;
  emitFile(file: { type: "asset"; fileName: string; source: string }): void;
  warn(message: string): void;
  error(message: string): never;
}

export function rollupHooks(options: ResolvedOptions, bundler: "rollup" | "rolldown"): object {
  let build: Build;
  /** A real file, as CSS plugins skip virtual modules. */
  let stylesheet: string | undefined;
  let lookout: NodeJS.Timeout | undefined;

  return {
    buildStart(this: Context, { cwd }: { cwd?: string }) {
      build ??= new Build(cwd ?? process.cwd(), options);
      clearInterval(lookout);
      for (const warning of build.cautions(bundler)) this.warn(warning);
      const error = build.start();
      for (const file of build.project.dependencies.filter(existsSync)) this.addWatchFile(file);
      if (this.meta.watchMode) {
        lookout = signalChanges(build.project, build.pathOf("signal"));
        this.addWatchFile(build.pathOf("signal"));
      }
      if (error) this.error(error);
      if (stylesheet) build.write("stylesheet");
    },
    async renderStart(this: Context, { dir, file }: { dir?: string; file?: string }) {
      const { warnings, error } = await build.check(dir ?? (file && dirname(file)));
      for (const warning of warnings) this.warn(warning);
      if (error) this.error(error);
    },
    closeWatcher: () => clearInterval(lookout),
    resolveId: {
      order: "pre",
      filter: { id: /hueproof/ },
      handler(id: string) {
        const kind = REQUESTS.get(id);
        if (kind && build.project.isCheckOnly) throw build.project.error;
        if (kind !== "stylesheet") return kind && RESOLVED_THEME_ID;
        stylesheet ??= build.write(kind);
        return stylesheet;
      },
    },
    load: {
      // In Rollup 5 no filter matches a virtual module.
      ...(bundler === "rolldown" && { filter: { id: /hueproof/ } }),
      handler: (id: string) =>
        id === RESOLVED_THEME_ID
          ? build.source("script")
          : id === stylesheet
            ? build.source("stylesheet")
            : undefined,
    },
    // Neither bundles CSS. If no plugin has taken the stylesheet by now, it becomes a file beside the bundle.
    transform: {
      order: "post",
      filter: { id: /hueproof/ },
      handler(this: Context, source: string, id: string) {
        if (id !== stylesheet || source !== build.source("stylesheet")) return undefined;
        this.emitFile({ type: "asset", fileName: "hueproof.css", source });
        return { code: "export {};", map: { mappings: "" }, moduleType: "js" };
      },
    },
  };
}
