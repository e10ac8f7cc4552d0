import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Browser } from "@playwright/test";
import { createTheme } from "hueproof";
import { type App, NEWEST_NEEDS } from "../support/app";
import { follow } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test } from "../support/test";
import { FRAMEWORKS } from "./frameworks";
import { BROWN, configFile, INDIGO, NAVY, TEAL } from "./probe";

const QUIET = {
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
};

const configOf = (color: string, cta: string) => configFile({ color, tokens: { cta } });

/** Starts a server on a free port, which these tools cannot all pick for themselves. */
async function serve(app: App, command: string) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  app.start(command, { ...QUIET, PORT: `${port}`, HOST: "127.0.0.1" });
  const address = `http://127.0.0.1:${port}`;
  const read = (path = "") => fetch(address + path).then((response) => response.text(), String);
  await expect.poll(read, { timeout: 90_000 }).toContain("<output");
  return { address, read };
}

/** With every script file held back, only the inline one can have set the mode. */
async function expectDarkAtFirstPaint(browser: Browser, address: string, color: string) {
  const page = await browser.newPage({ colorScheme: "light" });
  await page.addInitScript(() => localStorage.setItem("hueproof-mode", "dark"));
  await page.route("**", (route) =>
    route.request().resourceType() === "script" ? route.abort() : route.continue(),
  );
  const html = await (await page.goto(address))?.text();
  expect(html?.split("</head>")[0]).toContain("hueproof-mode");
  expect(await colorOf(page, "#text", "color")).toBe(createTheme(color).dark["primary-text"]);
  await page.close();
}

const CASES = (["tools", "newest"] as const).flatMap((workspace) =>
  Object.entries(FRAMEWORKS).map(([name, framework]) => ({ name, framework, workspace })),
);

for (const { name, framework, workspace } of CASES) {
  const title = workspace === "newest" ? `the newest ${name}` : name;
  test(`${title}, as its page says, in dev and in a build`, async ({ emptyApp: app, page, browser }) => {
    test.skip(workspace === "newest" && !!NEWEST_NEEDS, `${NEWEST_NEEDS}`);
    test.setTimeout(600_000);
    follow(await app.installTools(name, workspace), name);
    app.write({
      ...framework.files,
      ...framework.byVersion?.(app)[workspace],
      ...configOf(INDIGO, "#111111"),
    });
    const expectShown = async (color: string, cta: string) => {
      await expect(page.locator("#fill")).toHaveAttribute("title", cta, { timeout: 60_000 });
      await expect.poll(() => colorOf(page, "#fill")).toBe(createTheme(color).light.primary);
      expect(await colorOf(page, "#text", "color")).toBe(createTheme(color).light["primary-text"]);
    };

    await test.step("dev", async () => {
      const { address, read } = await serve(app, framework.dev);
      // The first visit has Vite bundle the dependencies that it finds, and then reload.
      await expect(async () => {
        await page.goto(address, { waitUntil: "networkidle" });
        await expect(page.locator("#fill")).toHaveAttribute("title", "#111111", { timeout: 5000 });
      }).toPass();
      await expectShown(INDIGO, "#111111");
      expect(app.output.match(/Using hueproof\.config\.ts/g)).toHaveLength(1);
      await page.fill("input", "typed");

      for (const [color, cta] of [
        [NAVY, "#222222"],
        [TEAL, "#333333"],
      ]) {
        app.write(configOf(color, cta));
        await expectShown(color, cta);
        await expect.poll(read).toContain(`>${cta}</output>`);
        if (name === "nuxt") await expect.poll(() => read("/api/cta")).toBe(cta);
      }
      await expect(page.locator("input")).toHaveValue("typed");
      await expectDarkAtFirstPaint(browser, address, TEAL);
      await page.goto("about:blank");
      app.stop();
    });

    await test.step("build", async () => {
      await app.write(configOf(BROWN, "#444444")).run(framework.build, QUIET);
      const { address, read } = await serve(app, framework.serve);
      await page.goto(address);
      await expectShown(BROWN, "#444444");
      expect(await read()).toContain(">#444444</output>");
      await expectDarkAtFirstPaint(browser, address, BROWN);
      if (name === "nuxt") expect(await read("/api/cta")).toBe("#444444");
      if (name !== "astro") return;
      await page.evaluate(() => localStorage.setItem("hueproof-mode", "dark"));
      await page.reload({ waitUntil: "networkidle" });
      await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
      await page.click("a");
      await expect(page).toHaveTitle("next");
      expect(await page.evaluate(() => "isSameDocument" in window)).toBe(true);
      expect(await colorOf(page, "#text", "color")).toBe(createTheme(BROWN).dark["primary-text"]);
    });

    await test.step("types", () => app.run(framework.types, QUIET));
    expect(app.output.match(/(\[hueproof\] (?!Using)|hueproof:mode-script).*/g)).toBeNull();

    if (name !== "react-router") return;
    await test.step("the modeScript option gives the line to add, once", async () => {
      app.write({
        "app/root.tsx": app.read("app/root.tsx").replace("<ModeScript />", ""),
        "vite.config.ts": app
          .read("vite.config.ts")
          .replace("hueproof()", 'hueproof({ modeScript: { key: "shop", cookie: true } })'),
      });
      await app.run(framework.build);
      expect(app.output.match(/<ModeScript .*?>/g)).toEqual(['<ModeScript storageKey="shop" cookie />']);
    });
  });
}
