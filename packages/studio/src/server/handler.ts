import type { IncomingMessage, ServerResponse } from "node:http";
import type { ProjectOptions } from "@hueproof/project";
import { pagePolicy, renderPage } from "../page";
import type { RefusalBody } from "../protocol";
import { Refusal } from "../refusal";
import { ConfigDocument } from "./document";
import { type AllowedHosts, checkHost, checkSender, readSaveRequest } from "./guard";

export interface StudioOptions {
  root: string;
  project?: ProjectOptions;
  /** With a list, IP addresses are allowed too. Default: loopback names only. */
  allowedHosts?: AllowedHosts;
}

/** Answers a request for `route`, the part of its path after the studio's own. */
export type Handler = (request: IncomingMessage, response: ServerResponse, route: string) => Promise<void>;

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  response.end(body);
}

const sendJson = (response: ServerResponse, status: number, body: object): void =>
  send(response, status, "application/json", JSON.stringify(body));

export function createHandler({ root, project, allowedHosts }: StudioOptions): Handler {
  const document = new ConfigDocument(root, project);

  const answer: Handler = async (request, response, route) => {
    checkHost(request, allowedHosts);
    const isRead = request.method === "GET" || request.method === "HEAD";
    const isPage = route === "" || route === "/";
    if (!isPage && route !== "/config") throw new Refusal("request", "The studio has no such page.", 404);
    if (isRead && isPage) {
      response.setHeader("content-security-policy", pagePolicy());
      return send(response, 200, "text/html", renderPage({ snapshot: document.snapshot() }));
    }
    if (isRead) return sendJson(response, 200, document.snapshot());
    if (isPage || request.method !== "POST") {
      response.setHeader("allow", isPage ? "GET, HEAD" : "GET, HEAD, POST");
      throw new Refusal("request", `${request.method} is not allowed here.`, 405);
    }
    checkSender(request);
    sendJson(response, 200, document.save(await readSaveRequest(request)));
  };

  return (request, response, route) =>
    answer(request, response, route).catch((error: Error) => {
      const { code, status, message } =
        error instanceof Refusal ? error : new Refusal("file", error.message, 500);
      sendJson(response, status, { code, message } satisfies RefusalBody);
    });
}
