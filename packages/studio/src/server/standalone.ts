import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { fail } from "@hueproof/core/error";
import { createHandler, type StudioOptions } from "./handler";

/** "hues" on a phone's keypad. */
const USUAL_PORT = 4837;

/** Serves the studio on loopback. With no `port`, it takes the usual one or else any that is free. */
export async function serveStudio(
  options: Omit<StudioOptions, "allowedHosts">,
  port?: number,
): Promise<Server> {
  const handle = createHandler(options);
  const server = createServer((request, response) =>
    handle(request, response, (request.url ?? "").split("?")[0]),
  );
  const listen = (at: number): Promise<unknown> => once(server.listen(at, "127.0.0.1"), "listening");
  await listen(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    return fail(
      "invalid-value",
      "--port",
      `${port} is ${code === "EADDRINUSE" ? "in use" : `not available (${code})`}. Choose another.`,
    );
  });
  return server;
}
