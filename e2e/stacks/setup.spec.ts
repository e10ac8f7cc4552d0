// Vite, PostCSS, the Tailwind CLI and no bundler, each as its page in docs/setup says.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { createTheme } from "hueproof";
import { follow, linkCommand } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test } from "../support/test";
import { CONFIG, configFile, expectTheme, INDIGO, openFile, PROBE, TEAL } from "./probe";

const LINK = '<link rel="stylesheet" href="dist/style.css">';

/** What postcss-cli does: it loads the plugins that the config names, with `require`. */
const POSTCSS = `const fs = require("node:fs");
const { plugins } = require("./postcss.config.mjs").default;
require("postcss")(Object.entries(plugins).map(([name, options]) => require(name)(options)))
  .process(fs.readFileSync("src/style.css"), { from: "src/style.css" })
  .then(({ css }) => fs.mkdirSync("dist") ?? fs.writeFileSync("dist/style.css", css));`;

for (const [heading, tailwind] of [
  ["With Tailwind", true],
  ["Without Tailwind", false],
] as const) {
  test(`Vite: ${heading}`, async ({ app, page }) => {
    follow(app, "vite", heading);
    app.write({
      ...configFile(CONFIG),
      "index.html": `<link rel="stylesheet" href="/src/style.css">${PROBE}`,
    });
    await page.goto(await app.preview());
    await expectTheme(page, CONFIG, { tailwind });
  });

  test(`PostCSS: ${heading}`, async ({ app, page }) => {
    follow(app, "postcss", heading);
    await app.write({ ...configFile(CONFIG), "index.html": PROBE, "run.cjs": POSTCSS }).run("node run.cjs");
    await openFile(page, app, LINK);
    await expectTheme(page, CONFIG, { tailwind });
  });
}

test("PostCSS: a nested import stays fresh, and the wrong order is refused", async ({ app }) => {
  app.write({
    ...configFile({ color: INDIGO }),
    "theme.css": '@import "hueproof/tailwind.css";',
    "rule.css": '@import "tailwindcss";\n@hueproof;',
    "part.css": '@reference "./style.css";\na { @apply bg-primary; }',
    "style.css": '@import "tailwindcss";\n@import "./theme.css";',
    "run.mjs": `import fs from "node:fs";
      import tailwind from "@tailwindcss/postcss";
      import hueproof from "hueproof/postcss";
      import postcss from "postcss";
      const run = (from, ...plugins) => postcss(plugins).process(fs.readFileSync(from), { from }).then(
        ({ css }) => console.log(/--color-brand: (#\\w+)/.exec(css)?.[1] ?? /var.*/.exec(css)[0]),
        (error) => console.log(error.reason),
      );
      await run("style.css", hueproof(), tailwind());
      fs.writeFileSync("hueproof.config.ts", 'export default { color: "${TEAL}" };');
      await run("style.css", hueproof(), tailwind());
      await run("style.css", hueproof({ color: "red" }), tailwind());
      await run("style.css", tailwind(), hueproof());
      await run("theme.css", tailwind(), hueproof());
      await run("rule.css", tailwind(), hueproof());
      await run("part.css", hueproof({ color: "red" }), tailwind());`,
  });
  const wrongOrder = expect.stringContaining('List "hueproof/postcss" before "@tailwindcss/postcss"');
  expect((await app.run("node run.mjs")).trim().split("\n")).toEqual([
    INDIGO,
    TEAL,
    expect.stringContaining("Import it here, or move the options"),
    wrongOrder,
    wrongOrder,
    wrongOrder,
    expect.stringContaining("var(--color-primary)"),
  ]);
});

test("PostCSS: each way to ask for the theme is fresh beside Tailwind and postcss-import", async ({
  app,
}) => {
  const sheets = {
    "tailwind.css": '@import "tailwindcss";\n@import "hueproof/tailwind.css";',
    "theme.css": '@import "hueproof/theme.css";\n@import "tailwindcss";',
    "rule.css": '@import "tailwindcss";\n@hueproof;',
    "inner.css": '@import "hueproof/theme.css";',
    "outer.css": '@import "./inner.css";',
  };
  app.write({
    ...sheets,
    "run.mjs": `import fs from "node:fs";
      import tailwind from "@tailwindcss/postcss";
      import hueproof from "hueproof/postcss";
      import postcss from "postcss";
      import inline from "postcss-import";
      const chains = [
        ...["tailwind", "theme", "rule", "outer"].map((name) => [name, (ours) => [ours, tailwind({ optimize: true })]]),
        ["outer", (ours) => [tailwind(), ours]],
        ["outer", (ours) => [inline(), ours, tailwind()]],
        ["outer", (ours) => [ours, inline()]],
        ["outer", (ours) => [inline(), ours]],
      ];
      for (const [name, chain] of chains) {
        const from = name + ".css";
        for (const color of ["${INDIGO}", "${TEAL}", "${INDIGO}"]) {
          const { css } = await postcss(chain(hueproof({ color }))).process(fs.readFileSync(from), { from });
          console.log(/@hueproof|hueproof-placeholder/.test(css) || /--color-brand: ?(#\\w+)/.exec(css)?.[1]);
        }
      }`,
  });
  const { stdout, stderr } = await app.attempt("node run.mjs");
  expect(stderr).toBe("");
  expect(stdout).toBe(`${INDIGO}\n${TEAL}\n${INDIGO}\n`.repeat(8));
});

