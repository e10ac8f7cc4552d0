import { resolve } from "node:path";
import type { EnvironmentModuleNode, Plugin } from "vite";
import { RESOLVED_THEME_ID, STYLESHEET_ID, THEME_ID, themeModule } from "../theme-module";
import { noteArrival } from "./arrival";
import { openProject, type ViteContext } from "./context";
import { followConfig, toSlashes } from "./live";

/** Tailwind's scan makes a module of every file, and Vite reloads the page for one that only stylesheets import. */
const isOnlyScanned = ({ id, importers }: EnvironmentModuleNode): boolean =>
  !id || (importers.size > 0 && [...importers].every(({ url }) => /\.css($|[?&])/.test(url)));

/** Serves the theme's modules and stylesheets, and updates them as the config is edited. */
export function themePlugin(context: ViteContext): Plugin {
  let isDev = false;
  let isBundledDev = false;
  /** What stops following the config, for each server's client environment. */
  const stops = new Map<unknown, () => void>();

  const moduleHooks = (isWorker: boolean): Pick<Plugin, "resolveId" | "load"> => ({
    resolveId: {
      filter: { id: /^virtual:hueproof$/ },
      handler: (id) => (id === THEME_ID ? RESOLVED_THEME_ID : undefined),
    },
    load: {
      filter: { id: /virtual:hueproof$/ },
      handler(id) {
        if (id !== RESOLVED_THEME_ID) return;
        const { project, delivery } = context;
        noteArrival(project);
        // Bundled dev has no module graph for us to update. It loads a module again when a file that it watches changes.
        if (isBundledDev) {
          delivery.update();
          for (const file of [...project.dependencies, delivery.files.paths.theme]) this.addWatchFile(file);
        }
        return themeModule(project.theme ?? project.current(), isDev && !isWorker);
      },
    },
  });

  return {
    name: "hueproof",
    enforce: "pre",
    apply: (_config, { isPreview }) => !isPreview,
    ...moduleHooks(false),
    config(config, { command }) {
      isDev = command === "serve";
      const { theme, tailwind } = openProject(context, resolve(config.root ?? "")).files.paths;
      const alias = (id: string, file: string) => ({
        find: new RegExp(`^${id.replace(".", "\\.")}(?=$|\\?)`),
        replacement: toSlashes(file).replaceAll("$", "$$$$"),
      });
      return {
        resolve: {
          alias: [
            alias("hueproof/tailwind.css", tailwind),
            alias("hueproof/theme.css", theme),
            alias(STYLESHEET_ID, theme),
          ],
        },
        // A worker is bundled without the app's plugins.
        worker: { plugins: () => [{ name: "hueproof:worker", enforce: "pre", ...moduleHooks(true) }] },
      };
    },
    configureServer(server) {
      isBundledDev = !!server.config.experimental.bundledDev;
      stops.set(server.environments.client, followConfig(server, context));
    },
    buildStart() {
      if (isDev) return;
      const { project, delivery } = context;
      delivery.update();
      for (const file of project.dependencies) this.addWatchFile(file);
      if (delivery.fault) this.error(delivery.fault.message);
    },
    closeBundle() {
      stops.get(this.environment)?.();
      stops.delete(this.environment);
    },
    hotUpdate: {
      // Tailwind reloads the page for a file that it scans and no module imports, such as a JSON config.
      order: "pre",
      handler({ file, modules }) {
        const { project, delivery } = context;
        const isOurs = [...project.watched, delivery.types].includes(resolve(file));
        return isOurs ? modules.filter((module) => !isOnlyScanned(module)) : undefined;
      },
    },
  };
}
