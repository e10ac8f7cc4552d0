// Keeps the theme fresh under `vite build --watch`.
import { basename, dirname, join } from "node:path";
import { realPath, temporaryHome } from "@hueproof/project";
import type { Plugin } from "vite";
import { raise, signalChanges } from "../signal";
import type { ViteContext } from "./context";

export function watchPlugin(context: ViteContext): Plugin {
  let lookout: NodeJS.Timeout | undefined;
  /** The theme's revision in the last build that came to an end, whose modules Rollup keeps. */
  let cached: number | undefined;
  /** The revision in the workers' bundles, which Vite keeps until a file that they watch changes. */
  const inWorkers = new Set<number>();

  // Vite's watcher ignores all of node_modules.
  const signal = (): string =>
    join(realPath(temporaryHome()), `${basename(dirname(context.delivery.files.paths.theme))}.signal`);

  const workerPlugin: Plugin = {
    name: "hueproof:watch-worker",
    load: {
      order: "pre",
      filter: { id: /virtual:hueproof$/ },
      handler() {
        inWorkers.add(context.delivery.revision);
        this.addWatchFile(signal());
      },
    },
  };
  const rollupHooks = {
    // Any plugin may have inlined the generated stylesheet, and no watcher sees that file change.
    shouldTransformCachedModule: () => cached !== context.delivery.revision || undefined,
  };

  return {
    name: "hueproof:watch",
    enforce: "pre",
    apply: ({ build }, { command }) => command === "build" && !!build?.watch,
    config: () => ({ worker: { plugins: () => [workerPlugin] } }),
    ...rollupHooks,
    buildStart: {
      // A broken config ends the build in a later hook.
      order: "pre",
      handler() {
        clearInterval(lookout);
        lookout = signalChanges(context.project, signal());
        this.addWatchFile(signal());
      },
    },
    writeBundle() {
      cached = context.delivery.revision;
      const old = [...inWorkers].filter((revision) => revision !== cached);
      for (const revision of old) inWorkers.delete(revision);
      if (old.length) raise(signal());
    },
    closeWatcher: () => clearInterval(lookout),
  };
}
