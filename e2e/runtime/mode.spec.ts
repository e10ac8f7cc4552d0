import { createHash } from "node:crypto";
import type { Page } from "@playwright/test";
import { createTheme, toCss } from "hueproof";
import { modeScript } from "hueproof/dom";
import { colorOf } from "../support/page";
import { expect, viteApp } from "../support/test";
import { bundle, complaintsOf, GLOBALS, html, recordFrames, TEAL, test } from "./site";

const theme = createTheme(TEAL);
const STYLESHEET = '<link rel="stylesheet" href="/style.css">';
const PAINT = "body { background: var(--color-surface) }";
const HASH = `'sha256-${createHash("sha256").update(modeScript()).digest("base64")}'`;

const expectShown = (page: Page, mode: "light" | "dark") =>
  expect.poll(() => colorOf(page, "body")).toBe(theme[mode].surface);

test("the first frame is in the stored mode, under a strict policy", async ({ app, browser, serve }) => {
  const options = `{ color: "${TEAL}", modeScript: true }`;
  const files = viteApp("<p>Text</p>", { options, css: PAINT });
  const withNonce = files["vite.config.ts"].replace("plugins:", 'html: { cspNonce: "abc" }, plugins:');
  await app.write({ ...files, "vite.config.ts": withNonce }).run("vite build");
  const index = app.read("dist/index.html");
  const site = { "/": index, [/\/assets\/[^"]+/.exec(index)?.[0] as string]: app.readAll("dist", ".css") };

  for (const [stored, system] of [
    ["dark", "light"],
    ["light", "dark"],
  ] as const) {
    // The last policy blocks the script, which shows that the record would catch a wrong frame.
    for (const [source, shown] of [
      [HASH, stored],
      ["'nonce-abc'", stored],
      ["'nonce-other'", system],
    ] as const) {
      const page = await browser.newPage({ colorScheme: system });
      const frames = await recordFrames(page, "body", stored);
      await page.goto(await serve(site, `default-src 'none'; style-src 'self'; script-src ${source}`));
      expect(await frames(), source).toEqual([theme[shown].surface]);
      await page.close();
    }
  }

  const inDev = await (await fetch(await app.dev())).text();
  expect(inDev).toContain(`<script nonce="abc">${modeScript()}</script>`);
});

test("the command prints the script, and a bundler with keepNames leaves it alone", async ({ app }) => {
  const command = "node node_modules/hueproof/dist/cli.js script";
  expect(await app.run(command)).toBe(modeScript());
  expect(await app.run(`${command} --hash`)).toBe(`${HASH}\n`);
  expect(await app.run(`${command} --key shop --cookie --forced dark --system --theme-color`)).toBe(
    modeScript({ key: "shop", cookie: true, forced: "dark", system: true, themeColor: true }),
  );
  await expect(app.run(`${command} --forced dim`)).rejects.toThrow(/"dim" is not light or dark/);
  const source = 'import { modeScript } from "hueproof/dom"; process.stdout.write(modeScript());';
  app.write({ "out.js": await bundle(app, source, { keepNames: true, minify: true, target: "es2015" }) });
  expect(await app.run("node out.js")).toBe(modeScript());
});

test.describe("the mode functions", () => {
  let site: (options?: { attributes?: string; css?: string }) => Promise<string>;
  test.beforeEach(async ({ app, serve }) => {
    const source = `${GLOBALS} window.heard = []; onModeChange(({ mode, resolved }) => heard.push(mode + " " + resolved));`;
    const main = await bundle(app, source);
    const [inline, module] = [
      `<script>${modeScript()}</script>`,
      '<script type="module" src="/main.js"></script>',
    ];
    site = ({ attributes = "", css = toCss(theme) } = {}) =>
      serve({
        "/": html(inline + STYLESHEET + module, "Text", attributes),
        "/inline": html(inline + STYLESHEET, "Text", attributes),
        "/module": html(STYLESHEET + module, "Text", attributes),
        "/main.js": main,
        "/style.css": css + PAINT,
      });
  });

  test("set, toggle, store and report each change once", async ({ page }) => {
    await page.goto(await site({ attributes: 'class="app" data-theme="ocean"' }));
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(() => page.evaluate("heard")).toEqual(["system dark"]);
    await page.evaluate('toggleMode(); setMode("light"); toggleMode()');
    await page.emulateMedia({ colorScheme: "light" });
    await expectShown(page, "dark");
    expect(await page.evaluate("heard")).toEqual(["system dark", "light light", "dark dark"]);

    await page.reload();
    expect(await page.evaluate("getMode()")).toEqual({ mode: "dark", resolved: "dark" });
    await page.evaluate(
      'var stopped = []; onModeChange((state) => stopped.push(state))(); setMode("system")',
    );
    await expectShown(page, "light");
    expect(await page.evaluate("[heard, stopped]")).toEqual([["system light"], []]);
    expect(await page.content()).toContain('class="app" data-theme="ocean"');
  });

  test("a listener that throws or sets a mode does not mislead the others", async ({ page }) => {
    const complaints = complaintsOf(page);
    await page.goto(await site());
    await page.evaluate(`onModeChange(({ mode }) => { if (mode === "dark") setMode("light"); else throw new Error("Broken"); });
      var last = []; onModeChange(({ mode }) => last.push(mode)); setMode("dark")`);
    expect(await page.evaluate("last")).toEqual(["light"]);
    await expect.poll(() => complaints).toEqual(["Broken"]);
  });

  for (const path of ["/inline", "/module"]) {
    test(`${path}: a server's mode stands until the user chooses`, async ({ page }) => {
      await page.goto((await site({ attributes: 'data-theme="dark"' })) + path);
      await expectShown(page, "dark");
      for (const mode of ["light", "system"]) {
        await page.evaluate(`localStorage.setItem("hueproof-mode", "${mode}")`);
        await page.reload();
        await expectShown(page, "light");
      }
    });
  }

  test('under darkMode: "class", the first toggle shows', async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.goto(await site({ css: toCss(createTheme({ color: TEAL, darkMode: "class" })) }));
    expect(await page.evaluate("getMode()")).toEqual({ mode: "system", resolved: "light" });
    await page.evaluate("toggleMode()");
    await expectShown(page, "dark");
  });

  for (const [fault, script] of Object.entries({
    "holds junk": 'localStorage.setItem("hueproof-mode", "a b</script>")',
    "is blocked": 'Object.defineProperty(window, "localStorage", { get() { throw new Error("Blocked"); } })',
    "throws on use":
      'Storage.prototype.getItem = Storage.prototype.setItem = () => { throw new Error("No"); }',
  })) {
    test(`where storage ${fault}, the system decides and switching works`, async ({ page }) => {
      const complaints = complaintsOf(page);
      await page.emulateMedia({ colorScheme: "dark" });
      await page.addInitScript(script);
      await page.goto(await site());
      expect(await page.evaluate("getMode()")).toEqual({ mode: "system", resolved: "dark" });
      await expectShown(page, "dark");
      await page.evaluate("toggleMode()");
      await expectShown(page, "light");
      expect(complaints).toEqual([]);
    });
  }

  test("tabs follow each other, with no echo", async ({ context }) => {
    await context.addInitScript(`window.writes = 0;
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (...entry) { writes++; setItem.apply(this, entry); };`);
    const address = await site();
    const tabs: Page[] = [];
    for (const path of ["/", "/module", "/inline"]) {
      tabs.push(await context.newPage());
      await tabs.at(-1)?.goto(address + path);
    }
    for (const [tab, action, shown] of [
      [0, 'setMode("dark")', "dark"],
      [1, 'setMode("light")', "light"],
      [1, "toggleMode()", "dark"],
    ] as const) {
      await tabs[tab].evaluate(action);
      for (const page of tabs) await expectShown(page, shown);
    }
    await tabs[2].evaluate("localStorage.clear()");
    for (const page of tabs.slice(0, 2)) {
      await expect
        .poll(() => page.evaluate("heard"))
        .toEqual(["dark dark", "light light", "dark dark", "system light"]);
    }
    expect(await Promise.all(tabs.map((page) => page.evaluate("writes")))).toEqual([1, 2, 0]);
  });
});
