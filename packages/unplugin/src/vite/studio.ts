import type { Plugin, ViteDevServer } from "vite";
import type { ViteContext } from "./context";

const NAME = "__hueproof";

function announce(server: ViteDevServer): void {
  const { printUrls, config } = server;
  server.printUrls = () => {
    printUrls();
    const { local = [], network = [] } = server.resolvedUrls ?? {};
    const [address] = [...local, ...network];
    if (!address) return;
    const style = (code: number, text: string): string =>
      process.stdout.hasColors?.() ? `\x1b[${code}m${text}\x1b[0m` : text;
    config.logger.info(
      `  ${style(32, "➜")}  ${style(1, "Studio")}:  ${style(36, address.replace(/\/?$/, `/${NAME}`))}`,
    );
  };
}

/** Serves the studio in development. None of it is loaded until someone asks for it. */
export function studioPlugin(context: ViteContext): Plugin {
  return {
    name: "hueproof:studio",
    apply: "serve",
    configureServer(server) {
      const { base, server: settings } = server.config;
      const load = async () => {
        const { createHandler } = await import("@hueproof/studio");
        const { folder: root, options } = context.project;
        return createHandler({ root, project: options, allowedHosts: settings.allowedHosts ?? [] });
      };
      let handler: ReturnType<typeof load> | undefined;
      const mounts = [base + NAME, `/${NAME}`];
      server.middlewares.use((request, response, next) => {
        if (!request.url?.includes(NAME)) return next();
        const [path] = request.url.split("?");
        const mount = mounts.find((candidate) => `${path}/`.startsWith(`${candidate}/`));
        if (!mount) return next();
        handler ??= load();
        handler.then((handle) => handle(request, response, path.slice(mount.length))).catch(next);
      });
      announce(server);
    },
  };
}
