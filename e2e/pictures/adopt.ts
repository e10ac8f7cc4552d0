// Takes docs/images/adopt.png: an app before and after `hueproof init`. Build first.
import { join } from "node:path";
import { LEDGER } from "../init/ledger";
import { App, REPOSITORY } from "../support/app";
import { launchBrowser } from "../support/browser";
import { linkCommand } from "../support/docs";
import { AA, runAxe } from "../support/page";
import setup from "../support/setup";

const tearDown = await setup();
const app = new App().write({ "package.json": '{ "type": "module" }', ...LEDGER }).install();
const browser = await launchBrowser();

/** The app in both modes, under a title and axe's count. */
async function figureOf(title: string): Promise<string> {
  const page = await browser.newPage({ viewport: { width: 360, height: 100 }, deviceScaleFactor: 1.5 });
  await page.goto(await app.preview());
  let failures = 0;
  let images = "";
  for (const isDark of [false, true]) {
    await page.locator("html").evaluate((html, on) => html.classList.toggle("dark", on), isDark);
    failures += (await runAxe(page, AA)).violations.length;
    images += `<img src="data:image/png;base64,${(await page.screenshot({ fullPage: true })).toString("base64")}">`;
  }
  return `<figure><figcaption><b>${title}</b><span>${failures || "No"} contrast failures in axe</span></figcaption><div>${images}</div></figure>`;
}

try {
  linkCommand(app);
  const before = await figureOf("Before");
  await app.run("hueproof init -y --apply");
  const after = await figureOf("After <code>npx hueproof init</code>");
  const page = await browser.newPage({ viewport: { width: 1520, height: 100 }, deviceScaleFactor: 1.5 });
  await page.setContent(`<!doctype html><style>
    body { margin: 20px 24px 24px; display: flex; gap: 32px; background: #e4e4e7; color: #18181b; font: 18px Inter, system-ui }
    figure { margin: 0 }
    figcaption { display: flex; justify-content: space-between; align-items: baseline; height: 36px; padding: 0 4px }
    code { font-size: 17px; margin-left: 4px }
    div { display: flex; border-radius: 14px; overflow: hidden }
    img { width: 360px }
  </style>${before}${after}`);
  await page.screenshot({ path: join(REPOSITORY, "docs/images/adopt.png"), fullPage: true });
} finally {
  await browser.close();
  app.stop();
  tearDown();
}