test("Tailwind CLI: from the config file", async ({ app, page }) => {
  const command = follow(app, "tailwind", "From the config file");
  await app.write({ ...configFile(CONFIG), "index.html": PROBE }).run(`${command} --minify`);
  await openFile(page, app, LINK);
  await expectTheme(page, CONFIG, { tailwind: true });
});

test("Tailwind CLI: from options", async ({ app, page }) => {
  await app.run(follow(app.write({ "index.html": PROBE }), "tailwind", "From options"));
  await openFile(page, app, LINK, '<p id="fill" style="background: var(--color-secondary)"></p>');
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await colorOf(page, "#fill")).toBe(
    createTheme({ color: INDIGO, harmony: "triadic" }).light.secondary,
  );
});

test("Tailwind CLI: from a local file, which it watches", async ({ app }) => {
  app.start(`${follow(app, "tailwind", "From a local file")} --watch=always`);
  const built = () => existsSync(app.path("dist/style.css")) && app.read("dist/style.css");
  await expect.poll(built).toEqual(expect.stringContaining(`--color-brand: ${INDIGO}`));
  app.write({ "src/theme.ts": app.read("src/theme.ts").replace(INDIGO, TEAL) });
  await expect.poll(built).toContain(`--color-brand: ${TEAL}`);
});

const CLASSES = [
  "bg-primary/50 text-cta decoration-primary caret-primary border-strong fill-primary",
  "bg-neutral-500 text-primary-fill dark:bg-accent-soft p-scale-2 text-scale-5 rounded-card",
  "bg-secondary",
  "bg-radial from-primary to-harmony-b",
  "md:bg-radial radial-position-0-0 from-primary to-harmony-b",
  "bg-radial radial-position-top-right radial-scale-50-12.5 from-primary via-cta to-accent bg-noise",
  "bg-radial radial-position-[0px_150px] radial-scale-[10%_90%] from-primary",
  "bg-radial radial-scale-150 from-primary",
  "bg-noise",
  ...[
    "bg-linear-to-r/srgb",
    "-bg-linear-45",
    "bg-gradient-to-br",
    "bg-conic",
    "bg-conic-90",
    "bg-radial-[at_0_0]",
  ].map((gradient) => `${gradient} from-primary to-accent bg-noise`),
  "bg-linear-[25deg,red,blue] bg-noise",
  "bg-radial md:bg-none from-primary bg-noise",
];

/** Every standard property of every paragraph. */
const stylesOf = (page: Page) =>
  page.locator("p").evaluateAll((elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element);
      const names = [...style].filter((name) => !name.startsWith("--"));
      return [
        element.className,
        Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
      ];
    }),
  );

test("the Tailwind plugin paints what the generated stylesheet paints", async ({ app, page }) => {
  const paragraphs = CLASSES.map((names) => `<p class="${names}">Text</p>`).join("");
  const body = `${paragraphs}<div data-theme="acme"><div class="dark">${CLASSES.slice(0, 2).map((names) => `<p class="${names}"></p>`)}</div></div>`;
  const sheet = (path: string) =>
    `@import "tailwindcss";\n@import "${path}";\n@theme { --color-secondary: #123456; }`;
  linkCommand(app);
  app.write({
    ...configFile({
      ...CONFIG,
      colors: { cta: "#e50914" },
      modularScale: 1.5,
      vars: { "radius-card": "7px" },
    }),
    "index.html": body,
    "plugin.css": sheet("hueproof/tailwind.css"),
    "generated.css": sheet("./src/hueproof.css"),
  });
  await app.run("hueproof --as tailwind");
  const painted = [];
  for (const name of ["plugin", "generated"]) {
    await app.run(`tailwindcss -i ${name}.css -o dist/style.css --minify`);
    await openFile(page, app, LINK, body);
    expect(await colorOf(page, ".bg-secondary")).toBe("#123456");
    await expect(page.locator(".radial-position-0-0")).toHaveCSS(
      "background-image",
      /^radial-gradient\(100% 100% at 0% 0%/,
    );
    painted.push(await stylesOf(page));
  }
  expect(painted[0]).toEqual(painted[1]);
});

test("no bundler", async ({ app, page }) => {
  linkCommand(app);
  await app.run(follow(app, "no-bundler"));
  await page.goto(pathToFileURL(app.path("index.html")).href);
  expect(await colorOf(page, "button")).toBe(createTheme(INDIGO).light.primary);

  await app.write(configFile(CONFIG)).run("hueproof");
  await openFile(page, app, '<link rel="stylesheet" href="src/hueproof.css">');
  await expectTheme(page, CONFIG);
});
