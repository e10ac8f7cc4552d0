import { renameSync, rmSync } from "node:fs";
import type { Page } from "@playwright/test";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const [NAVY, TEAL, YELLOW] = ["#0c1445", "#03525e", "#ffe629"];
const BODY = '<input><p id="fill" class="bg-primary">Fill</p><p id="new" class="bg-cta">New</p>';
const config = (color: string) => `export default { color: "${color}" };`;

const expectFill = (page: Page, color: string) => expect.poll(() => colorOf(page, "#fill")).toBe(color);
const overlay = (page: Page) => page.locator("vite-error-overlay");

/** Opens the app and types into it. The text is still there as long as the page has not reloaded. */
async function open(page: Page, address: string) {
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await page.goto(address);
  await connected;
  await page.fill("input", "typed");
  return () => expect(page.locator("input")).toHaveValue("typed");
}

test("an edit restyles the page and updates virtual:hueproof, with no reload", async ({ app, page }) => {
  app.write({
    ...viteApp(`${BODY}<output></output><script type="module" src="/main.js"></script>`),
    "hueproof.config.ts": `import { defineConfig } from "hueproof";\nexport default defineConfig({ color: "${NAVY}" });`,
    "main.js": `import theme, { onUpdate } from "virtual:hueproof";
      const show = () => document.querySelector("output").append(theme.light.primary);
      show();
      onUpdate(show);`,
  });
  const expectNoReload = await open(page, await app.dev());
  expect(await colorOf(page, "#fill")).toBe(NAVY);

  app.write({ "hueproof.config.ts": `export default { color: "${TEAL}", tokens: { cta: "#123456" } };` });
  await expectFill(page, TEAL);
  expect(await colorOf(page, "#new")).toBe("#123456");
  app.write({ "hueproof.config.ts": config(YELLOW) });
  await expect(page.locator("output")).toHaveText(NAVY + TEAL + YELLOW);
  await expectFill(page, YELLOW);
  await expectNoReload();
});

test("the first load is themed with no script running", async ({ app, browser }) => {
  app.write(viteApp(BODY, { options: `{ color: "${TEAL}" }` }));
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto(await app.dev());
  await expect(page.locator("#fill")).toHaveCSS("background-color", "rgb(3, 82, 94)");
});

test("every file that the config imports is watched, outside the root too", async ({ app, page }) => {
  const files = Object.entries(viteApp(BODY)).map(([name, text]) => [`site/${name}`, text]);
  app.write({
    ...Object.fromEntries(files),
    "site/hueproof.config.ts": 'import { color } from "./brand";\nexport default { color };',
    "site/brand.ts": 'import brand from "../brand.json";\nexport const color: string = brand.color;',
    "brand.json": `{ "color": "${NAVY}" }`,
  });
  const expectNoReload = await open(page, await app.serve("vite site --host 127.0.0.1 --port 0"));
  app.write({ "brand.json": `{ "color": "${TEAL}" }` });
  await expectFill(page, TEAL);
  app.write({ "site/brand.ts": `export const color = "${YELLOW}";` });
  await expectFill(page, YELLOW);
  await expectNoReload();
});

for (const [name, text, halfTyped] of [
  ["hueproof.config.ts", config, 'export default { color: "#03'],
  ["hueproof.config.json", (color: string) => `{ "color": "${color}" }`, '{ "color": '],
  ["hueproof.config.yaml", (color: string) => `color: "${color}"`, 'color: "#03'],
] as const) {
  test(`a broken ${name} shows the overlay, keeps the theme and recovers`, async ({ app, page }) => {
    app.write({ ...viteApp(BODY), [name]: text(NAVY) });
    const expectNoReload = await open(page, await app.dev());

    app.write({ [name]: halfTyped });
    await expect(overlay(page).locator(".message-body")).toContainText(`${name}: `);
    await expectFill(page, NAVY);
    await page.waitForTimeout(100);
    app.write({ [name]: text("blu") });
    await expect(overlay(page).locator(".message-body")).toContainText('color: "blu" is not a color');
    await page.waitForTimeout(100);
    app.write({ [name]: text(NAVY) });
    await expect(overlay(page)).toHaveCount(0);

    await page.waitForTimeout(100);
    app.write({ draft: text(TEAL) });
    renameSync(app.path("draft"), app.path(name));
    await expectFill(page, TEAL);

    rmSync(app.path(name));
    await expect(overlay(page)).toHaveCount(1);
    app.write({ [name]: text(YELLOW) });
    await expectFill(page, YELLOW);
    await expect(overlay(page)).toHaveCount(0);
    await expectNoReload();
  });
}

test("a config created after the server starts is picked up", async ({ app, page }) => {
  app.write(viteApp(BODY));
  await page.goto(await app.dev());
  await expect(overlay(page).locator(".message-body")).toContainText("create hueproof.config.ts");
  app.write({ "hueproof.config.ts": config(TEAL) });
  await expect(page.locator("#fill")).toHaveCSS("background-color", "rgb(3, 82, 94)");
  await expect(overlay(page)).toHaveCount(0);
});

test("virtual:hueproof.css updates with no Tailwind", async ({ app, page }) => {
  app.write({
    "vite.config.ts": 'import hueproof from "hueproof/vite";\nexport default { plugins: [hueproof()] };',
    "index.html":
      '<input><p id="fill" style="background: var(--color-primary)"></p><script type="module" src="/main.js"></script>',
    "main.js": 'import "virtual:hueproof.css";',
    "hueproof.config.mjs": config(NAVY),
  });
  const expectNoReload = await open(page, await app.dev());
  await expectFill(page, NAVY);
  app.write({ "hueproof.config.mjs": config(TEAL) });
  await expectFill(page, TEAL);
  await expectNoReload();
});

test("a build beside a running dev server leaves its theme alone", async ({ app, page }) => {
  app.write({ ...viteApp(BODY), "hueproof.config.js": "export default { color: process.env.BRAND };" });
  const address = await app.dev({ BRAND: NAVY });
  await app.run("vite build", { BRAND: TEAL });
  expect(app.readAll("dist", ".css")).toContain(`--color-brand:${TEAL}`);
  await page.goto(address);
  await expectFill(page, NAVY);
});

test("a server-rendered module gets the theme, and the next one after an edit", async ({ app, request }) => {
  app.write({
    "hueproof.config.ts": config(NAVY),
    "render.js":
      'import "virtual:hueproof.css";\nimport theme from "virtual:hueproof";\nexport default theme.light.primary;',
    "vite.config.ts": `import hueproof from "hueproof/vite";
      const configureServer = (server) => void server.middlewares.use(async (_, response) =>
        response.end((await server.ssrLoadModule("/render.js")).default));
      export default { plugins: [hueproof(), { name: "render", configureServer }] };`,
  });
  const address = await app.dev();
  const render = async () => (await request.get(address)).text();
  expect(await render()).toBe(NAVY);
  app.write({ "hueproof.config.ts": config(TEAL) });
  await expect.poll(render).toBe(TEAL);

  await app.run("vite build --ssr render.js");
  expect(await app.run(`node -e 'import("./dist/render.js").then((m) => console.log(m.default))'`)).toContain(
    TEAL,
  );
});
