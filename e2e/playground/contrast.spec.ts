import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AAA, BRANDS, colorOf, runAxe } from "../support/page";
import { expect, test } from "../support/test";
import { copyPlayground, openOverlays, PARTS, PLAYGROUND } from "./app";

test("axe finds nothing in the playground, with its overlays open, for twelve brands in both modes", async ({
  app,
  context,
}) => {
  test.slow();
  const address = await copyPlayground(app).dev();
  const [dashboard, dialog, landing] = [
    await context.newPage(),
    await context.newPage(),
    await context.newPage(),
  ];
  await landing.goto(`${address}/landing.html`);
  for (const page of [dashboard, dialog]) {
    await page.goto(address);
    await page.fill("[name=project]", "typed");
    await openOverlays(page);
  }
  // A modal dialog hides the rest of the page from axe, so it has a page of its own.
  await dialog.click("#delete");
  for (const color of BRANDS) {
    app.write({ "hueproof.config.ts": `export default { color: "${color}", charts: 4 };` });
    for (const [page, least] of [
      [dashboard, 150],
      [dialog, 6],
      [landing, 50],
    ] as const) {
      await expect.poll(() => page.locator("#controls input").inputValue()).toBe(color);
      await expect.poll(() => colorOf(page, "body", "--color-brand")).toBe(color);
      for (const colorScheme of ["light", "dark"] as const) {
        await page.emulateMedia({ colorScheme });
        const { violations, passes } = await runAxe(page, [...AAA, "link-in-text-block"]);
        expect(violations, `${color} ${colorScheme}`).toEqual([]);
        expect(passes).toBeGreaterThan(least);
        // No other rule looks at color.
        if (color === BRANDS[0]) expect((await runAxe(page)).violations).toEqual([]);
      }
    }
  }
  for (const selector of ["#menu", "#toast", "#tooltip"])
    await expect(dashboard.locator(selector)).toBeVisible();
  await expect(dialog.getByRole("dialog")).toBeVisible();
  await expect(dashboard.locator("[name=project]")).toHaveValue("typed");
});

test("the check passes the playground, and finds a mistake in each kind of section", async ({ app }) => {
  const check = async () => JSON.parse((await app.attempt("hueproof check --json")).stdout);
  copyPlayground(app);
  const { findings, checked } = await check();
  expect(findings).toEqual([]);
  expect(checked).toBeGreaterThan(150);

  // In light mode the first four would pass just outside their section, so the check must know it to find them.
  const MISTAKES = [
    ["index.html", 'id="tooltip"', "hp-inverse", "bg-primary-100 text-foreground"],
    ["landing.html", "<footer", "hp-inverse", "bg-primary-100 text-foreground"],
    ["landing.html", 'id="banner"', "hp-on-primary", "text-primary-fill"],
    ["landing.html", 'id="preview"', "hp-reset", "text-primary-foreground"],
    ["index.html", 'id="menu"', "a menu", "text-surface-hover"],
    ["index.html", "<dialog", "a dialog", "text-surface-hover"],
    ["landing.html", 'class="hp-on-primary grid', "a gradient", "text-primary-900"],
    ["index.html", 'id="toast"', "hp-inverse", "bg-primary-100 text-foreground"],
  ];
  for (const [file, mark, kind, classes] of MISTAKES) {
    const planted = `$&<b class="${classes}">In ${kind}</b>`;
    app.write({ [file]: app.read(file).replace(new RegExp(`${mark}[^>]*>`), planted) });
  }
  const found = (await check()).findings
    .filter(({ mode }) => mode === "light")
    .map(({ file, line }) => `${file}:${line}`);
  const lineOf = (file, mark) =>
    app
      .read(file)
      .split("\n")
      .findIndex((line) => line.includes(mark)) + 1;
  expect([...new Set(found)].sort()).toEqual(
    MISTAKES.map(([file, mark]) => `${file}:${lineOf(file, mark)}`).sort(),
  );
});

test("the playground and the docs' parts have no dark: class, no stock palette and no literal color", () => {
  const files = [
    "index.html",
    "landing.html",
    ...readdirSync(join(PLAYGROUND, "src")).map((name) => `src/${name}`),
  ];
  const texts = [
    ...files.map((file) => readFileSync(join(PLAYGROUND, file), "utf8")),
    ...Object.values(PARTS),
  ];
  const ours = "primary|secondary|tertiary|accent|success|warning|danger|info";
  const stock = `(bg|text|border|ring|from|via|to|fill|stroke)-(white|black|(?!${ours})[a-z]+-\\d{2,3})\\b`;
  const forbidden = new RegExp(
    `dark:[a-z]|${stock}|#[\\da-f]{6}\\b|(rgb|hsl|oklch)a?\\(|\\bshadow-(xs|sm|md|lg|\\d?xl)`,
    "g",
  );
  // A tenant's brand is an input, as the config's is.
  expect(
    texts
      .join("\n")
      .replace(/color: "#\w+"/g, "")
      .match(forbidden),
  ).toBeNull();
});
