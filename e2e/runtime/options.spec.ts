// The mode options, as the script alone carries them out, with the mode functions, and through React.
import { createHash } from "node:crypto";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { createTheme, toCss } from "hueproof";
import { type ModeScriptOptions, modeScript } from "hueproof/dom";
import { colorOf } from "../support/page";
import { expect } from "../support/test";
import { bundle, complaintsOf, GLOBALS, html, RED, recordFrames, TEAL, test } from "./site";

type Shown = "light" | "dark";

const theme = createTheme({ color: TEAL, presets: ["shadcn"] });
const CSS = `${toCss(theme)} body { background: var(--background); transition: background 60s }`;
const LINK = '<link rel="stylesheet" href="/style.css">';
const SCRIPT = '<script type="module" src="/main.js"></script>';
const DEVELOPMENT = { define: { "process.env.NODE_ENV": '"development"' } };

const policy = (source: string) =>
  `default-src 'self' 'nonce-abc'; script-src 'self' ${source}; require-trusted-types-for 'script'`;
const hashOf = (script: string) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;

/** The body's transition takes a minute, so this also shows that a switch runs none. */
const expectShown = (page: Page, mode: Shown) =>
  expect.poll(() => colorOf(page, "body"), { timeout: 5000 }).toBe(theme[mode].surface);

const tints = (page: Page) =>
  page.$$eval("meta[name=theme-color]", (tags) => tags.map((tag) => tag.getAttribute("content")));

/** Each option, with what a dark system shows when nothing is chosen. */
const OPTIONS: [ModeScriptOptions, Shown][] = [
  [{ key: "shop:mode" }, "light"],
  [{ cookie: true }, "light"],
  [{ forced: "dark" }, "dark"],
  [{ system: true }, "dark"],
  [{ themeColor: true }, "light"],
];

test.use({
  launchOptions: {
    ...JSON.parse(process.env.HUEPROOF_BROWSER ?? "{}"),
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  },
});

