import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { createTheme } from "hueproof";
import type { App } from "../support/app";
import { follow, linkCommand } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test } from "../support/test";
import { configFile, INDIGO, NAVY, nextConfig, TEAL } from "./probe";

/** A pnpm workspace, with the link that an install makes from the app to its package of components. */
function setUp(app: App, heading: string) {
  follow(app, "workspaces", heading);
  app.write({
    "pnpm-workspace.yaml": "packages:\n  - apps/*\n  - packages/*\n",
    "packages/ui/package.json": '{ "name": "@acme/ui", "exports": { "./globals.css": "./globals.css" } }',
    "packages/ui/src/button.js": 'export const classes = "bg-primary";',
    "apps/web/package.json":
      '{ "name": "web", "type": "module", "dependencies": { "@acme/ui": "workspace:*" } }',
  });
  mkdirSync(app.path("apps/web/node_modules/@acme"), { recursive: true });
  symlinkSync(app.path("packages/ui"), app.path("apps/web/node_modules/@acme/ui"), "junction");
}

test("Vite and the command find the config in packages/ui, and then one at the root", async ({
  app,
  page,
}) => {
  setUp(app, "A Vite app");
  linkCommand(app);
  app.write({
    "apps/web/index.html": '<link rel="stylesheet" href="/style.css"><input><p class="bg-primary">Fill</p>',
  });
  await app.run("cd apps/web && vite build");
  expect(app.readAll("apps/web/dist", ".css")).toContain(`--color-brand:${INDIGO}`);
  expect(await app.run("cd apps/web && hueproof -o -")).toContain(`--color-brand: ${INDIGO}`);

  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await page.goto(await app.serve("cd apps/web && vite --host 127.0.0.1 --port 0"));
  await connected;
  await page.fill("input", "typed");
  const expectFill = (color: string) =>
    expect.poll(() => colorOf(page, "p")).toBe(createTheme(color).light.primary);
  await expectFill(INDIGO);
  await expect.poll(() => app.output).toContain("Using ../../packages/ui/hueproof.config.ts");
  app.write({ "packages/ui/hueproof.config.ts": `export default { color: "${NAVY}" };` });
  await expectFill(NAVY);
  app.write(configFile({ color: TEAL }));
  await expectFill(TEAL);
  expect(app.output).toContain("Using ../../hueproof.config.ts");
  await expect(page.locator("input")).toHaveValue("typed");
});

test("Next.js finds the config in packages/ui, and at the root", async ({ app }) => {
  setUp(app, "A Next.js app");
  app.write({
    "apps/web/next.config.mjs": nextConfig(app),
    "apps/web/app/page.jsx": "export default () => <p />;",
  });
  const build = async () => {
    await app.run("cd apps/web && next build", { NEXT_TELEMETRY_DISABLED: "1" });
    return app.readAll("apps/web/.next/static", ".css");
  };
  expect(await build()).toContain(`--color-brand:${INDIGO}`);
  renameSync(app.path("packages/ui/hueproof.config.ts"), app.path("hueproof.config.ts"));
  app.write(configFile({ color: TEAL }));
  expect(await build()).toContain(`--color-brand:${TEAL}`);
});
