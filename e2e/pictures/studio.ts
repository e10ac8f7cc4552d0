// Takes the pictures of the studio in docs/images. Build first.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { openView } from "../studio/page";
import { withStudio } from "../studio/serve";
import { REPOSITORY } from "../support/app";
import { launchBrowser } from "../support/browser";

const PICTURES = [
  { file: "studio.png", view: "Components", colorScheme: "light", color: "#4338ca" },
  { file: "studio-curves.png", view: "Curves", colorScheme: "dark", color: "#f76b15", harmony: "square" },
  { file: "studio-contrast.png", view: "Contrast", colorScheme: "light", color: "#03525e" },
] as const;

const folder = join(REPOSITORY, "docs/images");
mkdirSync(folder, { recursive: true });

const browser = await launchBrowser();
for (const { file, view, colorScheme, ...config } of PICTURES) {
  await withStudio(config, async (address) => {
    const page = await browser.newPage({
      viewport: { width: 1440, height: view === "Components" ? 1040 : 900 },
      deviceScaleFactor: 1.5,
      colorScheme,
    });
    await page.goto(address);
    await openView(page, view);
    await page.screenshot({ path: join(folder, file) });
  });
}
await browser.close();
