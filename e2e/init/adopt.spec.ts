import type { Page } from "@playwright/test";
import Color from "colorjs.io";
import type { App } from "../support/app";
import { linkCommand, snippets } from "../support/docs";
import { AA, colorOf, runAxe, styleOf } from "../support/page";
import { expect, test } from "../support/test";
import { LEDGER, VITE_CONFIG } from "./ledger";

interface Kit {
  files: Record<string, string>;
  painted: string[];
  /** Sets a mode the way that the app does. */
  switchTo(mode: string): void;
}

const daisyPage = ["primary", "secondary", "accent", "neutral", "error"]
  .map(
    (role) =>
      `<button id="${role}" class="btn btn-${role}">Save</button><a href="/" class="link link-${role}">More</a>`,
  )
  .join("");

const KITS: Record<string, Kit> = {
  "shadcn/ui": {
    files: LEDGER,
    painted: ["body", "#card", "#primary", "#secondary", "#destructive"],
    switchTo: (mode) => document.documentElement.classList.toggle("dark", mode === "dark"),
  },
  daisyUI: {
    files: {
      "vite.config.ts": VITE_CONFIG,
      "src/index.css": '@import "tailwindcss";\n@plugin "daisyui";\n@theme { --color-surface: gold; }\n',
      "index.html": `<!doctype html><link rel="stylesheet" href="/src/index.css"><div id="card" class="card bg-base-200">${daisyPage}</div><hr id="own" class="h-2 bg-surface">`,
    },
    painted: ["html", "#card", "#primary", "#secondary", "#accent", "#neutral", "#error", "#own"],
    switchTo: (mode) => document.documentElement.setAttribute("data-theme", mode),
  },
};

async function measure(app: App, page: Page, { painted, switchTo }: Kit) {
  await page.goto(await app.preview());
  await page.addStyleTag({ content: "* { transition: none !important }" });
  const seen = { colors: [] as string[], shapes: [] as string[], failures: 0 };
  for (const mode of ["light", "dark"]) {
    await page.evaluate(switchTo, mode);
    for (const selector of painted) {
      seen.colors.push(await colorOf(page, selector));
      for (const property of ["font-family", "border-radius"])
        seen.shapes.push(await styleOf(page, selector, property));
    }
    seen.failures += (await runAxe(page, AA)).violations.length;
  }
  return seen;
}

for (const [name, kit] of Object.entries(KITS)) {
  test(`an app with ${name} looks as it did, and passes`, async ({ app, page }) => {
    linkCommand(app.write(kit.files));
    const before = await measure(app, page, kit);
    await app.run(snippets("init", "Without questions").commands.at(-1) as string);
    const after = await measure(app, page, kit);

    for (const [index, color] of before.colors.entries())
      expect(new Color(color).deltaEOK(new Color(after.colors[index])) * 100, color).toBeLessThanOrEqual(5.5);
    expect(after.shapes).toEqual(before.shapes);
    expect(before.failures).toBeGreaterThan(0);
    expect(after.failures).toBe(0);
    await page.evaluate(kit.switchTo, "light");
    await page.hover("#primary");
    expect((await runAxe(page, AA)).violations).toEqual([]);
  });
}

test("Vite with Tailwind under PostCSS, and a reset of its colors", async ({ app, page }) => {
  linkCommand(app);
  app.write({
    "vite.config.ts": "export default {};\n",
    ".postcssrc.json": '{ "plugins": { "@tailwindcss/postcss": {} } }',
    "src/index.css": '@import "tailwindcss";\n@theme {\n  --color-*: initial;\n  --color-primary: navy;\n}\n',
    "index.html":
      '<link rel="stylesheet" href="/src/index.css"><p class="bg-primary text-primary-foreground">A</p>',
  });
  await app.run("hueproof init -y --apply");
  await page.goto(await app.preview());
  expect([await colorOf(page, "p"), await colorOf(page, "p", "color")]).toEqual(["#000080", "#ffffff"]);
});
