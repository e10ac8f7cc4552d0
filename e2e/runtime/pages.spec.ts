// The stylesheet on real pages: paper, shadow roots, frames, CSS modules and charts.
import type { Page } from "@playwright/test";
import { type Config, createTheme, toCss } from "hueproof";
import { colorOf, styleOf } from "../support/page";
import { expect, viteApp } from "../support/test";
import { ENGINES, skipWithout, visit } from "./engines";
import { bundle, GLOBALS, html, NAVY, RED, TEAL, test } from "./site";

const [navy, teal, red] = [NAVY, TEAL, RED].map((color) => createTheme(color));
const SCRIPT = '<script type="module" src="/main.js"></script>';
const PROBE = '<p class="bg-primary dark:underline">Text</p>';
const THEMES = { ember: { color: RED } };

/** The color on screen at a point. */
async function pixelAt(page: Page, x: number, y: number) {
  const shot = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(async (bytes) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
    context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
    return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
  }, Array.from(shot));
}

test("a page prints in light mode, and a CSS module's dark: follows the chosen mode", async ({
  app,
  page,
}) => {
  const body = `${PROBE}<div class="dark"><b class="bg-primary dark:underline">B</b></div><i>I</i>${SCRIPT}`;
  app.write({
    ...viteApp(body, { options: `{ color: "${NAVY}", check: false }` }),
    "a.module.css": '@reference "./style.css"; .note { @apply dark:underline; }',
    "main.js": `${GLOBALS} import styles from "./a.module.css"; document.querySelector("i").className = styles.note;`,
  });
  await page.goto(await app.preview());
  expect(app.output).not.toMatch(/warning/i);
  const lines = () => Promise.all(["p", "i", "b"].map((tag) => styleOf(page, tag, "text-decoration-line")));
  for (const [colorScheme, mode, line] of [
    ["dark", "light", "none"],
    ["dark", "system", "underline"],
    ["light", "dark", "underline"],
  ] as const) {
    await page.evaluate(`setMode("${mode}")`);
    await page.emulateMedia({ colorScheme, media: "screen" });
    expect(await lines()).toEqual([line, line, "underline"]);
    await page.emulateMedia({ media: "print" });
    expect(await lines()).toEqual(["none", "none", "none"]);
    expect([await colorOf(page, "p"), await colorOf(page, "b")]).toEqual([NAVY, NAVY]);
  }
  await page.evaluate(`applyTheme(createTheme("${TEAL}"))`);
  expect(await colorOf(page, "b")).toBe(TEAL);
  expect(await styleOf(page, "html", "color-scheme")).toBe("light");
});

for (const engine of ENGINES) {
  test(`the built sheet in a shadow root follows the page, in ${engine}`, async ({ app, page, serve }) => {
    skipWithout(engine);
    const files: Record<string, string> = { "/main.js": await bundle(app, GLOBALS) };
    for (const [name, themes] of Object.entries({ one: {}, named: THEMES })) {
      const options = JSON.stringify({ color: NAVY, themes, check: false });
      await app.write(viteApp(PROBE, { options })).run("vite build");
      files[`/${name}.css`] = app.readAll("dist", ".css");
      const link = `<link rel="stylesheet" href="/${name}.css">`;
      const widget = `<div id="around"><div id="host"><template shadowrootmode="open">${link}${PROBE}
        <div class="light">${PROBE}</div></template></div></div>`;
      files[`/${name}`] = html(link + SCRIPT, widget);
      files[`/${name}-bare`] = html(SCRIPT, widget);
    }
    const address = await serve(files);
    await visit(engine, page, `${address}/one`, "dark", async (tab) => {
      for (const path of ["/one", "/one-bare", "/named", "/named-bare"]) {
        await tab.evaluate(`localStorage.clear(); new Promise((onload) =>
          document.body.replaceChildren(Object.assign(document.createElement("iframe"), { src: "${path}", onload })))`);
        const step = async (action: string, theme: typeof navy, mode: "light" | "dark") => {
          const code = `${action}; var [a, b] = host.shadowRoot.querySelectorAll("p");
            [readToken("primary", a), readToken("primary", b), getComputedStyle(a).colorScheme,
              getComputedStyle(a).getPropertyValue("--color-primary"), getComputedStyle(a).textDecorationLine]`;
          const seen = await tab.evaluate<string[]>(`frames[0].eval(${JSON.stringify(code)})`);
          const { primary } = theme[mode];
          expect(seen.slice(0, 4), `${path} ${action}`).toEqual([
            primary,
            theme.light.primary,
            mode,
            primary,
          ]);

          expect(seen[4], `${path} ${action}`).toBe(mode === "dark" ? "underline" : "none");
        };
        await step("", navy, "dark");
        await step('setMode("light")', navy, "light");
        await step('host.className = "dark"', navy, "dark");
        await step('setMode("dark"); host.className = "light"', navy, "light");
        await step('host.className = ""', navy, "dark");
        await step(`var undo = applyTheme(createTheme("${TEAL}"))`, teal, "dark");
        await step('around.className = "light"', teal, "light");
        await step('undo(); around.className = ""', navy, "dark");
        if (path === "/named") await step('around.dataset.theme = "ember"', red, "dark");
        if (path === "/named-bare") await step('host.dataset.theme = "ember"', red, "dark");
      }
    });
  });
}

