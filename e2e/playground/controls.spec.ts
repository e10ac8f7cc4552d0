import { createTheme } from "hueproof";
import config from "../../playground/hueproof.config";
import { complaintsOf, RED, TEAL, YELLOW } from "../runtime/site";
import { AAA, colorOf, runAxe } from "../support/page";
import { expect, test } from "../support/test";
import { copyPlayground } from "./app";

test("the playground switches mode, takes a picked brand and shows three tenants", async ({ app, page }) => {
  const complaints = complaintsOf(page);
  await page.goto(await copyPlayground(app).preview());
  const fill = (color: string, mode: "light" | "dark") => createTheme({ ...config, color })[mode].primary;
  const [pressed, deploy] = ["#controls [aria-pressed=true]", "button.button-primary[data-toast]"];
  await expect(page.locator(pressed)).toHaveText("System");

  await page.getByLabel("Brand", { exact: true }).fill("#f76b15");
  for (const mode of ["light", "dark"] as const) {
    await page.click(`#controls [value=${mode}]`);
    expect(await colorOf(page, deploy)).toBe(fill("#f76b15", mode));
    for (const [index, color] of [YELLOW, TEAL, RED].entries()) {
      const card = `#tenants article:nth-child(${index + 1})`;
      expect(await colorOf(page, `${card} button`)).toBe(fill(color, mode));
      expect(await colorOf(page, `${card} .dark .badge`)).toBe(fill(color, "dark"));
    }
    const { violations, passes } = await runAxe(page, AAA, "#controls, #tenants");
    expect(violations).toEqual([]);
    expect(passes).toBeGreaterThan(40);
  }

  await page.getByRole("link", { name: "Landing page" }).click();
  await expect.poll(() => colorOf(page, "#pricing .button-primary")).toBe(fill("#f76b15", "dark"));
  await page.getByRole("link", { name: "Open the dashboard" }).click();

  // The keyboard goes from the menu to the dialog and back, and the toast says what was done.
  const actions = page.getByRole("button", { name: "Actions" });
  await actions.focus();
  for (const key of ["Enter", "Tab", "Tab", "Tab", "Tab", "Enter", "Tab", "Enter"])
    await page.keyboard.press(key);
  await expect(page.locator("#toast")).toContainText("The deploy was deleted");
  await expect(actions).toBeFocused();

  await page.click("#controls [type=reset]");
  expect(await colorOf(page, deploy)).toBe(fill(config.color, "dark"));
  await page.reload();
  await expect(page.locator(pressed)).toHaveText("Dark");
  expect(complaints).toEqual([]);
});
