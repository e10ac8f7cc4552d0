// Takes the picture of the playground, and one of each part in docs/building-a-product.md. Build first.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyPlayground, openOverlays, PARTS, partsMarkup } from "../playground/app";
import { App, REPOSITORY } from "../support/app";
import { launchBrowser } from "../support/browser";
import setup from "../support/setup";
import { viteApp } from "../support/test";

/** Pixels of a picture to one of the page. */
const SCALE = 1.5;

const tearDown = await setup();
const [playground, parts] = [0, 1].map(() =>
  new App().write({ "package.json": '{ "type": "module" }' }).install(),
);
const browser = await launchBrowser();
const easel = await browser.newPage();

/** Writes screenshots of one size as a WebP file, two to a row. */
async function compose(file: string, shots: Buffer[], gap: number): Promise<void> {
  const address = await easel.evaluate(
    async ([sources, gap]) => {
      const images = sources.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(images.map((image) => image.decode()));
      const [across, down] = [images[0].width + gap, images[0].height + gap];
      const size = { width: 2 * across - gap, height: (images.length / 2) * down - gap };
      const canvas = Object.assign(document.createElement("canvas"), size);
      for (const [place, image] of images.entries())
        canvas.getContext("2d")?.drawImage(image, (place % 2) * across, Math.floor(place / 2) * down);
      return canvas.toDataURL("image/webp", 0.9);
    },
    [shots.map((shot) => `data:image/png;base64,${shot.toString("base64")}`), gap] as const,
  );
  writeFileSync(join(REPOSITORY, "docs/images", file), Buffer.from(address.split(",")[1], "base64"));
}

async function drawPlayground(): Promise<void> {
  const address = await copyPlayground(playground).preview();
  const shots: Buffer[] = [];
  for (const [colorScheme, color] of [
    ["light", ""],
    ["dark", "#2dd4bf"],
  ] as const) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, colorScheme });
    await page.goto(address);
    if (color) await page.getByLabel("Brand", { exact: true }).fill(color);
    await openOverlays(page);
    shots.push(await page.screenshot());
  }
  await compose("playground.webp", shots, 16);
}

async function drawParts(): Promise<void> {
  parts.write({
    ...viteApp(partsMarkup(), { css: "@theme { --font-sans: Inter, system-ui, sans-serif; }" }),
    "hueproof.config.json": '{ "color": "#4338ca", "charts": 3 }',
  });
  mkdirSync(join(REPOSITORY, "docs/images/parts"), { recursive: true });
  const page = await browser.newPage({ viewport: { width: 400, height: 220 }, deviceScaleFactor: SCALE });
  const address = await parts.preview();
  for (const name of Object.keys(PARTS)) {
    await page.goto(address);
    await page.addStyleTag({
      content: `main > :not(#${name}) { display: none } html { background: var(--color-surface) }`,
    });
    await page.setViewportSize({ width: 400, height: name === "dialog" ? 210 : 600 });
    const part = page.locator(`#${name}`);
    await page.mouse.move(0, 0);
    if (name === "dialog")
      await part.locator("dialog").evaluate((dialog: HTMLDialogElement) => {
        dialog.showModal();
        (document.activeElement as HTMLElement).blur();
      });
    if (/sidebar|table|menu/.test(name))
      await part.locator('[class*="hover:bg-surface-hover"]').first().hover();
    const shots: Buffer[] = [];
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      shots.push(await (name === "dialog" ? page : part).screenshot());
    }
    await compose(`parts/${name}.webp`, shots, 0);
  }
}

try {
  await drawPlayground();
  await drawParts();
} finally {
  await browser.close();
  for (const app of [playground, parts]) app.stop();
  tearDown();
}
