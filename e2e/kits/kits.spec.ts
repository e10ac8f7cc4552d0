// Each kit's real components under its preset, from the lines in docs/kits.md.
// HUEPROOF_KITS=all judges twelve brands, counts the stock kit's failures, and redraws the docs' pictures.
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { createTheme, type Preset, withColor } from "hueproof";
import { bundle } from "../runtime/site";
import { type App, REPOSITORY } from "../support/app";
import { snippets } from "../support/docs";
import { BRANDS, colorOf } from "../support/page";
import { expect, test } from "../support/test";
import { judgeOf } from "./judge";
import { KITS, type Kit } from "./kits";

const IS_FULL = process.env.HUEPROOF_KITS === "all";
const MODES = ["light", "dark"] as const;

/** The color in the docs' configs, and a light one that takes a dark label. */
const [BUILT, YELLOW] = ["#4338ca", "#ffe629"];

const PAGE = `<!doctype html><html lang="en"><head><title>Kit</title><link rel="stylesheet" href="/style.css"></head>
<body><div id="app"></div><script type="module" src="/main.js"></script></body></html>`;

test.describe.configure({ timeout: IS_FULL ? 1_800_000 : 600_000 });
test.use({ viewport: { width: 1280, height: 1100 } });

async function open(page: Page, address: string) {
  await page.goto(address);
  await page.locator("#brand").waitFor();
}

const switchKit = (page: Page, mode: string) => page.evaluate(`switchKit("${mode}")`);

/** Judges the page and then each overlay, in both modes, after each of `steps`. */
async function judgeAll(
  page: Page,
  address: string,
  kit: Kit,
  steps: Record<string, () => Promise<unknown>>,
) {
  const found = { text: [], shapes: [], stock: [], unmeasured: [], passes: 0, measured: 0 };
  for (const [button, scope] of Object.entries({ "": "main", ...kit.overlays })) {
    await open(page, address);
    if (button) await page.getByText(button, { exact: true }).click();
    await page.locator(scope).waitFor();
    await page.mouse.move(0, 0);
    const judge = await judgeOf(page, kit, scope);
    for (const [name, step] of Object.entries(steps)) {
      await step();
      for (const mode of MODES) {
        await switchKit(page, mode);
        const verdict = await judge();
        for (const key of ["text", "shapes", "stock"])
          found[key].push(...verdict[key].map((line) => `${name} ${mode}, ${line}`));
        if (verdict.passes < (button ? 4 : 150))
          found.unmeasured.push(`${name} ${mode}: too little text in ${scope}`);
        found.passes += verdict.passes;
        found.measured += verdict.measured;
      }
    }
  }
  return found;
}

async function picturesOf(page: Page) {
  const pictures = [];
  for (const mode of MODES) {
    await switchKit(page, mode);
    await page.waitForTimeout(500);
    pictures.push((await page.locator("main").screenshot()).toString("base64"));
  }
  return pictures;
}

/** Draws the stock kit beside some brands, and prints its count of failures. */
async function compareWithStock(app: App, page: Page, name: string, ours: string[][]) {
  const address = await app.write(KITS[name].without).preview();
  const { text, shapes, stock, passes, measured } = await judgeAll(page, address, KITS[name], {
    stock: async () => {},
  });
  expect(stock, "the judge knows the kit's own color").not.toEqual([]);
  console.log(
    `${name}, stock: ${text.length} of ${text.length + passes} texts and ${shapes.length} of ${measured} edges and marks fail`,
  );
  await open(page, address);
  const columns = [await picturesOf(page), ...ours];
  const images = MODES.flatMap((_, row) =>
    columns.map((column) => `<img src="data:image/png;base64,${column[row]}" width="640">`),
  );
  await page.goto("about:blank");
  await page.setViewportSize({ width: 2000, height: 1200 });
  await page.setContent(
    `<div style="display:inline-grid;grid-template-columns:repeat(3,auto);gap:4px;background:#888">${images.join("")}</div>`,
  );
  await page.locator("div").screenshot({ path: join(REPOSITORY, `docs/images/kit-${name}.png`) });
}

/** Builds a kit's page from the docs' lines, and serves it. */
async function start(app: App, page: Page, name: string) {
  await app.installTools(name);
  app.write({ "index.html": PAGE, ...snippets("kits", KITS[name].heading).files });
  const source = 'import * as dom from "hueproof/dom"; Object.assign(window, dom);';
  await page.addInitScript(await bundle(app, source, { format: "iife" }));
  return app.preview();
}

for (const [name, kit] of Object.entries(KITS)) {
  const themeOf = (color: string) => createTheme(withColor({ presets: [name] } as Preset, color));
  const applyTenant = (page: Page, color: string, target = "html") =>
    page.evaluate(
      ([theme, selector]) => void window.applyTheme(theme, document.querySelector(selector)),
      [themeOf(color), target],
    );

  test(`${name} takes the theme`, async ({ emptyApp: app, page }) => {
    const address = await start(app, page, name);
    const shows = (color: string, mode: "light" | "dark") =>
      expect.poll(() => colorOf(page, "#brand")).toBe(themeOf(color)[mode].primary);

    await test.step("its components pass, in the build's brand and in tenants'", async () => {
      const tenants = (IS_FULL ? BRANDS : [YELLOW]).map((color) => [color, () => applyTenant(page, color)]);
      const steps = { [BUILT]: async () => {}, ...Object.fromEntries(tenants) };
      const { text, shapes, stock, unmeasured, passes, measured } = await judgeAll(page, address, kit, steps);
      if (IS_FULL) console.log(`${name}: ${passes} texts and ${measured} edges and marks measured`);
      expect([...text, ...shapes, ...stock, ...unmeasured]).toEqual([]);
      expect(measured).toBeGreaterThan(100);
    });

    await test.step("its own switch and setMode set the mode, and a tenant reaches a part of the page", async () => {
      await open(page, address);
      for (const mode of ["dark", "light"] as const) {
        await switchKit(page, mode);
        await shows(BUILT, mode);
        expect(await page.evaluate("getMode().resolved")).toBe(mode);
      }
      for (const mode of ["dark", "light"] as const) {
        await switchKit(page, mode === "dark" ? "light" : "dark");
        await page.evaluate(`setMode("${mode}")`);
        await shows(BUILT, mode);
        // The kit's switch says the opposite, so nothing of the page may still follow that.
        const { text, shapes } = await (await judgeOf(page, kit, "main"))(["rest"]);
        expect([...text, ...shapes]).toEqual([]);
      }
      await applyTenant(page, YELLOW, "main");
      await shows(YELLOW, "light");
      await page.evaluate("localStorage.clear()");
    });

    await test.step("an edit to the config restyles it in dev", async () => {
      await open(page, await app.dev());
      await switchKit(page, "light");
      await shows(BUILT, "light");
      app.write({ "hueproof.config.ts": app.read("hueproof.config.ts").replace(BUILT, YELLOW) });
      await shows(YELLOW, "light");
      expect(app.output).not.toMatch(/clash|lacks/);
    });
  });

  if (!IS_FULL) continue;
  test(`${name} beside its stock look`, async ({ emptyApp: app, page }) => {
    await open(page, await start(app, page, name));
    const built = await picturesOf(page);
    await applyTenant(page, YELLOW);
    await compareWithStock(app, page, name, [built, await picturesOf(page)]);
  });
}