for (const [options, unchosen] of OPTIONS) {
  test(`${JSON.stringify(options)}: first paint, tabs, the system and history`, async ({
    app,
    context,
    serve,
  }) => {
    const { key = "hueproof-mode", ...rest } = options;
    const script = modeScript(options);
    const props = JSON.stringify({ ...rest, storageKey: key });
    const files = {
      "/hash": html(`<script>${script}</script>${LINK}`, "Text"),
      "/nonce": html(`<script nonce="abc">${script}</script>${LINK}${SCRIPT}`, "Text"),
      "/react": html(`${LINK}<script type="module" src="/react.js"></script>`, '<div id="root"></div>'),
      "/next": html(`<script>${script}</script>${LINK}`, "Next"),
      "/style.css": CSS,
      "/main.js": await bundle(app, GLOBALS),
      "/react.js": await bundle(
        app,
        `import { createRoot } from "react-dom/client"; import { ModeScript } from "hueproof/react";
        createRoot(root).render(<ModeScript {...${props}} />);`,
      ),
    };
    const [address, byNonce] = [
      await serve(files, policy(hashOf(script))),
      await serve(files, policy("'nonce-abc'")),
    ];
    const tabs: Page[] = [];
    const complaints: string[][] = [];
    for (const url of [`${byNonce}/nonce`, `${address}/hash`, `${address}/nonce`, `${address}/react`]) {
      const page = await context.newPage();
      complaints.push(complaintsOf(page));
      await page.emulateMedia({ colorScheme: "dark" });
      const frames = await recordFrames(page, "body");
      await page.goto(url);
      if (!url.endsWith("react")) expect(await frames()).toEqual([theme[unchosen].surface]);
      if (url.startsWith(address)) tabs.push(page);
      else await page.close();
    }
    const [inline, both] = tabs;
    const expectAll = async (mode: Shown) => {
      const shown = options.forced ?? mode;
      for (const page of tabs) {
        await expectShown(page, shown);
        await expect.poll(() => tints(page)).toEqual(options.themeColor ? [theme[shown].surface] : []);
      }
    };
    await expectAll(unchosen);
    for (const page of tabs) await page.emulateMedia({ colorScheme: "light" });
    await expectAll("light");
    expect(await both.evaluate("getMode()")).toEqual({ mode: "system", resolved: options.forced ?? "light" });

    for (const mode of ["dark", "light"] as const) {
      await both.evaluate(`setMode("${mode}")`);
      for (const page of tabs) await page.emulateMedia({ colorScheme: mode === "dark" ? "light" : "dark" });
      await expectAll(mode);
      expect(await both.evaluate("[getMode().mode, { ...localStorage }, document.cookie]")).toEqual([
        mode,
        { [key]: mode },
        options.cookie ? `${key}=${mode}` : "",
      ]);
    }

    await inline.goto(`${address}/next`);
    await both.evaluate('setMode("dark")');
    // Playwright cannot look into a page from the back/forward cache, but the protocol can.
    const session = await context.newCDPSession(inline);
    await session.send("Page.enable");
    // The browser is told to go, not the page: a script that leaves its page may be gone before it has answered.
    const go = async (steps: number) => {
      const { entries, currentIndex } = await session.send("Page.getNavigationHistory");
      const arrived = new Promise((resolve) => session.once("Page.frameNavigated", resolve));
      await session.send("Page.navigateToHistoryEntry", { entryId: entries[currentIndex + steps].id });
      await arrived;
    };
    const expression = "location.pathname + ' ' + document.documentElement?.className";
    const shown = async () => (await session.send("Runtime.evaluate", { expression })).result.value;
    await go(-1);
    await expect.poll(shown).toBe("/hash dark");
    await both.evaluate('setMode("light")');
    await go(1);
    await expect.poll(shown).toBe(`/next ${options.forced ?? "light"}`);
    expect(complaints.flat()).toEqual([]);
  });
}

test("themeColor takes over the page's tags, and follows applyTheme", async ({ app, page, serve }) => {
  const tags = '<meta name="theme-color" media="(prefers-color-scheme: dark)" content="red">'.repeat(2);
  const index = html(`<script>${modeScript({ themeColor: true })}</script>${LINK}${tags}${SCRIPT}`);
  const plain = createTheme(TEAL);
  await page.goto(
    await serve({ "/": index, "/style.css": toCss(plain), "/main.js": await bundle(app, GLOBALS) }),
  );
  expect(await tints(page)).toEqual([plain.light.surface, plain.light.surface]);
  await page.evaluate(`setMode("dark"); applyTheme(createTheme("${RED}"))`);
  expect(await tints(page)).toEqual(Array(2).fill(createTheme(RED).dark.surface));
});

test("with no option a switch starts no transition, in a shadow root either", async ({
  app,
  page,
  serve,
}) => {
  const inside = '<template shadowrootmode="open"><link rel="stylesheet" href="/in.css"><p>A</p></template>';
  const files = {
    "/": html(LINK + SCRIPT, `<div id="host">${inside}</div>`),
    "/style.css": `${CSS} .open body { background: red }`,
    "/in.css": "p { color: var(--foreground); transition: color 60s }",
    "/main.js": await bundle(app, GLOBALS),
  };
  await page.goto(await serve(files, policy("")));
  const running = "document.getAnimations().length + host.shadowRoot.getAnimations().length";
  expect(await page.evaluate(`${running}; toggleMode(); ${running}`)).toBe(0);
  await page.evaluate('document.documentElement.classList.add("open")');
  expect(await page.evaluate(running)).toBe(1);
});

