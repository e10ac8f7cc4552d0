// A save can overtake a module on its way to the page: Vite does not yet know what the module imports, or the page
// does not yet listen for it. The update is then lost. So what arrives late is sent again.
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { RESOLVED_THEME_ID } from "../theme-module";
import type { ViteContext } from "./context";
import { hasTheme, STYLESHEET } from "./stylesheets";

const EVENT = "hueproof:loaded";
const filter = { id: [STYLESHEET, /virtual:hueproof$/] };

/** A hot update alone would let a transform that is under way keep its result. */
export function resend(environment: DevEnvironment, module: EnvironmentModuleNode): void {
  environment.moduleGraph.invalidateModule(module);
  if (environment.config.server.hmr !== false) environment.reloadModule(module);
}

/** A stylesheet in a `<link>` runs no code. It has loaded by the time that its page connects. */
function watchLinks(
  { middlewares, ws, environments: { client } }: ViteDevServer,
  { delivery }: ViteContext,
): void {
  let oldest: number | undefined;
  middlewares.use(({ headers, url = "" }, _response, next) => {
    if (headers.accept?.includes("text/css") && !/[?&]t=/.test(url)) oldest ??= delivery.revision;
    next();
  });
  ws.on("connection", () => {
    const isLate = oldest !== undefined && oldest !== delivery.revision;
    oldest = undefined;
    if (!isLate) return;
    // The page has to hear "connected" first, which is sent after this event.
    setImmediate(() => {
      for (const module of client.moduleGraph.idToModuleMap.values())
        if (module.type === "css") resend(client, module);
    });
  });
}

export function overtakenPlugins(context: ViteContext): Plugin[] {
  /** The theme's revision when each module began to load. Of two loads at once, the older counts. */
  const started = new Map<string, number>();
  return [
    {
      name: "hueproof:loading",
      apply: "serve",
      configureServer(server) {
        const { client } = server.environments;
        watchLinks(server, context);
        client.hot.on(EVENT, (loaded: { id: string; revision?: number }) => {
          const module = client.moduleGraph.getModuleById(loaded?.id);
          if (module && loaded.revision !== context.delivery.revision) resend(client, module);
        });
      },
      load: {
        order: "pre",
        filter,
        handler(id) {
          const key = `${this.environment.name} ${id}`;
          if (!started.has(key)) started.set(key, context.delivery.revision);
        },
      },
    },
    {
      name: "hueproof:loaded",
      apply: "serve",
      // By now a stylesheet is a script, unless a `<link>` asked for it.
      enforce: "post",
      transform: {
        filter,
        handler(code, id) {
          const environment = this.environment as DevEnvironment;
          const key = `${environment.name} ${id}`;
          const revision = started.get(key);
          started.delete(key);
          if (id !== RESOLVED_THEME_ID && !hasTheme(id, code)) return;
          const module = environment.moduleGraph.getModuleById(id);
          if (module && revision !== context.delivery.revision)
            environment.moduleGraph.invalidateModule(module);
          if (environment.name !== "client" || !code.includes("import.meta.hot")) return;
          return {
            code: `${code}\nimport.meta.hot?.send("${EVENT}", ${JSON.stringify({ id, revision })});`,
            map: null,
          };
        },
      },
    },
  ];
}
