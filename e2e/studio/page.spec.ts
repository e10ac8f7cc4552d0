// The studio's controls and views.
import { readFileSync } from "node:fs";
import Color from "colorjs.io";
import {
  audit,
  createTheme,
  serializeTheme,
  simulate,
  toCss,
  toDtcg,
  toJson,
  toScss,
  toSvg,
  toTailwind,
  toTs,
} from "hueproof";
import { colorOf, styleOf } from "../support/page";
import { expect, viteApp } from "../support/test";
import { button, enter, grab, openView } from "./page";
import { clipboard, RED, RICH, SAMPLE, test } from "./test";

test("roles and scales are pasted, renamed and removed", async ({ page, open, save }) => {
  await open({ color: RED, colors: { old: "tan" }, tokens: { link: { from: "old-text" } } });
  await button(page, "Add roles").click();
  await page.keyboard.insertText("--color-cta: #ff5a1f;\nblu");
  await button(page, "Add").click();
  await expect(page.getByRole("alert")).toContainText('"blu"');
  await page.locator("textarea").fill("--color-cta: #ff5a1f;\nblue");
  await button(page, "Add").click();
  await enter(page, "Name of old", "base");
  await expect(page.getByRole("alert")).toContainText("Tailwind");
  await enter(page, "Name of old", "sand");
  await enter(page, "Name of accent", "pop");
  for (const role of ["custom-1", "info", "sand"]) await button(page, `Remove ${role}`).click();
  await expect(page.getByRole("status")).toContainText("sand is still needed");

  await button(page, "Add a scale").click();
  await page.keyboard.insertText("2a9d8f\n264653");
  await button(page, "Add").click();
  await enter(page, "Name of scale-1", "sea");
  await enter(page, "Ratios of sea", "soft: 1.5, text: 7");
  expect(await save()).toEqual({
    color: RED,
    colors: { sand: "tan", cta: "#ff5a1f", info: false },
    tokens: { link: { from: "sand-text" } },
    rename: { accent: "pop" },
    scales: { sea: { keys: ["#2a9d8f", "#264653"], ratios: { soft: 1.5, text: 7 } } },
  });
  await button(page, "Remove sea").click();
  expect(await save()).not.toHaveProperty("scales");
});

test("the wheel turns a harmony's hue, and a named theme takes its own edits", async ({
  page,
  open,
  save,
}) => {
  await open({ color: RED, harmony: "complementary", themes: { night: { color: "navy" } } });
  const moveTo = await grab(page, '[aria-label="Harmony hue 1"]', 0.5, 0.5);
  await moveTo(4, 0.5);
  await page.mouse.up();
  await page.getByLabel("Theme", { exact: true }).selectOption("night");
  await enter(page, "Brand color", "#03525e");
  expect(await colorOf(page, SAMPLE)).toBe("#03525e");
  const { harmony, ...rest } = await save();
  expect(harmony).toEqual([expect.closeTo(130, -1.6)]);
  expect(rest).toEqual({ color: RED, themes: { night: { color: "#03525e" } } });
});

test("a note's remedy applies, and a config that throws keeps the last good theme", async ({
  page,
  open,
}) => {
  await open({ color: RED, light: { surface: "#fff" } });
  await button(page, "See why").click();
  await button(page, 'Apply contrast: { label: "AA" }').click();
  await expect(page.getByRole("tabpanel")).toContainText("Nothing to report");
  await openView(page, "Components");
  await enter(page, "Light surface", "#808080");
  await expect(page.getByRole("alert")).toContainText("light.surface");
  await expect(button(page, "Save")).toBeDisabled();
  expect([await colorOf(page, SAMPLE), await colorOf(page, "[data-mode=light]")]).toEqual([RED, "#ffffff"]);
  await button(page, "Undo the last edit").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the views show the theme's own figures", async ({ page, open }) => {
  await open();
  const theme = createTheme(RED);
  const painted = (token) =>
    `rgb(${new Color(theme.dark[token]).srgb.map((share) => Math.round(share * 255)).join(", ")}`;
  expect(await colorOf(page, "[data-mode=dark] .menu")).toBe(theme.dark["surface-overlay"]);
  expect(await colorOf(page, "[data-mode=dark] .hovered")).toBe(theme.dark["surface-hover"]);
  for (const [selector, token] of [
    [".scrim", "scrim"],
    [".promo", "primary-gradient"],
  ]) {
    const image = await styleOf(page, `[data-mode=dark] ${selector}`, "background-image");
    expect(image.replaceAll("rgba", "rgb")).toContain(painted(token));
  }
  await openView(page, "Tokens");
  for (const token of ["surface-overlay", "surface-hover", "scrim", "primary-gradient"])
    await expect(button(page.locator("[data-mode=dark]"), `${token} ${theme.dark[token]}`)).toBeVisible();

  await openView(page, "Contrast");
  await expect(page.locator(".matrix thead")).toContainText(/surface-overlay.*surface-hover/);
  await expect(page.locator(".runs")).toContainText("on primary-gradient");
  await expect(page.locator(".tally")).toHaveText(
    `All ${audit(theme).length.toLocaleString("en-US")} pairs pass`,
  );
  const cells = await page
    .locator("td.ratio:not(.edge)")
    .evaluateAll((all) =>
      all.map((cell) => [cell.style.color, cell.style.backgroundColor, cell.textContent]),
    );
  expect(cells.length).toBeGreaterThan(200);
  for (const [ink, paper, figure] of cells)
    expect(Math.abs(Color.contrastWCAG21(ink, paper) - 0.05 - Number(figure))).toBeLessThan(0.06);

  await openView(page, "Compare");
  for (const [name, text] of [
    ["Foreground", "#0008"],
    ["Background", "white"],
  ]) {
    await page.getByRole("combobox", { name }).fill(text);
    await page.keyboard.press("Enter");
  }
  await expect(page.locator(".big")).toHaveText("4.47:1");
  await expect(page.locator(".visions li").first()).toContainText(
    (new Color("#777").deltaEOK("#fff") * 100).toFixed(1),
  );

  await openView(page, "Charts");
  await page.getByLabel("Ship the categories as tokens").check();
  await page.getByRole("button", { name: "Copy the categorical scale" }).last().click();
  const { dark } = createTheme({ color: RED, charts: 6 });
  await expect
    .poll(() => clipboard(page))
    .toBe(JSON.stringify([1, 2, 3, 4, 5, 6].map((nth) => dark[`chart-${nth}`])));

  await openView(page, "Components");
  await page.getByLabel("Vision", { exact: true }).selectOption("deuteranopia");
  expect(await colorOf(page, SAMPLE)).toBe(simulate(theme.light.primary, "deuteranopia"));
});

