import { resolve } from "node:path";
import { GeneratedFiles, Project, writeTokenTypes } from "@hueproof/project";
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { STYLESHEET_ID, THEME_ID, themeModule } from "../theme-module";
import type { ViteContext } from "./context";
import { overlayMessages } from "./overlay";

const RESOLVED_ID = `\0${THEME_ID}`;

const toSlashes = (path: string): string => path.replaceAll("\\", "/");

/** Serves the theme's modules and stylesheets, and updates them as the config is edited. */
export function themePlugin(context: ViteContext): Plugin {
  let generated: GeneratedFiles;
  let isDev = false;
  /** The work for the latest file event, which every environment's `hotUpdate` shares. */
  let latest: { event: string; changed: Promise<string[]> } | undefined;

  function publish(): string[] {
    const { root, theme } = context.project;
    if (theme) writeTokenTypes(root, theme);
    return generated.write(theme);
  }

  /** Reloads the config, and gives the ids of the modules that have changed. */
  function reload(server: ViteDevServer): string[] {
    const { project } = context;
    const { theme, error } = project;
    project.reload();
    server.watcher.add(project.dependencies);
    const { hot } = server.environments.client;
    if (project.error && project.error.message !== error?.message) {
      server.config.logger.error(project.error.message, { timestamp: true });
    }
    if (error || project.error) for (const message of overlayMessages(project.error)) hot.send(message);
    if (project.theme === theme) return [];
    const changed = [RESOLVED_ID, ...publish().map(toSlashes)];
    if (!theme) {
      // With no theme, modules failed to load, and an update cannot bring those back.
      for (const { moduleGraph } of Object.values(server.environments)) moduleGraph.invalidateAll();
      hot.send({ type: "full-reload" });
    }
    return changed;
  }

  const modulesOf = ({ moduleGraph }: DevEnvironment, id: string): EnvironmentModuleNode[] => [
    ...(moduleGraph.getModulesByFile(id) ?? []),
  ];

  return {
    name: "hueproof",
    enforce: "pre",
    config(config, { command }) {
      isDev = command === "serve";
      context.project = new Project(resolve(config.root ?? ""), context.options.project);
      context.project.reload();
      generated = new GeneratedFiles(context.project);
      publish();
      const alias = (id: string, file: string) => ({
        find: new RegExp(`^${id.replace(".", "\\.")}(?=$|\\?)`),
        replacement: toSlashes(file).replaceAll("$", "$$$$"),
      });
      const { theme, tailwind } = generated.paths;
      return {
        resolve: {
          alias: [
            alias("hueproof/tailwind.css", tailwind),
            alias("hueproof/theme.css", theme),
            alias(STYLESHEET_ID, theme),
          ],
        },
      };
    },
    configureServer({ watcher, config, environments }) {
      const { project } = context;
      watcher.add(project.dependencies);
      if (project.error) config.logger.error(project.error.message, { timestamp: true });
      environments.client.hot.on("vite:client:connect", (_data, client) => {
        if (project.error) for (const message of overlayMessages(project.error)) client.send(message);
      });
    },
    buildStart() {
      if (isDev) return;
      const { project } = context;
      const { theme } = project;
      project.refresh();
      for (const file of project.dependencies) this.addWatchFile(file);
      if (project.error) this.error(project.error.message);
      if (project.theme !== theme) publish();
    },
    resolveId: {
      filter: { id: /^virtual:hueproof$/ },
      handler: (id) => (id === THEME_ID ? RESOLVED_ID : undefined),
    },
    load: {
      filter: { id: /virtual:hueproof$/ },
      handler(id) {
        if (id !== RESOLVED_ID) return;
        const { project } = context;
        return themeModule(project.theme ?? project.current(), isDev);
      },
    },
    hotUpdate: {
      // Tailwind reloads the page for a file that it scans and no module imports, such as a JSON config.
      order: "pre",
      async handler({ type, file, timestamp, modules, read, server }) {
        const event = `${timestamp} ${type} ${file}`;
        if (latest?.event !== event) {
          if (!context.project.dependsOn(file)) return;
          // `read` waits out the moment in which an editor has emptied the file and not yet written it.
          const written = type === "delete" ? undefined : Promise.resolve(read()).catch(() => {});
          latest = { event, changed: Promise.resolve(written).then(() => reload(server)) };
        }
        const changed = await latest.changed;
        const isConfig = context.project.dependencies.includes(resolve(file)) || type === "delete";
        const others = isConfig ? modules.filter(({ id }) => id) : modules;
        return [...others, ...changed.flatMap((id) => modulesOf(this.environment, id))];
      },
    },
  };
}
