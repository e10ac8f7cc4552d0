import { cpSync } from "node:fs";
import { join } from "node:path";
import { createTheme } from "hueproof";
import config from "../../playground/hueproof.config";
import { REPOSITORY } from "../support/app";
import { AAA, colorOf, runAxe } from "../support/page";
import { expect, test } from "../support/test";
import { complaintsOf, RED, TEAL, YELLOW } from "./site";

test("the playground switches mode, takes a picked brand and shows three tenants", async ({ app, page }) => {
  for (const file of ["src", "index.html", "hueproof.config.ts", "vite.config.ts"]) {
    cpSync(join(REPOSITORY, "playground", file), app.path(file), { recursive: true });
  }
  const complaints = complaintsOf(page);
  await page.goto(await app.preview());
  const fill = (color: string, mode: "light" | "dark") => createTheme({ ...config, color })[mode].primary;
  const pressed = "#controls [aria-pressed=true]";
  await expect(page.locator(pressed)).toHaveText("System");

  await page.getByLabel("Brand", { exact: true }).fill("#f76b15");
  for (const mode of ["light", "dark"] as const) {
    await page.click(`#controls [value=${mode}]`);
    expect(await colorOf(page, pressed)).toBe(fill("#f76b15", mode));
    for (const [index, color] of [YELLOW, TEAL, RED].entries()) {
      const card = `#tenants article:nth-child(${index + 1})`;
      expect(await colorOf(page, `${card} button`)).toBe(fill(color, mode));
      expect(await colorOf(page, `${card} .dark .badge`)).toBe(fill(color, "dark"));
    }
    const { violations, passes } = await runAxe(page, AAA, "#controls, #tenants");
    expect(violations).toEqual([]);
    expect(passes).toBeGreaterThan(40);
  }

  await page.click("#controls [type=reset]");
  expect(await colorOf(page, pressed)).toBe(fill(config.color, "dark"));
  await page.reload();
  await expect(page.locator(pressed)).toHaveText("Dark");
  expect(complaints).toEqual([]);
});
