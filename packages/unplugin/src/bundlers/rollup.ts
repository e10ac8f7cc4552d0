// Rollup and Rolldown.
import { existsSync, writeFileSync } from "node:fs";
import type { ResolvedOptions } from "../options";
import { THEME_ID } from "../theme-module";
import { Build, REQUESTS } from "./build";

/** The part of a plugin's context that the two have in common, and that hueproof uses. */
interface Context {
  meta: { watchMode: boolean; rolldownVersion?: string };
  addWatchFile(file: string): void;
  emitFile(file: { type: "asset"; fileName: string; source: string }): void;
  warn(message: string): void;
  error(message: string): never;
}

const SCRIPT_ID = `\0${THEME_ID}`;

const POLL_MS = 200;

/** Rolldown cannot watch a file that is yet to be made. So this looks out for one, and then changes `signal`. */
function signalOnCreation(paths: string[], signal: string): NodeJS.Timeout {
  const missing = paths.filter((path) => !existsSync(path));
  if (!existsSync(signal)) writeFileSync(signal, "");
  return setInterval(
    () => missing.some(existsSync) && writeFileSync(signal, `${Date.now()}`),
    POLL_MS,
  ).unref();
}

export function rollupHooks(options: ResolvedOptions): object {
  let build: Build;
  /** A real file, as CSS plugins skip virtual modules. */
  let stylesheet: string | undefined;
  let lookout: NodeJS.Timeout | undefined;

  return {
    async buildStart(this: Context, { cwd }: { cwd?: string }) {
      build ??= new Build(cwd ?? process.cwd(), options);
      clearInterval(lookout);
      const { warnings, error } = await build.start();
      for (const file of build.project.watched) this.addWatchFile(file);
      if (this.meta.watchMode && this.meta.rolldownVersion) {
        lookout = signalOnCreation(build.project.watched, build.pathOf("signal"));
        this.addWatchFile(build.pathOf("signal"));
      }
      for (const warning of warnings) this.warn(warning);
      if (error) this.error(error);
      if (stylesheet) build.write("stylesheet");
    },
    closeWatcher: () => clearInterval(lookout),
    resolveId: {
      order: "pre",
      filter: { id: /hueproof/ },
      handler(id: string) {
        const kind = REQUESTS.get(id);
        if (kind !== "stylesheet") return kind && SCRIPT_ID;
        stylesheet ??= build.write(kind);
        return stylesheet;
      },
    },
    load: {
      filter: { id: /hueproof/ },
      handler: (id: string) =>
        id === SCRIPT_ID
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
