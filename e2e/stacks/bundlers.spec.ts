import { existsSync, renameSync, rmSync, utimesSync } from "node:fs";
import { createTheme } from "hueproof";
import { type App, NEWEST_NEEDS } from "../support/app";
import { follow } from "../support/docs";
import { expect, test } from "../support/test";
import { BROWN, CONFIG, configFile, expectTheme, INDIGO, NAVY, openFile, PROBE, TEAL } from "./probe";

/** What the two command-line packages do, for webpack's and Rspack's config files. */
const compile = (name: string, from: string) => `import ${name} from "${from}";
import config from "./${name}.config.mjs";
const watch = process.argv.includes("--watch");
${name}({ mode: watch ? "development" : "production", devtool: false, watch, ...config }, (error, stats) => {
  console.log(error ?? stats.toString("errors-warnings"));
  if (error || stats.hasErrors()) process.exitCode = 1;
});`;

const BUNDLERS = {
  webpack: { script: "main.js", stylesheet: "main.js", runner: compile("webpack", "webpack") },
  rspack: { script: "main.js", stylesheet: "main.css", runner: compile("rspack", "@rspack/core") },
  rollup: { script: "index.js", stylesheet: "hueproof.css", runner: "" },
  rolldown: { script: "index.js", stylesheet: "hueproof.css", runner: "" },
  esbuild: { script: "index.js", stylesheet: "index.css", runner: "" },
};

