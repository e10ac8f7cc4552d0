import { cpSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../support/app";
import { AAA, BRANDS, colorOf, runAxe } from "../support/page";
import { expect, test } from "../support/test";

test("axe finds no AAA contrast violation in the playground, for twelve brands in both modes", async ({
  app,
  page,
}) => {
  cpSync(join(REPOSITORY, "playground"), app.root, {
    recursive: true,
    filter: (path) => !/node_modules|dist|package\.json/.test(path.slice(REPOSITORY.length)),
  });
  await page.goto(await app.dev());
  await page.fill("[name=project]", "typed");
  for (const color of BRANDS) {
    app.write({ "hueproof.config.ts": `export default { color: "${color}" };` });
    await expect.poll(() => colorOf(page, "header .bg-brand")).toBe(color);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      const { violations, passes } = await runAxe(page, AAA);
      expect(violations, `${color} ${colorScheme}`).toEqual([]);
      expect(passes).toBeGreaterThan(200);
    }
  }
  await expect(page.locator("[name=project]")).toHaveValue("typed");
});
