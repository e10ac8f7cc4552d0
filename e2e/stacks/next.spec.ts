import { rmSync } from "node:fs";
import { createTheme } from "hueproof";
import type { App } from "../support/app";
import { follow } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test } from "../support/test";
import { CONFIG, configFile, expectTheme, INDIGO, NAVY, nextConfig, PROBE, TEAL } from "./probe";

const ENV = { NEXT_TELEMETRY_DISABLED: "1" };

function setUp(app: App) {
  follow(app, "next");
  app.write({
    "next.config.mjs": nextConfig(app),
    "app/page.jsx": `export default () => <><input />${PROBE.replaceAll("class=", "className=")}</>;`,
  });
}

test("next build, with Turbopack, gives the theme, and not a cached one once there is a config", async ({
  app,
  page,
}) => {
  setUp(app);
  const { color, ...rest } = CONFIG;
  rmSync(app.path("hueproof.config.ts"));
  app.write({
    "postcss.config.mjs": app.read("postcss.config.mjs").replace("{}", JSON.stringify({ color })),
  });
  const { code, stdout, stderr } = await app.attempt("next build", ENV);
  expect([code, stdout]).toEqual([0, expect.stringContaining("Turbopack")]);
  expect(stdout + stderr).not.toContain("Parsing CSS");
  await app.write(configFile(rest as typeof CONFIG)).run("next build", ENV);
  await page.goto(await app.serve("next start -H 127.0.0.1 -p 0", ENV));
  await expectTheme(page, CONFIG, { tailwind: true });
});

test("in next dev an edit restyles the page, and a broken config shows until it is mended", async ({
  app,
  page,
}) => {
  setUp(app);
  // Next's dev overlay would ask the npm registry for the latest version.
  const offline =
    'globalThis.fetch = ((fetch) => (url, ...rest) => /registry\\./.test(url) ? Promise.reject(new Error("offline")) : fetch(url, ...rest))(fetch);';
  app.write({ "offline.cjs": offline });
  const address = await app.serve("next dev -H 127.0.0.1 -p 0", {
    ...ENV,
    NODE_OPTIONS: "--require ./offline.cjs",
  });
  const connected = page.waitForEvent("console", {
    predicate: (message) => message.text().includes("[HMR] connected"),
    timeout: 0,
  });
  await page.goto(address, { timeout: 0 });
  await connected;
  const expectBrand = (color: string, timeout?: number) =>
    expect.poll(() => colorOf(page, "#classes"), { timeout }).toBe(createTheme(color).light.primary);
  const banner = () => page.evaluate(() => getComputedStyle(document.documentElement, "::after").content);
  await expectBrand(INDIGO);
  await page.fill("input", "typed");

  // Turbopack sends no update for an edit made while the page is still subscribing, so the first one may need repeating.
  let edits = 0;
  await expect(async () => {
    const color = `#7b4a${10 + edits++}`;
    app.write({
      "brand.json": `{ "color": "${color}" }`,
      "hueproof.config.ts": 'import brand from "./brand.json";\nexport default brand;',
    });
    await expectBrand(color, 6000);
  }).toPass();
  app.write({ "brand.json": `{ "color": "${TEAL}" }` });
  await expectBrand(TEAL);
  app.write({ "brand.json": '{ "color": "blu" }' });
  await expect.poll(banner).toContain("is not a color");
  await expectBrand(TEAL);
  app.write({ "brand.json": `{ "color": "${NAVY}" }` });
  await expectBrand(NAVY);
  expect(await banner()).toBe("none");
  await expect(page.locator("input")).toHaveValue("typed");
});
