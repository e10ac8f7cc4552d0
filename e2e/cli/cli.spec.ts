import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createTheme, toCss } from "hueproof";
import { INDIGO, NAVY, TEAL, toRgb } from "../stacks/probe";
import { REPOSITORY } from "../support/app";
import { linkCommand, snippets } from "../support/docs";
import { expect, test } from "../support/test";

const requireFromCore = createRequire(join(REPOSITORY, "packages/core/package.json"));

test.beforeEach(({ app }) => linkCommand(app));

test("the manual's commands run, and autotheme.yml gives what its flags do", async ({ app, page }) => {
  for (const heading of ["Write a theme", "init", "contrast", "script"]) {
    await app.run(snippets("cli", heading).commands.join(" && "));
  }
  const css = toCss(createTheme({ color: "#ff0000", harmony: "analogous" }));
  expect(app.read("src/hueproof.css")).toContain(css);
  app.write({ "old/autotheme.yml": 'color: "#FF0000"\nharmony: analogous\n' });
  expect(await app.run("cd old && hueproof -o -")).toBe(css);

  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const preview = pathToFileURL(app.path("preview.html")).href;
  await page.goto(preview);
  await expect(page.locator("body")).toContainText(/primary/i, { useInnerText: true });
  expect(await page.evaluate(() => document.compatMode)).toBe("CSS1Compat");
  expect(requests.filter((url) => !url.startsWith("data:"))).toEqual([preview]);
});

test("bad input exits with 2, and a closed pipe is no fault", async ({ app }) => {
  expect(await app.attempt("hueproof --color #ff0000")).toMatchObject({ code: 2, stdout: "" });
  expect(await app.attempt("hueproof teal -s --as svg -o - | head -c 4")).toEqual({
    code: 0,
    stdout: "<svg",
    stderr: "",
  });
});

test("output that a file takes only part of, or none, exits with 2", async ({ app }) => {
  test.skip(process.platform !== "linux", "It needs ulimit and /dev/full.");
  app.write({ "page.html": '<!doctype html><p style="color: #000; background: #fff">Text</p>' });
  const full = ["teal -s -o -", "contrast red white", "script", "check", "init teal --dry-run", "--help"];
  for (const command of [
    "ulimit -f 8; hueproof teal -s -o - > cut.css",
    ...full.map((line) => `hueproof ${line} > /dev/full`),
  ]) {
    expect(await app.attempt(command), command).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("error: standard output cannot be written"),
    });
  }
});

test("--watch waits for a config, follows its imports and outlives a fault", async ({ app }) => {
  const brand = () =>
    existsSync(app.path("src/hueproof.css")) &&
    /--color-brand: (#\w+)/.exec(app.read("src/hueproof.css"))?.[1];
  app.start("hueproof --watch");
  await expect.poll(() => app.output).toContain("has no brand color");
  app.write({
    "brand.json": `{ "color": "${NAVY}" }`,
    "hueproof.config.ts": 'export { default } from "./brand.json";',
  });
  await expect.poll(brand).toBe(NAVY);
  app.write({ "brand.json": '{ "color": "blu" }' });
  await expect.poll(() => app.output).toContain('"blu" is not a color');
  expect(brand()).toBe(NAVY);
  app.write({ "brand.json": `{ "color": "${TEAL}" }` });
  await expect.poll(brand).toBe(TEAL);
});

test("Sass compiles the manual's example", async ({ app }) => {
  const { files, commands } = snippets("formats", "Sass");
  await app.write(files).run(commands[0]);
  const { light, dark } = createTheme(INDIGO);
  const { css } = requireFromCore("sass").compile(app.path("src/button.scss"));
  expect(css.match(/#\w+/g)).toEqual([light.primary, dark.primary]);
});

test("Chromium renders the SVG, with each label inside its swatch", async ({ app, page }) => {
  await app.run(`hueproof "${TEAL}" --format oklch -o theme.svg`);
  await page.goto(pathToFileURL(app.path("theme.svg")).href);
  const { light, dark } = createTheme(TEAL);
  await expect(page.locator("g > title")).toHaveCount(Object.keys(light).length * 2);
  await expect(page.locator("svg > g:last-of-type > rect")).toHaveCSS("fill", toRgb(dark.surface));
  const overflowing = await page.locator("g:has(> title)").evaluateAll((swatches) =>
    swatches
      .filter((swatch) => {
        const box = (swatch.querySelector("rect") as SVGRectElement).getBBox();
        return !box.width || (swatch as SVGGElement).getBBox().width > box.width + 4;
      })
      .map((swatch) => swatch.textContent),
  );
  expect(overflowing).toEqual([]);
});

test("the published schema takes the manual's config, and describes every key", async ({ app }) => {
  const config = JSON.parse(snippets("formats", "JSON Schema").files["hueproof.config.json"]);
  expect(createRequire(app.path("index.js")).resolve("hueproof/schema.json")).toBe(app.path(config.$schema));
  const schema = JSON.parse(app.read(config.$schema));
  const Ajv = requireFromCore("ajv");
  const fits = new Ajv({ strict: false }).compile(schema);
  expect([fits(config), fits({ ...config, harmony: "triadc" }), fits({ colour: "red" })]).toEqual([
    true,
    false,
    false,
  ]);
  const keys = Object.entries<{ description?: string }>({
    ...schema.properties,
    ...schema.properties.dark.properties,
  });
  expect(keys.filter(([, { description }]) => !description)).toEqual([]);
});
