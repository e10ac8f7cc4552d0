// The theme arrives on machines and in set-ups that are not the usual ones, or the user is told why not.
import { rmSync, symlinkSync } from "node:fs";
import { modeScript } from "hueproof/dom";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import { configFile, NAVY, TEAL } from "./probe";

const BODY = '<input><p class="bg-primary">Fill</p>';

test("Vite 6 behind express.json(): an edit restyles, a late tab gets the overlay, and the studio saves", async ({
  emptyApp: app,
  page,
  context,
}) => {
  (await app.installTools("vite6")).write({
    ...viteApp(BODY),
    ...configFile({ color: NAVY }),
    "server.js": `import express from "express";
      import { createServer } from "vite";
      const app = express().use(express.json());
      const server = app.listen(0, "127.0.0.1");
      app.use((await createServer({ server: { middlewareMode: true, hmr: { server } } })).middlewares);
      console.log("http://127.0.0.1:" + server.address().port);`,
  });
  const address = await app.serve("node server.js");
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await page.goto(address);
  await connected;
  await page.fill("input", "typed");

  const status = await page.evaluate(async (color) => {
    const { revision } = await (await fetch("/__hueproof/config")).json();
    const body = JSON.stringify({ revision, config: { color } });
    return (
      await fetch("/__hueproof/config", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body,
      })
    ).status;
  }, TEAL);
  expect(status).toBe(200);
  await expect.poll(() => colorOf(page, "p")).toBe(TEAL);

  app.write(configFile({ color: "blu" }));
  await expect(page.locator("vite-error-overlay")).toHaveCount(1);
  const late = await context.newPage();
  await late.goto(address);
  await expect(late.locator("vite-error-overlay .message-body")).toContainText("is not a color");
  await expect(page.locator("input")).toHaveValue("typed");
});

test("a linked root inside the package, with hmr off, gets a new config on a reload and is checked", async ({
  app,
  page,
}) => {
  const { "vite.config.ts": config, ...files } = viteApp(BODY, { options: '{ harmony: "triadic" }' });
  app.write({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`client/${name}`, text])),
    "vite.config.ts": config.replace("{ plugins", '{ root: "link", server: { hmr: false }, plugins'),
    "hueproof.config.yaml": `color: "${NAVY}"`,
  });
  symlinkSync(app.path("client"), app.path("link"), "junction");
  const address = await app.dev();
  const fill = async () => (await page.goto(address)) && colorOf(page, "p");
  expect(await fill()).toBe(NAVY);
  app.write(configFile({ color: TEAL }));
  await expect.poll(fill).toBe(TEAL);
  app.write({ "client/card.html": '<p class="bg-white text-gray-200">A</p>' });
  await expect.poll(() => app.output).toContain("text-gray-200 on bg-white");
});

test("a write that keeps failing is reported, and the next save works", async ({ app, page }) => {
  app.write({
    ...viteApp(BODY),
    ...configFile({ color: NAVY }),
    "lock.cjs": `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => {
        if (to.endsWith("tailwind.css") && fs.existsSync("locked")) throw Object.assign(new Error("EPERM"), { code: "EPERM" });
        renameSync(from, to);
      };`,
  });
  await page.goto(await app.dev({ NODE_OPTIONS: "--require ./lock.cjs" }));
  app.write({ locked: "", ...configFile({ color: TEAL }) });
  await expect(page.locator("vite-error-overlay .message-body")).toContainText("could not write the theme");
  rmSync(app.path("locked"));
  app.write(configFile({ color: TEAL }));
  await expect.poll(() => colorOf(page, "p")).toBe(TEAL);
  await expect(page.locator("vite-error-overlay")).toHaveCount(0);
});

test("a build serves a worker and the mode script's options, with no node_modules to write to", async ({
  app,
  page,
}) => {
  const script = `<script type="module">
    new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => (document.title = data);
  </script>`;
  app.write({
    ...viteApp(BODY + script, { options: `{ color: "${TEAL}", modeScript: { forced: "dark" } }` }),
    "worker.js": 'import theme from "virtual:hueproof";\npostMessage(theme.light.brand);',
    // A file in the folder's place stops even root, as a mode would not.
    "node_modules/.hueproof": "",
  });
  await page.goto(await app.preview());
  await expect(page).toHaveTitle(TEAL);
  expect(app.read("dist/index.html")).toContain(modeScript({ forced: "dark" }));
  expect(app.readAll("dist", ".css")).toContain(`--color-brand:${TEAL}`);
  await page.goto(await app.dev());
  await expect(page).toHaveTitle(TEAL);
});

test("a theme that is lost or spoiled gets one message, with the line that mends it", async ({ app }) => {
  const files = viteApp(BODY, { options: `{ color: "${TEAL}" }` });
  const messagesFor = async (changes: Record<string, string>) => {
    const { stderr } = await app.write({ ...files, ...changes }).attempt("vite build");
    return stderr.match(/\[hueproof\].*/g);
  };
  const one = (text: string) => [expect.stringContaining(text)];
  expect(await messagesFor({ "style.css": `${files["style.css"]}@theme { --color-primary: teal }` })).toEqual(
    one('color: "teal"'),
  );
  const inRoot =
    '@import "hueproof/theme.css";\n:root { --color-primary: teal; --color-danger: red; --color-danger-text: maroon }';
  expect(await messagesFor({ "style.css": inRoot })).toEqual(
    one("style.css: --color-primary in :root clashes"),
  );
  const component = (rule: string) => `<template><p /></template><style scoped>${rule}</style>`;
  const inVue = {
    "vite.config.ts": `import vue from "@vitejs/plugin-vue";\n${files["vite.config.ts"].replace("tailwindcss()]", "tailwindcss(), vue()]")}`,
    "index.html":
      '<script type="module">import App from "./App.vue"; import Card from "./Card.vue"; console.log(App, Card)</script>',
    "App.vue": component('@import "hueproof/theme.css";'),
    "Card.vue": component('@reference "./style.css"; p { @apply bg-primary dark:text-primary; }'),
  };
  expect(await messagesFor(inVue)).toEqual(one("App.vue imports the theme in a scoped <style>"));
  expect(await messagesFor({ "style.css": '@import "tailwindcss";' })).toEqual(
    one("Nothing imports the theme"),
  );
  expect(
    await messagesFor({ "vite.config.ts": files["vite.config.ts"].replace(", tailwindcss()", "") }),
  ).toEqual(one("needs Tailwind 4"));
  const noPage = 'modeScript: true }), tailwindcss()], build: { rollupOptions: { input: "style.css" } }';
  expect(
    await messagesFor({
      "vite.config.ts": files["vite.config.ts"].replace(" }), tailwindcss()]", `, ${noPage}`),
    }),
  ).toEqual(one("npx hueproof script"));
});
