import Color from "colorjs.io";
import { createTheme } from "hueproof";
import { runAxe } from "../support/page";
import { expect } from "../support/test";
import { button, field, openView, VIEWS } from "./page";
import { clipboard, RED, RICH, test } from "./test";

test("the keyboard alone reaches and works each kind of control", async ({ page, open, save }) => {
  await open();
  const tabTo = async (target) => {
    for (let count = 0; !(await target.evaluate((element) => element === document.activeElement)); count++) {
      expect(count).toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
    expect(await target.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe("solid");
  };
  const work = async (role, name, ...keys) => {
    await tabTo(page.getByRole(role, { name, exact: true }));
    for (const key of keys) await page.keyboard.press(key);
  };
  await work("slider", "Brand vividness and brightness", "Shift+ArrowDown");
  await expect(field(page, "Brand color")).not.toHaveValue(RED);
  await work("slider", "Brand hue", "Shift+ArrowRight", "Shift+ArrowRight");
  await work("radio", "accented", "ArrowRight");
  await work("slider", "Text", "ArrowRight");
  await work("radio", "Auto", "ArrowRight");
  await work("slider", "Saturation", "ArrowLeft");
  await work("slider", "Surface tint", "Home");
  await work("slider", "Dark surface", "Home");
  await work("button", "tinted", "Space");
  const { color, ...rest } = await save();
  expect(new Color(color).oklch.h - new Color(RED).oklch.h).toBeCloseTo(20, -0.5);
  expect(rest).toEqual({
    harmony: "analogous",
    contrast: 7.1,
    label: "natural",
    saturation: 0.99,
    tint: { surface: 0 },
    dark: { surfaceLightness: 0 },
    presets: ["tinted"],
  });

  await page.reload();
  await work("button", "Skip to the views", "Enter", "ArrowRight");
  await tabTo(page.getByRole("button", { name: /^primary-50 / }));
  for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => clipboard(page)).toBe(createTheme({ color, ...rest }).light["secondary-100"]);
  await openView(page, "Curves");
  const plot = page.locator(".solid svg");
  const before = await plot.innerHTML();
  await work("slider", "Rotation of the 3D plot", "ArrowRight");
  expect(await plot.innerHTML()).not.toBe(before);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation in any view or dialog, in ${colorScheme} mode`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    // Tall enough that no control is scrolled out of axe's sight.
    await page.setViewportSize({ width: 1440, height: 1900 });
    await open(RICH);
    await button(page, "tinted").click();
    await button(page, "Add roles").click();
    const check = async (name, selector) => {
      const { violations, passes } = await runAxe(page, undefined, selector);
      expect(violations, name).toEqual([]);
      expect(passes, name).toBeGreaterThan(10);
    };
    await check("the page", "html");
    for (const view of VIEWS.slice(1)) {
      await openView(page, view);
      await check(view, "main");
    }
    for (const dialog of ["Export", "1 change"]) {
      await button(page, dialog).click();
      await check(dialog, "dialog");
      await page.keyboard.press("Escape");
      await expect(button(page, dialog)).toBeFocused();
    }
  });
}

test("nothing spills or is cut off, from 375 to 1,920 px", async ({ page, open }) => {
  await open(RICH);
  await button(page, "tinted").click();
  await page.getByLabel("Vision", { exact: true }).selectOption("protanopia");
  for (const view of VIEWS) {
    await openView(page, view);
    for (const width of [375, 700, 830, 1100, 1920]) {
      await page.setViewportSize({ width, height: 800 });
      const spilling = await page
        .locator("html, .top, .sections, .bar, .view, .pane, .panel")
        .evaluateAll((all) =>
          all.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
        );
      expect(spilling, `${view} at ${width}`).toEqual([]);
    }
  }
});
