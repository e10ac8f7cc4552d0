import { join } from "node:path";
import type { Page } from "@playwright/test";
import { createTheme, toCss } from "hueproof";
import { REPOSITORY } from "../support/app";
import { colorOf } from "../support/page";
import { expect } from "../support/test";
import { bundle, complaintsOf, holdScripts, html, NAVY, recordFrames, TEAL, test, YELLOW } from "./site";

const [navy, teal, yellow, purple] = [NAVY, TEAL, YELLOW, "rebeccapurple"].map((color) => createTheme(color));
const CSS = `${toCss(navy)} p { background: var(--color-primary) }`;
const POLICY = "default-src 'self'; script-src 'self' 'nonce-abc'; style-src 'self' 'nonce-abc'";

const expectFill = (page: Page, selector: string, color: string) =>
  expect.poll(() => colorOf(page, selector)).toBe(color);

const APP = `import { createTheme } from "hueproof";
import { ModeScript, ThemeProvider, ThemeScope, useMode, useTheme } from "hueproof/react";
import { StrictMode, useState } from "react";
import { createPortal } from "react-dom";

const tenant = JSON.parse(JSON.stringify(createTheme("${YELLOW}")));

function Dialog() {
  const [isOpen, setOpen] = useState(false);
  return <>
    <button id="open" onClick={() => setOpen(true)}>{useTheme().light.brand}</button>
    {isOpen && createPortal(<><ThemeScope><p id="kept">Kept</p></ThemeScope><p id="lost">Lost</p></>, document.body)}
  </>;
}

function Toggle() {
  const { mode, resolved, toggleMode } = useMode();
  return <button id="toggle" onClick={toggleMode}>{mode} {resolved}</button>;
}

export function App({ whole }) {
  const [color, setColor] = useState("rebeccapurple");
  const content = <ThemeProvider color={color} nonce="abc">
    <p id="page">Page</p><Toggle /><input />
    <button id="rebrand" onClick={() => setColor(color === "${TEAL}" ? undefined : "${TEAL}")}>Rebrand</button>
    <ThemeScope theme={tenant} mode="light"><p id="scope">Scope</p><Dialog /></ThemeScope>
  </ThemeProvider>;
  if (!whole) return <StrictMode><ModeScript />{content}</StrictMode>;
  return <StrictMode>
    <html lang="en" className={color === "${TEAL}" ? "after" : "before"} suppressHydrationWarning>
      <head><ModeScript nonce="abc" /><link rel="icon" href="/icon.svg" /><link rel="stylesheet" href="/style.css" /></head>
      <body>{content}<script type="module" src="/main.js" /></body>
    </html>
  </StrictMode>;
}`;

