// Draws the picture of `hueproof diff` in docs/cli.md: `npx tsx e2e/pictures/diff.ts`, after a build.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { REPOSITORY } from "../support/app";
import { launchBrowser } from "../support/browser";

const folder = mkdtempSync(join(tmpdir(), "hueproof-"));
writeFileSync(join(folder, "before.config.json"), '{ "color": "#4338ca" }');
writeFileSync(join(folder, "hueproof.config.json"), '{ "color": "#03525e", "contrast": { "label": "AA" } }');
spawnSync("node", [join(REPOSITORY, "dist/cli.js"), "diff", "before.config.json", "--preview"], {
  cwd: folder,
});

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1120, height: 1500 } });
await page.goto(pathToFileURL(join(folder, "preview.html")).href);
await page.screenshot({ path: join(REPOSITORY, "docs/images/diff.png") });
await browser.close();
rmSync(folder, { recursive: true });
