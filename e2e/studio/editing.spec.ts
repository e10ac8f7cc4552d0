// Names, typed text and the keyboard's place, as the config changes.
import { colorOf } from "../support/page";
import { expect } from "../support/test";
import { button, enter, field, openView } from "./page";
import { FILE, RED, test } from "./test";

test("every view takes a role's new name", async ({ page, open }) => {
  await open({ color: RED, colors: { cta: "teal" } });
  const side = (name) => page.getByRole("combobox", { name, exact: true });
  await openView(page, "Compare");
  await side("Background").fill("cta-soft");
  const ratio = await page.locator(".big").textContent();
  await openView(page, "Gradients");
  await side("To").selectOption("cta");
  await enter(page, "Name of primary", "main");
  await enter(page, "Name of cta", "buy");

  await expect(side("From").locator(":checked")).toHaveText("main");
  await expect(side("To").locator(":checked")).toHaveText("buy");
  await expect(page.locator("pre").first()).toContainText("from-main to-buy");
  for (const view of ["Gradients", "Contrast", "Tokens", "Curves", "Compare"]) {
    await openView(page, view);
    await expect(page.getByRole("tabpanel"), view).not.toContainText(/primary|cta/);
  }
  await expect(side("Foreground")).toHaveValue("main-text");
  await expect(side("Background")).toHaveValue("buy-soft");
  await expect(page.locator(".big")).toHaveText(ratio);
  await button(page, "Undo").click();
  await expect(side("Background")).toHaveValue("cta-soft");
  await side("Background").fill("main-text");
  await expect(page.locator(".big")).toHaveText("1.00:1");
});

for (const way of ["Save", "Control+s"]) {
  test(`${way} takes text that was typed with no Enter`, async ({ app, page, open }) => {
    await open();
    const save = () => (way === "Save" ? button(page, "Save").click() : page.keyboard.press(way));
    const stored = () => JSON.parse(app.read(FILE));
    await field(page, "Brand color").fill("teal");
    await expect(button(page, "Save")).toBeEnabled();
    await save();
    await expect.poll(stored).toEqual({ color: "teal" });
    await button(page, "Add roles").click();
    await page.keyboard.type("cta: tan");
    await save();
    await expect.poll(stored).toEqual({ color: "teal", colors: { cta: "tan" } });

    await button(page, "muted").click();
    await field(page, "Color of cta").fill("blu");
    await save();
    await expect(page.getByRole("status")).toContainText("Nothing was saved");
    await expect(field(page, "Color of cta")).toBeFocused();
    await expect(field(page, "Color of cta")).toHaveValue("blu");
    expect(stored()).not.toHaveProperty("presets");
  });
}

test("the contrast table's headings stay as it is scrolled", async ({ page, open }) => {
  await open();
  await openView(page, "Contrast");
  for (const width of [1440, 900]) {
    await page.setViewportSize({ width, height: 560 });
    await page.locator(".scroller").evaluate((box) => box.scrollTo(0, 0));
    await page.locator(".matrix tbody td").first().hover();
    await page.mouse.wheel(2000, 300);
    await expect(page.locator(".matrix tbody th").first()).not.toBeInViewport();
    for (const heading of [page.locator(".matrix thead th").last(), page.locator(".matrix tbody th").nth(12)])
      await expect(heading).toBeInViewport({ ratio: 0.95 });
  }
});

test("the keyboard keeps its place after See why and Undo", async ({ page, open }) => {
  await open({ color: RED, light: { surface: "#fff" } });
  const press = async (name, key = "Enter") => {
    await button(page, name).focus();
    await page.keyboard.press(key);
  };
  await press("See why");
  await expect(page.getByRole("tab", { name: "Notes" })).toHaveAttribute("aria-selected", "true");
  await expect(button(page, "See why")).toBeFocused();

  await enter(page, "Light surface", "#808080");
  await press("Undo the last edit");
  await expect(button(page, "Undo")).toBeFocused();

  // Undo takes away the very control that has the focus.
  await enter(page, "Brand color", "navy");
  await enter(page, "Brand color", RED);
  await press("See why", "Control+z");
  await expect(page.locator(".section:first-child :focus")).toHaveCount(1);
  await button(page, "Remove info").click();
  await press("Restore info", "Control+z");
  await expect(page.locator(".member :focus")).toHaveCount(1);
});

test("a surface's color is typed, and cleared again", async ({ page, open, save }) => {
  await open({ color: RED, dark: { surfaceLightness: 0.1 } });
  await enter(page, "Dark surface", "#101820");
  await expect(field(page, "Dark surface")).toBeFocused();
  await enter(page, "Light surface", "ivory");
  expect(await colorOf(page, "[data-mode=dark]")).toBe("#101820");
  expect(await save()).toEqual({ color: RED, dark: { surface: "#101820" }, light: { surface: "ivory" } });
  await enter(page, "Light surface", "");
  expect(await save()).toEqual({ color: RED, dark: { surface: "#101820" } });
});
