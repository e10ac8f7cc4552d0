import { basename, dirname, join, resolve } from "node:path";
import {
  type BuildResult,
  checkForBuild,
  endCheck,
  foreignSources,
  isCheckInput,
  isSourceName,
} from "@hueproof/check/build";
import { realPath } from "@hueproof/project";
import type { Plugin, ViteDevServer } from "vite";
import type { ViteContext } from "./context";

/** Milliseconds to wait after a change: for the rest of a save's events, and for its hot update to have the CPU. */
const SETTLING = 300;

/** Checks contrast beside a build, and in dev after each change. No module waits for it. */
export function checkPlugin(context: ViteContext): Plugin {
  let outputs: string[] = [];
  let isDev = false;
  let isWatching = false;
  let building: Promise<BuildResult> | undefined;
  let timer: NodeJS.Timeout | undefined;
  const changed = new Set<string>();

  const startBuild = (more?: string[]): Promise<BuildResult> =>
    checkForBuild(context.project, context.options.check, { outputs, more });

  function schedule({ config }: ViteDevServer): void {
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const files = [...changed];
      changed.clear();
      const { project, options } = context;
      const { warnings } = await checkForBuild(project, options.check, { changed: files, outputs, isDev });
      for (const warning of warnings) config.logger.warn(`[hueproof] ${warning}\n`, { timestamp: true });
    }, SETTLING).unref();
  }

  return {
    name: "hueproof:check",
    // Vitest serves modules too, and has no use for it.
    apply: (_config, { isPreview }) => !isPreview && !process.env.VITEST,
    configResolved({ root, command, build }) {
      outputs = [resolve(root, build.outDir)];
      isDev = command === "serve";
      isWatching = !!build.watch;
    },
    configureServer(server) {
      schedule(server);
      // Under `hmr: false` no plugin's `hotUpdate` runs.
      server.watcher.on("all", (_event, file) => {
        // The root may be a link, and the file may be gone.
        const path = join(realPath(dirname(file)), basename(file));
        const { project } = context;
        if (!isSourceName(file) && !project.dependsOn(file) && !isCheckInput(project, path)) return;
        changed.add(path);
        schedule(server);
      });
    },
    buildStart() {
      if (isDev) return;
      building = startBuild();
    },
    // This is the last hook before files are written, so the check has had the whole build to run in.
    async generateBundle() {
      // Bundled dev calls it too.
      if (isDev) return;
      const more = foreignSources(context.project, this.getModuleIds());
      const results = [await building, more.length ? await startBuild(more) : undefined];
      building = undefined;
      for (const warning of results.flatMap((result) => result?.warnings ?? [])) this.warn(warning);
      const error = results.findLast(Boolean)?.error;
      if (error) this.error(error);
    },
    closeBundle() {
      if (isWatching) return;
      clearTimeout(timer);
      endCheck(context.project);
    },
  };
}