test("a server renders the cookie's class, and React hydrates under Trusted Types", async ({ app, page }) => {
  app.write({
    "app.jsx": `import { useState } from "react"; import { ModeScript, ThemeProvider, useMode } from "hueproof/react";
      const theme = ${JSON.stringify(theme)};
      export function App({ chosen }) {
        const { mode, resolved, setMode } = useMode();
        const [isForced, force] = useState(false);
        return <html lang="en" className={chosen} data-chosen={chosen} suppressHydrationWarning>
          <head><ModeScript nonce="abc" storageKey="shop" cookie system themeColor />
            <link rel="icon" href="/icon.svg" /><link rel="stylesheet" href="/style.css" /></head>
          <body><ThemeProvider nonce="abc" theme={theme}>
            <button id="set" onClick={() => setMode("dark")}>{mode} {resolved}</button>
            <button id="force" onClick={() => force(!isForced)}>Force</button>
            {isForced && <ThemeProvider theme={theme}><ModeScript forced="light" /></ThemeProvider>}
          </ThemeProvider><script type="module" src="/main.js" /></body>
        </html>;
      }`,
  });
  const server = `import { renderToString } from "react-dom/server"; import { modeFromCookie } from "hueproof/dom";
    import { App } from "./app.jsx";
    process.stdout.write(renderToString(<App chosen={modeFromCookie(process.env.COOKIE, "shop")} />));`;
  const client = `import { hydrateRoot } from "react-dom/client"; import { App } from "./app.jsx";
    hydrateRoot(document, <App chosen={document.documentElement.dataset.chosen} />);`;
  app.write({ "render.cjs": await bundle(app, server, { ...DEVELOPMENT, platform: "node", format: "cjs" }) });
  const assets: Record<string, string[]> = {
    "/main.js": ["text/javascript", await bundle(app, client, DEVELOPMENT)],
    "/style.css": ["text/css", CSS],
    "/icon.svg": ["image/svg+xml", ""],
  };
  const site = createServer(async ({ url = "", headers }, response) => {
    const render = () => app.run("node render.cjs", { COOKIE: headers.cookie });
    const [type, body] = assets[url] ?? ["text/html", `<!doctype html>${await render()}`];
    response
      .writeHead(200, { "content-type": type, "content-security-policy": policy("'nonce-abc'") })
      .end(body);
  });
  await new Promise<void>((resolve) => site.listen(0, "127.0.0.1", resolve));
  try {
    const complaints = complaintsOf(page);
    const frames = await recordFrames(page, "body");
    await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}`);
    await page.click("#set");
    await expect(page.locator("#set")).toHaveText("dark dark");
    expect(await (await page.reload())?.text()).toContain('<html lang="en" class="dark"');
    await expect(page.locator("#set")).toHaveText("dark dark");
    expect(await frames()).toEqual([theme.dark.surface]);
    for (const mode of ["light", "dark"] as const) {
      await page.click("#force");
      await expect(page.locator("#set")).toHaveText(`dark ${mode}`);
      await expectShown(page, mode);
      expect(await tints(page)).toEqual([theme[mode].surface]);
    }
    expect(complaints).toEqual([]);
  } finally {
    site.close().closeAllConnections();
  }
});

test("beside next-themes, the theme and useMode follow its class", async ({ app, page, serve }) => {
  const source = `import { createRoot } from "react-dom/client"; import { useMode } from "hueproof/react";
    import { ThemeProvider, useTheme } from "next-themes";
    function Toggle() {
      const { setTheme } = useTheme();
      return <button onClick={() => setTheme("light")}>{useMode().resolved}</button>;
    }
    createRoot(root).render(<ThemeProvider attribute="class"><Toggle /></ThemeProvider>);`;
  const index = html(LINK + SCRIPT, '<div id="root"></div>');
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(await serve({ "/": index, "/style.css": CSS, "/main.js": await bundle(app, source) }));
  await expectShown(page, "dark");
  await page.getByRole("button", { name: "dark" }).click();
  await expect(page.getByRole("button")).toHaveText("light");
  await expectShown(page, "light");
});