for (const [name, { script, stylesheet, runner }] of Object.entries(BUNDLERS)) {
  const setUp = (app: App) => follow(app.write({ "compile.mjs": runner }), name) || "node compile.mjs";
  const head = `<link rel="stylesheet" href="dist/${stylesheet}"><script src="dist/${script}"></script>`;

  /** Waits until both modules hold a brand color. */
  async function expectBuilt(app: App, color: string) {
    const read = (file: string) => (existsSync(app.path(`dist/${file}`)) ? app.read(`dist/${file}`) : "");
    const found = () => [
      /--color-brand: ?(#\w+)/.exec(read(stylesheet))?.[1],
      /"primary": ?"(#\w+)/.exec(read(script))?.[1],
    ];
    await expect.poll(found).toEqual([color, createTheme(color).light.primary]);
  }

  test(`${name} builds both modules, as its page says`, async ({ app, page }) => {
    const command = setUp(app);
    await app.write({ ...configFile(CONFIG), "tsconfig.json": "{}" }).run(command);
    const logged = page.waitForEvent("console");
    await openFile(page, app, head);
    expect((await logged).text()).toBe(createTheme(CONFIG).light.primary);
    await expectTheme(page, CONFIG);
    expect(app.read("src/hueproof-env.d.ts")).toContain('"cta-hover": string');

    const { code, stdout, stderr } = await app.write(configFile({ color: "blu" })).attempt(command);
    expect(code).toBe(1);
    expect(stdout + stderr).toContain('hueproof.config.ts: color: "blu" is not a color');
  });

  test(`${name} rebuilds on an edit, and recovers from a missing or broken config`, async ({ app }) => {
    const command = setUp(app);
    renameSync(app.path("hueproof.config.ts"), app.path("draft"));
    app.start(`${command} --watch`);
    await expect.poll(() => app.output).toContain("hueproof has no brand color");
    renameSync(app.path("draft"), app.path("hueproof.config.ts"));
    await expectBuilt(app, INDIGO);

    app.write({ "hueproof.config.ts": 'import brand from "./brand.json";\nexport default brand;' });
    await expect.poll(() => app.output).toContain("Cannot find module './brand.json'");
    await expectBuilt(app.write({ "brand.json": `{ "color": "${NAVY}" }` }), NAVY);
    await expectBuilt(app.write({ "brand.json": `{ "color": "${TEAL}" }` }), TEAL);

    app.write({ "hueproof.config.ts": 'export default { color: "#7b' });
    await expect.poll(() => app.output).toContain("Unterminated string");
    rmSync(app.path("hueproof.config.ts"));
    await expectBuilt(app.write(configFile({ color: BROWN })), BROWN);
  });

  test(`${name} reports text that fails contrast, as a warning or an error`, async ({ app }) => {
    const command = setUp(app);
    const file = name === "esbuild" ? "build.mjs" : `${name}.config.mjs`;
    const source = app.write({ "src/page.css": ".faint { color: #aaa; background: #fff; }" }).read(file);
    const buildWith = async (options: string) => {
      const { code, stdout, stderr } = await app
        .write({ [file]: source.replace("hueproof()", `hueproof(${options})`) })
        .attempt(command);
      return [code, (stdout + stderr).includes("src/page.css:1")];
    };
    expect(await buildWith("")).toEqual([0, true]);
    expect(await buildWith('{ check: "error" }')).toEqual([1, true]);
    if (name === "esbuild") expect(await buildWith("{ check: false }")).toEqual([0, false]);

    // A config that sets only the check has no theme, which is a fault only where one is imported.
    app.write({ "hueproof.config.ts": 'export default { check: "warn" };' });
    expect((await buildWith(""))[0]).toBe(1);
    expect(app.output).toContain("only check is set");
    app.write({ "src/index.js": "console.log(1);" });
    expect(await buildWith("")).toEqual([0, true]);
  });

  if (stylesheet === "hueproof.css") {
    test(`${name} leaves the stylesheet to a CSS plugin`, async ({ app }) => {
      const command = setUp(app);
      const plugin = `{ name: "css", transform: (css, id) => id.endsWith(".css") ? { code: "console.log(" + JSON.stringify(css) + ")", moduleType: "js" } : null }`;
      const config = app
        .read(`${name}.config.mjs`)
        .replace("hueproof()", `hueproof({ color: "${TEAL}" }), ${plugin}`);
      await app
        .write({ [`${name}.config.mjs`]: config, "src/index.js": 'import "hueproof/theme.css";' })
        .run(command);
      expect(app.read("dist/index.js")).toContain(`--color-brand: ${TEAL}`);
      expect(existsSync(app.path("dist/hueproof.css"))).toBe(false);
    });
  } else {
    test(`${name} serves an @import of hueproof/theme.css, and keeps it fresh`, async ({ app }) => {
      const command = setUp(app);
      app.write({
        "src/index.js": app.read("src/index.js").replace("virtual:hueproof.css", "./style.css"),
        "src/style.css": '@import "hueproof/theme.css";',
      });
      app.start(`${command} --watch`);
      await expectBuilt(app, INDIGO);
      await expectBuilt(app.write(configFile({ color: TEAL })), TEAL);
    });
  }
}

test("esbuild builds again for an edit that is saved while it starts a build", async ({ app }) => {
  app.write({
    ...configFile({ color: NAVY }),
    "main.js": 'import "virtual:hueproof.css";',
    "watch.mjs": `import { writeFileSync } from "node:fs";
      import { context } from "esbuild";
      import hueproof from "hueproof/esbuild";
      let isSaved = false;
      const save = () => {
        if (!isSaved) writeFileSync("hueproof.config.ts", 'export default { color: "${TEAL}" };');
        isSaved = true;
      };
      const editor = { name: "editor", setup: (build) => build.onLoad({ filter: /main/ }, save) };
      const plugins = [hueproof(), editor];
      await (await context({ entryPoints: ["main.js"], bundle: true, outdir: "dist", plugins })).watch();`,
  });
  app.start("node watch.mjs");
  await expect(() => expect(app.read("dist/main.css")).toContain(`--color-brand: ${TEAL}`)).toPass({
    timeout: 20_000,
  });
});

for (const name of ["webpack", "rspack"] as const) {
  const { runner, stylesheet } = BUNDLERS[name];

  test(`${name} keeps the theme in an app with no side effects, and says that modeScript cannot work`, async ({
    app,
  }) => {
    follow(app, name);
    const output = await app
      .write({
        "compile.mjs": runner,
        "package.json": '{ "type": "module", "sideEffects": false }',
        "src/index.js": 'import "hueproof/theme.css";',
        [`${name}.config.mjs`]: app
          .read(`${name}.config.mjs`)
          .replace("hueproof()", "hueproof({ modeScript: true })"),
      })
      .run("node compile.mjs");
    expect(app.read(`dist/${stylesheet}`)).toMatch(new RegExp(`--color-brand: ?${INDIGO}`));
    expect(output.match(/modeScript does nothing.*hueproof script/g)).toHaveLength(1);
  });

  test(`${name} sees a config that is moved into place before its watcher has started`, async ({ app }) => {
    follow(app, name);
    renameSync(app.path("hueproof.config.ts"), app.path("draft"));
    utimesSync(app.path("draft"), 1e9, 1e9);
    const move = 'if (fs.existsSync("draft")) fs.renameSync("draft", "hueproof.config.ts");';
    app.write({
      "compile.mjs": `import fs from "node:fs";\n${runner.replace("console.log", `${move} console.log`)}`,
    });
    app.start("node compile.mjs --watch");
    const built = () => (existsSync(app.path("dist")) ? app.readAll("dist", stylesheet) : "");
    await expect.poll(built).toContain(`--color-brand: ${INDIGO}`);
  });
}

test("webpack with postcss-loader and Tailwind builds, takes Sass, and recovers with no NODE_ENV", async ({
  emptyApp: app,
  page,
}) => {
  follow(await app.installTools("webpack"), "webpack", "With Tailwind");
  await app
    .write({ ...configFile(CONFIG), "compile.mjs": BUNDLERS.webpack.runner, "src/page.html": PROBE })
    .run("node compile.mjs");
  await openFile(page, app, '<script src="dist/main.js"></script>');
  await expectTheme(page, CONFIG, { tailwind: true });

  // Angular's order of work: Sass, and then PostCSS with Tailwind alone.
  app.write({
    ...configFile({ color: BROWN }),
    "sass.mjs": `import tailwind from "@tailwindcss/postcss";
      import postcss from "postcss";
      import { compileString } from "sass";
      const scss = compileString('@use "tailwindcss"; @use "hueproof/tailwind.css";', { loadPaths: ["node_modules"] });
      console.log((await postcss([tailwind()]).process(scss.css, { from: "src/styles.scss" })).css);`,
  });
  expect(await app.run("node sass.mjs")).toContain(`--color-brand: ${BROWN}`);

  const expectBuilt = (color: string) =>
    expect.poll(() => app.read("dist/main.js").includes(`--color-brand: ${color}`)).toBe(true);
  app.write({
    "hueproof.config.ts": 'export { default } from "./brand";',
    "brand.ts": `export default { color: "${NAVY}" };`,
  });
  app.start("node compile.mjs --watch", { NODE_ENV: undefined });
  await expectBuilt(NAVY);
  app.write({ "brand.ts": 'export default { color: "#03' });
  await expect.poll(() => app.output).toContain("Unterminated string");
  await page.waitForTimeout(1000);
  app.write({ "brand.ts": `export default { color: "${TEAL}" };` });
  await expectBuilt(TEAL);
});

test("the newest Rollup builds both modules, as its page says", async ({ emptyApp: app }) => {
  test.skip(!!NEWEST_NEEDS, `${NEWEST_NEEDS}`);
  await app.run(follow(await app.installTools("rollup", "newest"), "rollup"));
  expect(app.read("dist/hueproof.css")).toContain(`--color-brand: ${INDIGO}`);
  expect(await app.run("node dist/index.js")).toBe(`${createTheme(INDIGO).light.primary}\n`);
  expect(app.output).not.toContain("newer than");
});
