// What the runtime specs share: a bundler, a server, and a record of every frame that a page paints.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { type BuildOptions, build } from "esbuild";
import type { App } from "../support/app";
import { test as base, expect } from "../support/test";

export const [NAVY, TEAL, YELLOW, RED] = ["#0c1445", "#03525e", "#ffe629", "#e50914"];

/** Bundles source that imports the packed package. */
export async function bundle(app: App, contents: string, options: BuildOptions = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app.root, loader: "jsx" },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** Puts the core and DOM entries' exports on `window`. */
export const GLOBALS = `import * as core from "hueproof";
import * as dom from "hueproof/dom";
Object.assign(window, core, dom);`;

export const html = (head: string, body = "", attributes = "") =>
  `<!doctype html><html lang="en" ${attributes}><head><meta charset="utf-8"><title>App</title><link rel="icon" href="/icon.svg">${head}</head><body>${body}</body></html>`;

const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

type Serve = (files: Record<string, string>, policy?: string) => Promise<string>;

/** `serve` gives the address of some files, under a Content-Security-Policy if there is one. */
export const test = base.extend<{ serve: Serve }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const servers: ReturnType<typeof createServer>[] = [];
    await use(async (files, policy) => {
      const server = createServer(({ url = "/" }, response) => {
        response.setHeader("content-type", TYPES[url.split(".")[1]] ?? "text/html");
        if (policy) response.setHeader("content-security-policy", policy);
        response.end(files[url] ?? "");
      });
      servers.push(server);
      await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});

/** The page's warnings, errors and exceptions, as they come. */
export function complaintsOf(page: Page) {
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (/error|warning/.test(message.type())) complaints.push(message.text());
  });
  return complaints;
}

/**
 * Stores a mode, and records an element's background before every paint from the first on.
 * The result gives the distinct colors so far, in hex.
 */
export async function recordFrames(page: Page, selector: string, stored?: string) {
  await page.addInitScript(
    ([target, mode]) => {
      if (mode) localStorage.setItem("hueproof-mode", mode);
      const seen: string[] = [];
      Object.assign(window, { seen });
      const look = () => {
        const element = document.querySelector(target as string);
        if (element) seen.push(getComputedStyle(element).backgroundColor);
        requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    },
    [selector, stored],
  );
  return async () => {
    const count = await page.evaluate<number>("seen.length");
    await expect.poll(() => page.evaluate("seen.length")).toBeGreaterThan(count);
    const toHex = (channel: string) => Number(channel).toString(16).padStart(2, "0");
    const colors = new Set(await page.evaluate<string[]>("seen"));
    return [...colors].map((color) => `#${color.match(/\d+/g)?.map(toHex).join("")}`);
  };
}

/** Holds scripts back until the page has painted without them. The result lets them go. */
export async function holdScripts(page: Page) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/\.js$/, (route) => released.then(() => route.continue()));
  return release;
}
