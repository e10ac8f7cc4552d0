import { colorOf } from "../support/page";
import { expect } from "../support/test";
import { button, enter, field } from "./page";
import { SAMPLE, test } from "./test";

const FILE = "hueproof.config.ts";
const [NAVY, TEAL, PLUM] = ["#0c1445", "#03525e", "#4a154b"];
const CONFIG = `const tint = 0;

export default {
  color: "${NAVY}", // the logo
  themes: {
    // For the harbor's site.
    sea: {
      color: "${TEAL}", // from their brand book
      tint,
    },
  },
};
`;

const HANDS = {
  pointer: { press: (_page, target) => target.click(), save: (page) => button(page, "Save").click() },
  keyboard: {
    // Backward from the views, as the themes are the last of the controls.
    async press(page, target) {
      await page.getByRole("tab", { selected: true }).focus();
      for (let count = 0; !(await target.evaluate((element) => element.matches(":focus"))); count++) {
        expect(count).toBeLessThan(10);
        await page.keyboard.press("Shift+Tab");
      }
      if (await target.evaluate((element) => element.matches("button"))) await page.keyboard.press("Enter");
    },
    save: (page) => page.keyboard.press("Control+s"),
  },
};

for (const [hand, { press, save }] of Object.entries(HANDS)) {
  test(`by ${hand}, a named theme is added, renamed, saved, reloaded and removed`, async ({ app, page }) => {
    app.write({ [FILE]: CONFIG });
    await page.goto(await app.serve("hueproof studio --port 0"));
    const expectSaved = async (text) => {
      await save(page);
      await expect.poll(() => app.read(FILE)).toBe(text);
      await expect(button(page, "Save")).toBeDisabled();
    };
    const rename = async (name, next) => {
      await press(page, field(page, `Name of theme ${name}`));
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(`${next}\n`);
    };

    await press(page, button(page, "Add a theme"));
    await expect(field(page, "Name of theme theme-1")).toBeFocused();
    await page.keyboard.type("sea\n");
    await expect(page.getByRole("alert")).toContainText('"sea" is taken');
    await rename("theme-1", "dark");
    await expect(page.getByRole("alert")).toContainText("dark");
    await rename("theme-1", "dusk");
    await expect(field(page, "Name of theme dusk")).toBeFocused();
    await enter(page, "Brand color", PLUM);
    expect(await colorOf(page, SAMPLE)).toBe(PLUM);
    const added = CONFIG.replace("    },\n", `    },\n    dusk: { color: "${PLUM}" },\n`);
    await expectSaved(added);

    await page.reload();
    expect(await colorOf(page, SAMPLE)).toBe(NAVY);
    const radio = (name) => page.getByRole("radio", { name: `Edit ${name}` });
    await press(page, radio(hand === "pointer" ? "sea" : "the main theme"));
    if (hand === "keyboard") await page.keyboard.press("ArrowDown");
    await expect.poll(() => colorOf(page, SAMPLE)).toBe(TEAL);
    await rename("sea", "harbor");
    await expect(radio("harbor")).toBeChecked();
    await enter(page, "Brand color", "teal");
    const edited = (text) => text.replace("sea:", "harbor:").replace(TEAL, "teal");
    await expectSaved(edited(added));

    await press(page, button(page, "Remove theme dusk"));
    await expect(page.locator("summary", { hasText: "Themes" })).toBeFocused();
    await expectSaved(edited(CONFIG));
  });
}
