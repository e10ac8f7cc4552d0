// Tools and places that differ from the usual ones.
import { createTheme } from "hueproof";
import { follow } from "../support/docs";
import { colorOf } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import { BROWN, configFile, NAVY, TEAL } from "./probe";

const NPM = "npm install --no-audit --no-fund --prefer-offline";
const PLAIN_VITE = 'import hueproof from "hueproof/vite";\nexport default { plugins: [hueproof()] };';

for (const [name, experimental] of [
  ["Vite's dev server", {}],
  ["Vite's bundled dev mode", { bundledDev: true }],
] as const) {
  test(`in ${name}, an edit reaches the page and a worker, with no error`, async ({ app, page }) => {
    const files = viteApp(
      '<p id="fill" class="bg-primary"></p><output></output><samp></samp><script type="module" src="/main.js"></script>',
    );
    const following = (show: string) => `import theme, { onUpdate } from "virtual:hueproof";
      const show = () => ${show};
      show();
      onUpdate(show);`;
    app.write({
      ...files,
      ...configFile({ color: NAVY }),
      "vite.config.ts": files["vite.config.ts"].replace(
        "{ plugins",
        `{ experimental: ${JSON.stringify(experimental)}, plugins`,
      ),
      "main.js": `${following('(document.querySelector("output").value = theme.light.primary)')}
        const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
        worker.onmessage = ({ data }) => (document.querySelector("samp").textContent = data);`,
      "worker.js": `${following("postMessage(theme.light.primary)")}
        for (const type of ["error", "unhandledrejection"])
          addEventListener(type, (event) => console.error(type, event.reason ?? event.message));`,
    });
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("console", (message) => /document is not/.test(message.text()) && errors.push(message.text()));
    await page.goto(await app.dev());
    for (const color of [NAVY, TEAL, BROWN]) {
      if (color !== NAVY) app.write(configFile({ color }));
      const { primary } = createTheme(color).light;
      await expect(page.locator("output")).toHaveText(primary);
      await expect(page.locator("samp")).toHaveText(primary);
      await expect(async () => expect(await colorOf(page, "#fill")).toBe(primary)).toPass();
    }
    expect(errors).toEqual([]);
    expect(app.output).not.toMatch(/document is not|import\.meta|was skipped|Nothing imports/);
  });
}

test("a theme that Stylus imports is built, with no warning", async ({ app }) => {
  app.write({
    ...configFile({ color: TEAL }),
    "vite.config.ts": PLAIN_VITE,
    "index.html": '<link rel="stylesheet" href="/style.styl">',
    "style.styl": '@import "hueproof/theme.css"\n\na\n  color var(--color-primary-text)\n',
  });
  await app.run("vite build");
  expect(app.readAll("dist", ".css")).toContain(`--color-brand:${TEAL}`);
  expect(app.output).not.toContain("[hueproof]");
});

test("Jest loads the package with the lines of its page", async ({ emptyApp: app }) => {
  follow(await app.installTools("jest"), "tools", "Jest");
  app.write({
    "mode.test.js": `/** @jest-environment jsdom */
      const { createTheme } = require("hueproof");
      const { setMode } = require("hueproof/dom");
      const { useMode } = require("hueproof/react");
      test("it runs", () => {
        setMode("dark");
        expect(document.documentElement.className).toBe("dark");
        expect(createTheme("${TEAL}").light.brand).toBe("${TEAL}");
        expect(useMode).toBeInstanceOf(Function);
      });`,
  });
  await app.run("jest");
  expect(app.output).toContain("1 passed");
});

test("each adapter warns once of a # in the project's path", async ({ app }) => {
  const site = "C# notes";
  app.write({
    [`${site}/package.json`]: '{ "type": "module" }',
    [`${site}/hueproof.config.json`]: `{ "color": "${TEAL}" }`,
    [`${site}/vite.config.ts`]: PLAIN_VITE,
    [`${site}/index.html`]: '<link rel="stylesheet" href="/style.css">',
    [`${site}/style.css`]: '@import "hueproof/theme.css";',
    [`${site}/src/index.js`]: 'import "virtual:hueproof";',
    [`${site}/postcss.mjs`]: `import hueproof from "hueproof/postcss";
      import postcss from "postcss";
      for (const from of ["a.css", "b.css"])
        console.log((await postcss(hueproof()).process("@hueproof;", { from })).warnings().join());`,
    [`${site}/webpack.mjs`]: `import hueproof from "hueproof/webpack";
      import webpack from "webpack";
      webpack({ mode: "none", plugins: [hueproof()] }, (_, stats) => console.log(stats.toString("errors-warnings")));`,
  });
  app.root = app.path(site);
  for (const command of ["vite build", "node postcss.mjs", "node webpack.mjs"]) {
    const { stdout, stderr } = await app.attempt(command);
    expect((stdout + stderr).match(/has a "#" in it.*rename that folder/g), command).toHaveLength(1);
  }
});

