// Keeps a dev server's theme fresh. Vite's `hotUpdate` would not do: it is not called with `server.hmr: false`,
// nor for a new config above the root, nor in the second server that Nuxt renders with.
import { relative } from "node:path";
import { isUnsaid, statOf } from "@hueproof/project";
import type { ViteDevServer } from "vite";
import { RESOLVED_THEME_ID } from "../theme-module";
import type { ViteContext } from "./context";
import type { Delivery } from "./delivery";
import { overlayMessages } from "./overlay";
import { resend } from "./overtaken";

const POLL_MS = 250;
/** An editor may empty a file, or remove it, a moment before it writes it. */
const [SETTLING_MS, EMPTY_MS] = [10, 100];

/** Astro 7 keeps a copy of each route's CSS for the first paint, and renews it only in `hotUpdate`. */
const ASTRO_DEV_CSS = "\0virtual:astro:dev-css:";

export const toSlashes = (path: string): string => path.replaceAll("\\", "/");

function restyle({ environments, watcher, config }: ViteDevServer, delivery: Delivery): void {
  const ids = [RESOLVED_THEME_ID, ...Object.values(delivery.files.paths).map(toSlashes)];
  for (const environment of Object.values(environments)) {
    for (const module of ids.flatMap((id) => [...(environment.moduleGraph.getModulesByFile(id) ?? [])])) {
      resend(environment, module);
    }
    for (const [id, module] of environment.moduleGraph.idToModuleMap)
      if (id.startsWith(ASTRO_DEV_CSS)) environment.moduleGraph.invalidateModule(module);
  }
  // Nuxt's renderer has a cache of its own, which only this event clears.
  if (config.plugins.some(({ name }) => name.startsWith("nuxt:vite-node"))) {
    for (const id of ids) watcher.emit("all", "change", id);
  }
}

/** Follows the config for as long as a server runs, and gives the function that stops it. */
export function followConfig(server: ViteDevServer, { project, delivery }: ViteContext): () => void {
  const { watcher, config, environments } = server;
  const { hot } = environments.client;
  let named: string | undefined;
  let pending: NodeJS.Timeout | undefined;

  function nameFile(): void {
    if (named === project.file) return;
    named = project.file;
    if (named && isUnsaid("file", project.root, named)) {
      config.logger.info(`[hueproof] Using ${relative(project.root, named)}`);
    }
  }

  function show(before: Pick<Delivery, "theme" | "fault">): void {
    const { theme, fault } = delivery;
    watcher.add(project.dependencies);
    nameFile();
    if (fault && fault.message !== before.fault?.message)
      config.logger.error(fault.message, { timestamp: true });
    if (fault || before.fault) for (const message of overlayMessages(fault)) hot.send(message);
    if (theme === before.theme) return;
    if (before.theme) {
      restyle(server, delivery);
      return;
    }
    // With no theme, modules failed to load, and an update cannot bring those back.
    for (const { moduleGraph } of Object.values(environments)) moduleGraph.invalidateAll();
    restyle(server, delivery);
    hot.send({ type: "full-reload" });
  }

  function schedule(): void {
    const isEmptied = project.dependencies.some((file) => !statOf(file)?.size);
    pending ??= setTimeout(
      () => {
        pending = undefined;
        delivery.update();
      },
      isEmptied ? EMPTY_MS : SETTLING_MS,
    ).unref();
  }

  delivery.listeners.add(show);
  watcher.add(project.dependencies);
  watcher.on("all", (_event, file) => {
    if (file !== RESOLVED_THEME_ID && project.dependsOn(file)) schedule();
  });
  const poll =
    config.server.watch === null
      ? undefined
      : setInterval(() => project.isStale && schedule(), POLL_MS).unref();
  // Vite 6 has no "vite:client:connect". The page has to hear "connected" first, which is sent after this event.
  server.ws.on("connection", (socket) => {
    if (!delivery.fault) return;
    const messages = overlayMessages(delivery.fault);
    setImmediate(() => {
      for (const message of messages) socket.send(JSON.stringify(message));
    });
  });

  if (delivery.fault) config.logger.error(delivery.fault.message, { timestamp: true });
  // Vite clears the screen as it starts to listen.
  if (server.httpServer) server.httpServer.once("listening", () => setTimeout(nameFile, POLL_MS).unref());
  else if (!process.env.VITEST && poll) nameFile();

  return () => {
    clearInterval(poll);
    clearTimeout(pending);
    delivery.listeners.delete(show);
  };
}