for (const [version, folder] of [
  ["18", "e2e/react18"],
  ["19", "e2e"],
]) {
  const modules = join(REPOSITORY, folder, "node_modules");
  // React's development build is the one that warns.
  const options = {
    alias: { react: join(modules, "react"), "react-dom": join(modules, "react-dom") },
    define: { "process.env.NODE_ENV": '"development"' },
  };

  test(`React ${version} renders on a server and hydrates, with no flash or warning`, async ({
    app,
    page,
    serve,
  }) => {
    app.write({ "app.jsx": APP });
    const server = `import { renderToString, version } from "react-dom/server"; import { App } from "./app.jsx";
      console.log(JSON.stringify([version, renderToString(<App whole />)]));`;
    const client = `import { hydrateRoot } from "react-dom/client"; import { App } from "./app.jsx";
      hydrateRoot(document, <App whole />);`;
    app.write({ "server.cjs": await bundle(app, server, { ...options, platform: "node", format: "cjs" }) });
    const { stdout, stderr } = await app.attempt("node server.cjs");
    expect(stderr).toBe("");
    const [used, markup] = JSON.parse(stdout);
    expect(used.split(".")[0]).toBe(version);

    const complaints = complaintsOf(page);
    const frames = await recordFrames(page, "#page", "dark");
    const release = await holdScripts(page);
    const site = {
      "/": `<!doctype html>${markup}`,
      "/style.css": CSS,
      "/main.js": await bundle(app, client, options),
    };
    await page.goto(await serve(site, POLICY), { waitUntil: "commit" });
    await expect(page.locator("#toggle")).toHaveText("system light");
    expect(await frames()).toEqual([purple.dark.primary]);
    await expectFill(page, "#scope", YELLOW);
    release();
    await expect(page.locator("#toggle")).toHaveText("dark dark");
    expect(await frames()).toEqual([purple.dark.primary]);

    await page.getByRole("button", { name: YELLOW }).click();
    await expectFill(page, "#kept", yellow.light.primary);
    await expectFill(page, "#lost", purple.dark.primary);

    // This also has React overwrite the class of <html>.
    await page.fill("input", "typed");
    await page.click("#rebrand");
    await expect(page.locator("html")).toHaveClass("after dark");
    expect(await frames()).toEqual([purple.dark.primary, teal.dark.primary]);
    await page.click("#toggle");
    await expectFill(page, "#page", teal.light.primary);
    await page.click("#rebrand");
    await expectFill(page, "#page", navy.light.primary);
    await expect(page.locator("input")).toHaveValue("typed");
    expect(complaints).toEqual([]);
  });

  test(`React ${version} renders in the browser alone, in a shadow root too`, async ({
    app,
    page,
    serve,
  }) => {
    app.write({ "app.jsx": APP });
    const client = `import { createRoot } from "react-dom/client"; import { App } from "./app.jsx";
      const container = location.hash ? host.attachShadow({ mode: "open" }) : host;
      window.root = createRoot(container);
      root.render(<><App /><style>{"p { background: var(--color-primary) }"}</style></>);`;
    const index = html('<script type="module" src="/main.js"></script>', '<div id="host"></div>');
    const address = await serve({
      "/": index,
      "/shadow": index,
      "/main.js": await bundle(app, client, options),
    });
    const complaints = complaintsOf(page);
    const frames = await recordFrames(page, "#page", "dark");
    for (const path of ["/", "/shadow#on"]) {
      await page.goto(address + path);
      await expectFill(page, "#page", purple.dark.primary);
      await expectFill(page, "#scope", YELLOW);
      if (path === "/") expect(await frames()).toEqual([purple.dark.primary]);
      await page.evaluate("root.unmount()");
      expect(await page.evaluate("document.styleSheets.length + document.adoptedStyleSheets.length")).toBe(0);
    }
    expect(complaints).toEqual([]);
  });
}

test("the components work from a Next.js server component", async ({ app, page }) => {
  for (const entry of ["react", "react-lite"]) {
    expect(app.read(`node_modules/hueproof/dist/${entry}.js`)).toMatch(/^"use client";/);
  }
  app.write({
    "app/style.css": CSS,
    "app/icon.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    "app/layout.jsx": `import { ModeScript, ThemeProvider } from "hueproof/react";
      import "./style.css";
      export default function Layout({ children }) {
        return <html lang="en" suppressHydrationWarning>
          <head><ModeScript /></head>
          <body><ThemeProvider color="rebeccapurple">{children}</ThemeProvider></body>
        </html>;
      }`,
    "app/page.jsx": `import { createTheme } from "hueproof";
      import { ThemeScope } from "hueproof/react/lite";
      import Status from "./status";
      export default async function Page() {
        return <><p id="page">Page</p><ThemeScope theme={createTheme("${TEAL}")}><Status /></ThemeScope></>;
      }`,
    "app/status.jsx": `"use client";
      import { useMode, useTheme } from "hueproof/react";
      export default () => <p id="scope">{useTheme().light.brand} {useMode().mode}</p>;`,
  });
  // Turbopack follows no link out of the project, and the test's packages are links. A dev server would warn of
  // more, but it asks the registry for Next's latest version.
  const env = { NEXT_TELEMETRY_DISABLED: "1" };
  await app.run("next build --webpack", env);
  const address = await app.serve("next start --hostname 127.0.0.1 --port 0", env);
  const complaints = complaintsOf(page);
  const frames = await recordFrames(page, "#page", "dark");
  const release = await holdScripts(page);
  await page.goto(address, { waitUntil: "commit" });
  await expect(page.locator("#scope")).toHaveText(`${TEAL} system`);
  expect(await frames()).toEqual([purple.dark.primary]);
  release();
  await expect(page.locator("#scope")).toHaveText(`${TEAL} dark`);
  await expectFill(page, "#scope", teal.dark.primary);
  expect(await frames()).toEqual([purple.dark.primary]);
  expect(complaints).toEqual([]);
});
