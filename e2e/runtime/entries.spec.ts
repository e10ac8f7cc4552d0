import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createTheme, toCss, toTailwind } from "hueproof";
import { REPOSITORY } from "../support/app";
import { AAA, runAxe } from "../support/page";
import { expect } from "../support/test";
import { bundle, complaintsOf, html, NAVY, recordFrames, TEAL, test, YELLOW } from "./site";

const EXPECTED = toCss(createTheme(TEAL));
const SOLVE = `toCss(createTheme("${TEAL}"))`;

for (const [entry, file] of [
  ["hueproof", "index.js"],
  ["hueproof/lite", "lite.js"],
]) {
  test(`${entry} loads by import, by require and in a Web Worker`, async ({ app, page, serve }) => {
    app.write({
      "import.mjs": `import { createTheme, toCss } from "${entry}"; process.stdout.write(${SOLVE});`,
      "require.cjs": `const { createTheme, toCss } = require("${entry}"); process.stdout.write(${SOLVE});`,
    });
    for (const script of ["import.mjs", "require.cjs"])
      expect(await app.run(`node ${script}`)).toBe(EXPECTED);

    // The worker gets the published files as they are, with no bundler between.
    const worker = `import { createTheme, toCss } from "/dist/${file}"; postMessage(${SOLVE});`;
    await page.route("**/dist/*", (route) =>
      route.fulfill({ path: app.path(`node_modules/hueproof${new URL(route.request().url()).pathname}`) }),
    );
    await page.goto(await serve({ "/": html(""), "/worker.js": worker }));
    const answer = await page.evaluate(
      `new Promise((onmessage, onerror) => Object.assign(new Worker("/worker.js", { type: "module" }), { onmessage, onerror })).then(({ data }) => data)`,
    );
    expect(answer).toBe(EXPECTED);
  });
}

test("only the color prop brings the solver into a bundle", async ({ app }) => {
  const hasSolver = async (source: string) =>
    (await bundle(app, source, { external: ["react"] })).includes("the brand color is required");
  expect(await hasSolver('export * from "hueproof/react"')).toBe(true);
  expect(await hasSolver('export * from "hueproof/dom"')).toBe(false);
  expect(await hasSolver('export * from "hueproof/react/lite"')).toBe(false);
  expect(await hasSolver('export { useMode, useTheme, ModeScript } from "hueproof/react"')).toBe(false);
});

test("the mode functions stay under 2 kB gzipped", async ({ app }) => {
  const source = 'export { getMode, setMode, toggleMode, onModeChange } from "hueproof/dom"';
  expect(gzipSync(await bundle(app, source, { minify: true }), { level: 9 }).length).toBeLessThan(2000);
});

test("the docs' multi-tenant server themes each tenant from the first frame", async ({ app, browser }) => {
  const docs = readFileSync(join(REPOSITORY, "docs/runtime.md"), "utf8");
  app.write({
    "server.mjs": /```js\n(\/\/ server\.mjs\n.*?)```/s.exec(docs)?.[1] as string,
    "input.css": `@import "tailwindcss" source(none);\n@source "./server.mjs";\n${toTailwind(createTheme(NAVY))}`,
  });
  await app.run("tailwindcss --input input.css --output app.css --minify");
  const address = await app.serve("node server.mjs", { PORT: "0" });
  expect(app.output).toContain('typo: color: "#12345" is not a color');

  for (const mode of ["light", "dark"] as const) {
    const page = await browser.newPage({ colorScheme: mode === "dark" ? "light" : "dark" });
    const complaints = complaintsOf(page);
    const frames = await recordFrames(page, "button", mode);
    for (const [tenant, color] of Object.entries({ lemon: YELLOW, harbor: TEAL, typo: NAVY })) {
      await page.goto(`${address}/${tenant}`);
      expect(await frames()).toEqual([createTheme(color)[mode].primary]);
    }
    expect(complaints).toEqual([]);
    await page.goto(`${address}/lemon`);
    expect(await runAxe(page, AAA)).toEqual({ violations: [], passes: 6 });
    await page.close();
  }
});