test("a page's opt-out from auto dark holds", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  for (const darkMode of [false, "class"] as const) {
    const theme = createTheme({ color: NAVY, darkMode, light: { surface: "#ffffff" } });
    for (const css of [toCss(theme), toCss(theme) + toCss(theme, { selector: ":root" })]) {
      const style = `<style>${css} body { background: var(--color-surface) }</style>`;
      await page.setContent(html(style));
      expect(await pixelAt(page, 5, 5)).not.toBe("255,255,255");
      await page.setContent(html(`<meta name="color-scheme" content="only light">${style}`));
      expect(await pixelAt(page, 5, 5)).toBe("255,255,255");
    }
  }
});

test("the docs' rules keep an iframe transparent on a dark system", async ({ page, serve }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const style = (css: string) => `<style>${css}</style>`;
  for (const [outer, inner, outerRule, innerRule] of [
    [toCss(navy), "", "iframe { color-scheme: light }", ""],
    ["", toCss(navy), "", ":root { color-scheme: normal }"],
  ]) {
    for (const isMended of [false, true]) {
      const around = `${outer} body { background: red } ${isMended ? outerRule : ""}`;
      const frame = html(style(inner + (isMended ? innerRule : "")));
      await page.goto(await serve({ "/": html(style(around), '<iframe src="/in"></iframe>'), "/in": frame }));
      expect((await pixelAt(page, 50, 50)) === "255,0,0").toBe(isMended);
    }
  }
});

test('an app\'s own class="light" is a mode, except under darkMode: "media"', async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [darkMode, mode] of [
    ["auto", "light"],
    ["media", "dark"],
  ] as const) {
    const css = toCss(createTheme({ color: NAVY, darkMode }));
    await page.setContent(
      `<style>${css}</style><p class="light" style="color: var(--color-foreground)">A</p>`,
    );
    expect(await colorOf(page, "p", "color")).toBe(navy[mode].foreground);
  }
});

test("readToken gives a color that Chart.js reads, however the theme names it", async ({
  app,
  page,
  serve,
}) => {
  const script = await bundle(
    app,
    `${GLOBALS} import { color } from "chart.js/helpers"; window.parse = color;`,
  );
  const configs: Partial<Config>[] = [
    { themes: THEMES },
    { presets: ["shadcn"] },
    { prefix: "my-app", separator: "_", format: "rgb-raw" },
  ];
  for (const config of configs) {
    const css = toCss(createTheme({ ...config, color: NAVY }));
    const index = html(`<style>${css}</style>${SCRIPT}`, '<p id="a" class="dark">A</p>');
    await page.goto(await serve({ "/": index, "/main.js": script }));
    const read = () =>
      page.evaluate(
        '[undefined, a].map((at) => parse(readToken("primary-hover", at)).hexString().toLowerCase())',
      );
    for (const color of [NAVY, TEAL]) {
      if (color === TEAL)
        await page.evaluate(`applyTheme(createTheme(${JSON.stringify({ ...config, color })}))`);
      const { light, dark } = createTheme({ ...config, color, format: "hex" });
      expect(await read()).toEqual([light["primary-hover"], dark["primary-hover"]]);
    }
  }
  await expect(page.evaluate('readToken("primry")')).rejects.toThrow(/--my-app_primry is not set/);
  await expect(page.evaluate('readToken("primary", null)')).rejects.toThrow(/null is not an element/);
});
