import { test as base, expect } from "../support/test";
import { button } from "./page";

export const RED = "#e50914";
export const FILE = "hueproof.config.json";
export const SAMPLE = "[data-mode=light] .hero .fill";
export const RICH = {
  color: RED,
  scales: { sea: { keys: ["#2a9d8f"], ratios: [1.5, 4.5] } },
  palettes: { indigo: "primary" },
  themes: { night: { color: "navy" } },
};

export const test = base.extend<{ open: (config?: object) => Promise<void>; save: () => Promise<object> }>({
  viewport: { width: 1440, height: 900 },
  permissions: ["clipboard-read", "clipboard-write"],
  open: async ({ app, page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(async (config = { color: RED }) => {
      app.write({ [FILE]: JSON.stringify(config) });
      await page.goto(await app.serve("hueproof studio --port 0"));
    });
    expect(errors).toEqual([]);
  },
  save: ({ app, page }, use) =>
    use(async () => {
      await page.keyboard.press("Control+s");
      await expect(button(page, "Save")).toBeDisabled();
      return JSON.parse(app.read(FILE));
    }),
});

export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
