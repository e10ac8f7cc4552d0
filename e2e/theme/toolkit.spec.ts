// The color toolkit, from the packed package: against Chromium's own emulation, in bundlers and in Tailwind.
import type { Page } from "@playwright/test";
import { createTheme, simulate } from "hueproof";
import { contrast, deltaE } from "../../packages/core/test/colorjs";
import { randomColors } from "../../packages/core/test/samples";
import { DICHROMACIES, HARD_KEYS } from "../../packages/core/test/toolkit";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";

const CELL = 4;
const COLUMNS = 64;

/** The middle pixel of each cell in a screenshot. A page without emulation decodes it. */
const readCells = (decoder: Page, png: Buffer, count: number) =>
  decoder.evaluate(
    async ([bytes, length, cell, columns]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d", {
        willReadFrequently: true,
      }) as OffscreenCanvasRenderingContext2D;
      context.drawImage(image, 0, 0);
      return Array.from({ length }, (_, i) => {
        const [x, y] = [i % columns, Math.floor(i / columns)].map((place) => (place + 0.5) * cell);
        return `rgb(${context.getImageData(x, y, 1, 1).data.slice(0, 3).join(" ")})`;
      });
    },
    [[...png], count, CELL, COLUMNS] as const,
  );

test("simulate agrees with Chromium's vision emulation within 1 ΔE", async ({ page, context }) => {
  const colors = [...randomColors(1000), ...HARD_KEYS];
  await page.setViewportSize({ width: CELL * COLUMNS, height: 80 });
  await page.setContent(`<!doctype html>
    <body style="margin:0;display:grid;grid:auto-flow ${CELL}px / repeat(${COLUMNS}, ${CELL}px)">
    ${colors.map((color) => `<i style="background:${color}"></i>`).join("")}`);
  const [session, decoder] = [await context.newCDPSession(page), await context.newPage()];
  for (const type of [...DICHROMACIES, "achromatopsia"] as const) {
    await session.send("Emulation.setEmulatedVisionDeficiency", { type });
    const painted = await readCells(decoder, await page.screenshot(), colors.length);
    const gaps = colors.map((color, i) => deltaE(simulate(color, type), painted[i]));
    console.log(`${type}: at most ${Math.max(...gaps).toFixed(2)} ΔE from Chromium`);
    expect(colors.filter((_, i) => !(gaps[i] <= 1))).toEqual([]);
  }
});

const BUNDLERS = {
  esbuild: (name: string) => `esbuild ${name}.js --bundle --minify --format=esm --outfile=out/${name}.js`,
  rolldown: (name: string) => `rolldown ${name}.js --minify --file out/${name}.js`,
};

/** Text from each part of the solver: its contract, a recipe, its pair check, its config and a preset. */
const SOLVER = ["surface-sunken", "is hard to tell from", "cannot reach", "moreContrast", "sidebar-ring"];

for (const [bundler, command] of Object.entries(BUNDLERS)) {
  test(`${bundler} leaves the theme solver out of a program that uses only the toolkit`, async ({ app }) => {
    const programs = {
      contrast: 'contrast("black", "white").toFixed(0)',
      dataScale: 'dataScale({ type: "categorical", keys: ["red"], count: 21 }).length',
      createTheme: 'Object.keys(createTheme("red").light).slice(0, 21).length',
    };
    for (const [name, call] of Object.entries(programs)) {
      app.write({ [`${name}.js`]: `import { ${name} } from "hueproof"; console.log(${call});` });
      expect(await app.run(`${command(name)} >&2 && node out/${name}.js`)).toBe("21\n");
      const code = app.read(`out/${name}.js`);
      console.log(`${bundler}, ${name}: ${(code.length / 1000).toFixed(1)} kB`);
      expect(SOLVER.filter((text) => code.includes(text))).toEqual(name === "createTheme" ? SOLVER : []);
    }
  });
}

test("scales and charts are Tailwind classes that follow the mode", async ({ app, page }) => {
  const config = { color: "#4338ca", charts: 2, scales: { sea: { keys: ["#0ea5e9"], ratios: [3, 4.5] } } };
  app.write({
    ...viteApp('<p class="bg-surface text-sea-200">Sea</p><b class="bg-chart-2">2</b>'),
    "hueproof.config.json": JSON.stringify(config),
  });
  await page.goto(await app.preview());
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const values = createTheme(config)[colorScheme];
    await expect.poll(() => colorOf(page, "p", "color")).toBe(values["sea-200"]);
    expect(await colorOf(page, "b")).toBe(values["chart-2"]);
    const ratio = contrast(await colorOf(page, "p", "color"), await colorOf(page, "p"));
    expect(ratio).toBeGreaterThan(4.5);
    expect(ratio).toBeLessThan(4.5 * 1.02);
  }
});
