// The markup in docs/building-a-product.md.
import { existsSync } from "node:fs";
import { join } from "node:path";
import Color from "colorjs.io";
import { REPOSITORY } from "../support/app";
import { AAA, BRANDS, runAxe } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import { PARTS, partsMarkup } from "./app";

/** An element's edge and tint, and what lies behind it, as they are painted. */
const layersOf = (locator) =>
  locator.evaluateAll((all) =>
    all.map((element) => {
      const context = document.createElement("canvas").getContext("2d");
      const paint = (color) => {
        Object.assign(context, { fillStyle: color }).fillRect(0, 0, 1, 1);
        return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`;
      };
      const { backgroundColor, borderTopColor } = getComputedStyle(element);
      paint(getComputedStyle(element.closest("main")).backgroundColor);
      const ground = paint(getComputedStyle(element.parentElement).backgroundColor);
      return { ground, tint: paint(backgroundColor), edge: paint(borderTopColor) };
    }),
  );

test("each part passes, a badge shows in a well, and an alert's edge is soft, for twelve brands in both modes", async ({
  app,
  page,
}) => {
  expect(Object.keys(PARTS)).toHaveLength(12);
  for (const name of Object.keys(PARTS))
    expect(existsSync(join(REPOSITORY, `docs/images/parts/${name}.webp`)), name).toBe(true);
  const themes = Object.fromEntries(BRANDS.map((color) => [color.slice(1), { color }]));
  app.write({
    ...viteApp(partsMarkup().replace("<dialog", '<dialog open style="position: static"'), {
      options: "{ check: false }",
    }),
    "hueproof.config.json": JSON.stringify({ color: "#4338ca", charts: 3, themes }),
  });
  await page.goto(await app.preview());
  for (const name of Object.keys(themes)) {
    await page.locator("html").evaluate((html, theme) => html.setAttribute("data-theme", theme), name);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      const where = `#${name} ${colorScheme}`;
      const { violations, passes } = await runAxe(page, AAA);
      expect(violations, where).toEqual([]);
      expect(passes).toBeGreaterThan(40);
      const badges = await layersOf(page.locator("#badges .bg-surface-sunken span"));
      const alerts = await layersOf(page.locator("#alert > div"));
      expect([badges.length, alerts.length]).toEqual([2, 2]);
      for (const { ground, edge } of [...badges, ...alerts])
        expect(new Color(edge).deltaEOK(ground) * 100, where).toBeGreaterThan(6);
      // A role's plain edge has 3:1 or more.
      for (const { ground, edge } of alerts)
        expect(Color.contrastWCAG21(edge, ground), where).toBeLessThan(3);
    }
  }
});