test("a SvelteKit past what is known is named, and so is a mode script that it did not take", async ({
  app,
}) => {
  app.write({
    ...configFile({ color: TEAL }),
    "node_modules/@sveltejs/kit/package.json": '{ "name": "@sveltejs/kit", "version": "40.0.0" }',
    "vite.config.ts": PLAIN_VITE.replace(
      "hueproof()",
      'hueproof({ modeScript: true }), { name: "vite-plugin-sveltekit-setup" }',
    ),
    ".svelte-kit/generated/elsewhere.js": "export const options = {};",
  });
  await app.run("vite build --ssr .svelte-kit/generated/elsewhere.js");
  expect(app.output.match(/\[hueproof\].*/g)).toEqual([
    expect.stringContaining("@sveltejs/kit 40.0.0 is newer than"),
    expect.stringContaining("npx hueproof script"),
  ]);
});

test("the mode script goes into a page template that lies where SvelteKit 3 puts it", async ({ app }) => {
  app.write({
    ...configFile({ color: TEAL }),
    "vite.config.ts": PLAIN_VITE.replace(
      "hueproof()",
      'hueproof({ modeScript: true }), { name: "vite-plugin-sveltekit-setup" }',
    ),
    ".svelte-kit/generated/build/server.js":
      "export const options = { templates: { app: ({ head }) => head } };",
    "page.js": `import { options } from "./.svelte-kit/generated/build/server.js";
      console.log(options.templates.app({ head: "<title>Shop</title>" }));`,
  });
  await app.run("vite build --ssr page.js");
  expect(await app.run("node dist/page.js")).toMatch(/^<script>.*hueproof-mode.*<\/script><title>Shop/);
  expect(app.output).not.toContain("[hueproof]");
});

test("it installs beside Vite 5, React 17 and Vue 2, and an adapter that cannot run says why", async ({
  emptyApp: app,
}) => {
  test.setTimeout(600_000);
  await app.run(`${NPM} vite@5 react@17 react-dom@17 vue@2`);
  await app.run(`${NPM} "${process.env.HUEPROOF_TARBALL}"`);
  app.write({
    ...configFile({ color: TEAL }),
    "vite.config.ts": PLAIN_VITE,
    "index.html": '<link rel="stylesheet" href="/style.css"><script type="module" src="/main.js"></script>',
    "style.css": '@import "hueproof/theme.css";',
    "main.js": "",
    "Note.vue": '<template><p style="color: #999; background: #fff">Note</p></template>',
    "render.js": `import { ModeScript } from "hueproof/react";
      import React from "react";
      import server from "react-dom/server.js";
      server.renderToString(React.createElement(ModeScript));`,
  });
  const vite = "node node_modules/vite/bin/vite.js build";
  for (const command of [vite, vite.replace("build", "--host 127.0.0.1 --port 0")])
    expect((await app.attempt(command)).stderr).toContain("needs Vite 6 or later");
  expect((await app.attempt("node render.js")).stderr).toMatch(/needs React 18 or later, not 17\./);
  const { findings } = JSON.parse((await app.attempt("npx --no hueproof check --json")).stdout);
  expect(findings).toContainEqual(expect.objectContaining({ file: "Note.vue", foreground: "#999999" }));

  // What the error advises works.
  follow(app.write({ "vite.config.ts": "export default {};" }), "postcss", "Without Tailwind");
  await app.write(configFile({ color: TEAL })).run(vite);
  expect(app.readAll("dist", ".css")).toMatch(new RegExp(`--color-brand: ?${TEAL}`));
});

test("it installs beside a release candidate", async ({ emptyApp: app }) => {
  app.write({ "react/package.json": '{ "name": "react", "version": "20.0.0-rc.1" }' });
  await app.run(`${NPM} --package-lock-only ./react "${process.env.HUEPROOF_TARBALL}"`);
  expect(JSON.parse(app.read("package-lock.json")).packages).toHaveProperty(["node_modules/hueproof"]);
});