test("the gradient's classes paint in Tailwind what the builder shows", async ({ app, page, open }) => {
  await open();
  await openView(page, "Gradients");
  const image = (selector) =>
    styleOf(page, selector, "background-image").then((css) => css.replace(/(?<=\)) (0|50|100)%/g, ""));
  const built = [];
  for (const starter of ["Brand", "Corner", "Sweep", "Horizon"]) {
    await button(page, starter).click();
    const [classes, markup] = await page.locator("pre").allTextContents();
    built.push({ classes, markup, painted: await image("[data-mode=light] .canvas") });
  }
  app.write(
    viteApp(
      built
        .map(
          ({ classes, markup }, nth) =>
            `<p id="g${nth}" class="${classes}"></p><main id="p${nth}">${markup}</main>`,
        )
        .join(""),
      { css: '@import "hueproof/theme.css";' },
    ),
  );
  await page.goto(await app.dev());
  for (const [nth, { painted }] of built.entries()) {
    expect(await image(`#g${nth}`)).toBe(painted);
    expect(await image(`#p${nth} div`)).toBe(painted.replace(" in oklab", ""));
  }
});

test("a link carries the config, and each export downloads", async ({ page, open }) => {
  await open(RICH);
  await button(page, "vibrant").click();
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("Copied");
  const link = await clipboard(page);
  await button(page, "Undo").click();
  await page.goto(link.replace(/=.*/, `=${btoa('{"color":"red","harmoney":1}')}`));
  await expect(page.getByRole("alert")).toContainText('Did you mean "harmony"');
  await expect(button(page, "Save")).toBeDisabled();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(button(page, "vibrant")).toHaveAttribute("aria-pressed", "true");

  const theme = createTheme({ ...RICH, presets: ["vibrant"] });
  const asJson = (data) => `${JSON.stringify(data, null, 2)}\n`;
  await button(page, "Export").click();
  for (const [format, text] of Object.entries({
    CSS: toCss(theme),
    Tailwind: toTailwind(theme),
    SCSS: toScss(theme),
    JSON: toJson(theme),
    TypeScript: toTs(theme),
    "Design Tokens": asJson(Object.values(toDtcg(theme))[0]),
    SVG: toSvg(theme),
    Serialized: serializeTheme(theme),
    Config: asJson(theme.config),
  })) {
    await page.getByRole("radio", { name: format, exact: true }).check();
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download" }).first().click();
    expect(readFileSync(await (await download).path(), "utf8"), format).toBe(text);
  }
});

test("a listed palette is shown before and after, and follows the brand", async ({ page, open }) => {
  const steps = { 100: "#dde9ff", 500: "#465fff" };
  const palettes = { indigo: "primary", shop: { role: "cta", steps }, gray: false };
  const config = {
    color: RED,
    colors: { cta: "teal" },
    palettes,
    themes: { plain: { palettes: { indigo: false } } },
  };
  await open(config);
  await openView(page, "Tokens");
  await expect(page.locator("caption")).toHaveText(["indigo follows primary", "shop follows cta"]);
  const cell = (row, token) => `.palette tr:has(th:text-is("${row}")) [title^="${token} "]`;
  expect(await colorOf(page, cell("Before", "shop-500"))).toBe(steps[500]);
  for (const color of [RED, "#0c8a6a"]) {
    await enter(page, "Brand color", color);
    const { light } = createTheme({ ...config, color });
    for (const token of ["indigo-600", "shop-500"])
      expect(await colorOf(page, cell("After", token))).toBe(light[token]);
    expect(await colorOf(page, cell("Before", "indigo-600"))).toBe("#4f39f6");
  }
  await enter(page, "Name of cta", "buy");
  await expect(page.locator("caption").last()).toHaveText("shop follows buy");
  await page.getByLabel("Theme", { exact: true }).selectOption("plain");
  await expect(page.locator("caption")).toHaveText(["shop follows buy"]);
});
