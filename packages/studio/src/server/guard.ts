// Who may look at the studio, and who may save.
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { isSettings } from "@hueproof/core/config";
import type { SaveRequest } from "../protocol";
import { Refusal } from "../refusal";

/** Names besides this machine's under which the studio may be looked at. `.example.com` covers its subdomains. */
export type AllowedHosts = readonly string[] | true;

export const LARGEST_BODY = 1024 * 1024;

const forbid = (message: string): Refusal => new Refusal("request", message, 403);

/** HTTP/2, which Vite speaks over HTTPS, has `:authority` in place of `Host`. */
const hostOf = ({ headers }: IncomingMessage): string =>
  String(headers.host ?? headers[":authority"] ?? "").toLowerCase();

const hostnameOf = (request: IncomingMessage): string =>
  /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(hostOf(request))?.slice(1).join("") ?? "";

const isLoopbackAddress = (address: string): boolean =>
  isIP(address) > 0 && /^(::1$|(::ffff:)?127\.)/.test(address);

const isLoopbackName = (name: string): boolean => /(^|\.)localhost$/.test(name) || isLoopbackAddress(name);

/** Another site can point its own name at this machine, and would then be the studio's origin. */
export function checkHost(request: IncomingMessage, allowed: AllowedHosts | undefined): void {
  const name = hostnameOf(request);
  if (isLoopbackName(name) || allowed === true) return;
  const covers = (host: string): boolean =>
    host.startsWith(".") ? `.${name}`.endsWith(host) : name === host;
  if (!allowed || !(isIP(name) || allowed.some(covers)))
    throw forbid("The studio is not served under this host name.");
}

/** Only the studio's own page may save, and only on this machine: anywhere else, `Origin` can be made up. */
export function checkSender(request: IncomingMessage): void {
  const { origin, "sec-fetch-site": site = "same-origin", "content-type": type = "" } = request.headers;
  if (!isLoopbackName(hostnameOf(request)) || !isLoopbackAddress(request.socket.remoteAddress ?? ""))
    throw forbid("The studio saves only at localhost, on the machine that it runs on.");
  if (
    site !== "same-origin" ||
    !["http", "https"].some((scheme) => origin === `${scheme}://${hostOf(request)}`)
  )
    throw forbid("The studio saves only from its own page.");
  if (!/^application\/json\s*(;|$)/i.test(type))
    throw new Refusal("request", "A save is application/json.", 415);
}

const tooLarge = (): Refusal => new Refusal("request", "A config has at most 1 MB.", 413);

/** In middleware mode, a parser such as `express.json()` may have read the stream and left the result in `body`. */
function parsedBody({ body }: IncomingMessage & { body?: unknown }): string {
  if (body === undefined)
    throw new Refusal("request", "Another middleware has read the request. Mount Vite's before it.", 400);
  const text = typeof body === "string" || Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
  if (Buffer.byteLength(text) > LARGEST_BODY) throw tooLarge();
  return text;
}

function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    // The rest of a large body is let through unkept, so that the sender gets to read the answer.
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LARGEST_BODY) chunks.push(chunk);
      else reject(tooLarge());
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}

export async function readSaveRequest(request: IncomingMessage): Promise<SaveRequest> {
  const text = request.readableEnded ? parsedBody(request) : await readBody(request);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new Refusal("request", "The body is not JSON.", 400);
  }
  const { revision, config, ...others } = isSettings(body) ? body : ({} as Record<string, unknown>);
  if (typeof revision !== "string" || !isSettings(config) || Object.keys(others).length)
    throw new Refusal("request", "A save is { revision, config } and nothing else.", 400);
  return { revision, config };
}
