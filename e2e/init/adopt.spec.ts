import type { Page } from "@playwright/test";
import Color from "colorjs.io";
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

async function measure(page: Page, address: string, { painted, switchTo }: Kit) {
  await page.goto(address);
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
    const address = await app.preview();
    const before = await measure(page, address, kit);
    await app.run(snippets("init", "Without questions").commands.at(-1) as string);
    await app.run("vite build");
    const after = await measure(page, address, kit);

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

test("colors in Tailwind's JavaScript config stay after init, and then follow color", async ({
  app,
  page,
}) => {
  const [brands, gray] = [["#0369a1", "#075985", "#0284c7"], "#57534e"];
  const colors = { sea: { 600: brands[0], 700: brands[1] }, link: brands[2], pebble: gray };
  linkCommand(app);
  app.write({
    "vite.config.ts": VITE_CONFIG,
    "tailwind.config.js": `export default ${JSON.stringify({ theme: { extend: { colors } } })};`,
    "src/index.css": '@import "tailwindcss";\n@config "../tailwind.config.js";\n',
    "index.html": `<link rel="stylesheet" href="/src/index.css"><button class="bg-sea-600 text-white">A</button>
      <b class="bg-sea-700">.</b><i class="bg-link">.</i><u class="bg-pebble">.</u>`,
  });
  await app.run("hueproof init -y --apply");
  const address = await app.preview();
  const painted = async () => {
    await page.goto(address);
    return Promise.all(["button", "b", "i", "u"].map((selector) => colorOf(page, selector)));
  };
  expect(await painted()).toEqual([...brands, gray]);
  app.write({ "hueproof.config.mjs": app.read("hueproof.config.mjs").replace(brands[0], "#c2410c") });
  await app.run("vite build");
  const now = await painted();
  expect(now.pop()).toBe(gray);
  for (const color of now) expect(Math.abs(new Color(color).oklch.h - 38), color).toBeLessThan(15);
});

test("a light app with a stray dark: class keeps its page on a dark system", async ({ app, page }) => {
  linkCommand(app);
  app.write({
    "vite.config.ts": VITE_CONFIG,
    "src/index.css": '@import "tailwindcss";\n',
    "index.html": `<link rel="stylesheet" href="/src/index.css"><p class="text-gray-900">Welcome</p><b>Plain</b>
      <button class="bg-violet-600 text-white dark:bg-violet-700">Go</button>`,
  });
  await app.run("hueproof init -y --apply");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(await app.preview());
  expect(await colorOf(page, "b", "color")).toBe("#000000");
  expect(await styleOf(page, "html", "color-scheme")).toBe("light");
  expect(new Color(await colorOf(page, "button")).deltaEOK("oklch(49.1% 0.27 292.581)")).toBeLessThan(0.01);
});
