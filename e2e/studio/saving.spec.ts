// What a save keeps, when the file changes under the studio or the studio is asked to replace something.
import { runAxe } from "../support/page";
import { expect } from "../support/test";
import { button, enter, field } from "./page";
import { FILE, RED, test } from "./test";

async function paste(page, text) {
  await button(page, "Add roles").click();
  await page.keyboard.insertText(text);
  await button(page, "Add").click();
}

test("a role added in the file and one added in the studio are both kept", async ({
  app,
  page,
  open,
  save,
}) => {
  await open();
  await paste(page, "mine: tan");
  app.write({ [FILE]: JSON.stringify({ color: RED, colors: { theirs: "plum" } }) });
  await button(page, "Reload and keep my edits").click();
  expect(await save()).toEqual({ color: RED, colors: { theirs: "plum", mine: "tan" } });
});

test("undo after a reload takes back the studio's edit, and not the one made by hand", async ({
  app,
  page,
  open,
  save,
}) => {
  await open();
  await button(page, "muted").click();
  await save();
  app.write({ [FILE]: JSON.stringify({ color: "navy", presets: ["muted"], harmony: "square" }) });
  await expect(field(page, "Brand color")).toHaveValue("navy");
  await button(page, "Undo").click();
  expect(await save()).toEqual({ color: "navy", harmony: "square" });
});

test("a save asks about each key that changed in both, and merges the rest", async ({ app, page, open }) => {
  await open();
  await enter(page, "Brand color", "teal");
  await button(page, "muted").click();
  await page.getByRole("radio", { name: "square" }).check();
  const byHand = JSON.stringify({ color: "navy", harmony: "triadic", tint: 0 });
  app.write({ [FILE]: byHand });
  await button(page, "Save").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("radiogroup")).toHaveCount(2);
  expect((await runAxe(page, undefined, "dialog")).violations).toEqual([]);
  await expect(button(dialog, "Save")).toBeDisabled();
  await page.keyboard.press("Escape");
  await expect(button(page, "Save")).toBeFocused();
  expect(app.read(FILE)).toBe(byHand);

  await page.keyboard.press("Enter");
  await dialog.getByRole("radio", { name: 'The studio: "teal"' }).check();
  await dialog.getByRole("radio", { name: 'The file: "triadic"' }).check();
  await button(dialog, "Save").click();
  await expect(page.getByRole("status")).toContainText("Saved");
  await expect(button(page, "Save")).toBeFocused();
  expect(JSON.parse(app.read(FILE))).toEqual({
    color: "teal",
    harmony: "triadic",
    tint: 0,
    presets: ["muted"],
  });
});

test("adding a role asks before it replaces one, or the brand", async ({ page, open, save }) => {
  await open({ color: RED, colors: { cta: "tan" } });
  await paste(page, "cta: plum\nbrand: navy\npromo: gold");
  await expect(page.getByRole("alert")).toContainText("cta and brand");
  await button(page, "Save").click();
  await expect(page.getByRole("status")).toContainText("Nothing was saved");
  await button(page, "Keep both").click();
  const colors = { cta: "tan", "cta-1": "plum", "brand-1": "navy", promo: "gold" };
  expect(await save()).toEqual({ color: RED, colors });

  await paste(page, "cta: plum\nbrand: navy");
  await button(page, "Replace").click();
  expect(await save()).toEqual({ color: "navy", colors: { ...colors, cta: "plum" } });

  await paste(page, "twin: red\ntwin: blue");
  await expect(page.getByRole("alert")).toContainText("twin is given twice");
});

test("opened on a broken config, the studio says that it has no theme", async ({ app, page, open, save }) => {
  await open({ color: "blu" });
  const expectNone = async (cause) => {
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("main")).toContainText("There is no theme to show");
    await expect(button(page, "Export")).toBeDisabled();
    expect(await page.locator("body > div").innerHTML()).not.toMatch(/last good|635bff|data-mode/);
  };
  await expectNone('"blu"');
  await expect(field(page, "Brand color")).toHaveValue("blu");
  await enter(page, "Brand color", "blue");
  await expect(page.locator(".sample")).toHaveCount(2);
  expect(await save()).toEqual({ color: "blue" });

  app.write({ [FILE]: "{" });
  await page.reload();
  await expectNone("cannot be read");
  app.write({ [FILE]: '{ "color": "teal" }' });
  await expect(field(page, "Brand color")).toHaveValue("teal");
});
