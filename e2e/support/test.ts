import { test as base } from "@playwright/test";
import { App } from "./app";

export { expect } from "@playwright/test";

export const test = base.extend<{ app: App; emptyApp: App }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  emptyApp: async ({}, use, info) => {
    const app = new App().write({ "package.json": '{ "name": "app", "private": true, "type": "module" }' });
    await use(app);
    app.stop();
    if (info.status !== info.expectedStatus) console.log(app.output.slice(-6000));
  },
  app: async ({ emptyApp }, use) => use(emptyApp.install()),
});

/** The files of a Vite and Tailwind app that reads its config from a file. */
export const viteApp = (body: string, { css = "", options = "" } = {}) => ({
  "vite.config.ts": `import tailwindcss from "@tailwindcss/vite";
import hueproof from "hueproof/vite";
export default { plugins: [hueproof(${options}), tailwindcss()] };`,
  "style.css": `@import "tailwindcss";\n@import "hueproof/tailwind.css";\n${css}`,
  "index.html": `<!doctype html><html lang="en"><title>App</title><link rel="stylesheet" href="/style.css"><body>${body}</body></html>`,
});
