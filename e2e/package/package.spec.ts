import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { type App, REPOSITORY } from "../support/app";
import { expect, test, viteApp } from "../support/test";

const manifest = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));
const TOOLS = "vite@8 tailwindcss@4 @tailwindcss/vite@4";
const NPM = "npm install --no-audit --no-fund --prefer-offline";

/** The README's first example, as it stands there. */
function readmeFiles() {
  const blocks = readFileSync(join(REPOSITORY, "README.md"), "utf8").matchAll(
    /```\w+\n(?:\/\/|\/\*|<!--) ([\w.]+)(?: \*\/| -->)?\n([^`]+)```/g,
  );
  return Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
}

async function expectThemedBuild(app: App) {
  const files = readmeFiles();
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["vite.config.ts", "style.css", "index.html"]));
  app.write(files);
  await app.run("node node_modules/vite/bin/vite.js build");
  expect(app.readAll("dist", ".css")).toMatch(
    /--color-primary:#635bff.*\.text-primary\{color:var\(--color-primary-text\)/s,
  );
  expect(await app.run("npx --no hueproof --color 0c1445 -o -")).toContain("--color-primary: #0c1445;");
}

test.describe("installed for real", () => {
  test.setTimeout(600_000);

  test("from a tarball, with npm", async ({ emptyApp: app }) => {
    await app.run(`${NPM} --foreground-scripts "${process.env.HUEPROOF_TARBALL}" ${TOOLS}`);
    // npm prints each script that it runs, and warns of those that it could.
    expect(app.output).not.toContain("hueproof@");
    const { packages } = JSON.parse(app.read("package-lock.json"));
    const withScripts = Object.keys(packages).filter((path) => packages[path].hasInstallScript);
    expect(withScripts.filter((path) => !packages[path].optional)).toEqual([]);
    await expectThemedBuild(app);
  });

  test("from a tarball, with pnpm", async ({ emptyApp: app }) => {
    await app.run(`npx --yes ${manifest.packageManager} add "${process.env.HUEPROOF_TARBALL}" ${TOOLS}`);
    await expectThemedBuild(app);
  });

  test("from a git URL, with npm", async ({ emptyApp: app }) => {
    test.skip(!existsSync(join(REPOSITORY, ".git")), "This is not a git checkout.");
    // A copy of the files as they stand, so that changes not yet committed are tested too.
    const copy = `${app.root}-source`;
    const files = execFileSync("git", ["ls-files", "-coz", "--exclude-standard"], {
      cwd: REPOSITORY,
      encoding: "utf8",
    }).split("\0");
    for (const file of files)
      if (file && existsSync(join(REPOSITORY, file))) cpSync(join(REPOSITORY, file), join(copy, file));
    const git = `git -C "${copy}" -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false`;
    await app.run(`${git} init -q && ${git} add -A && ${git} commit -qm test`);
    await app.run(`${NPM} "git+${pathToFileURL(copy)}" ${TOOLS}`);
    await expectThemedBuild(app);
  });
});

test("npm's dry run of publishing, publint and attw find nothing", async ({ emptyApp: app }) => {
  const tarball = `"${process.env.HUEPROOF_TARBALL}"`;
  const unpacked = join(process.env.HUEPROOF_TEMP as string, "package");
  const { code, stderr } = await app.attempt(
    `npm publish --dry-run --ignore-scripts --offline "${unpacked}"`,
  );
  expect(code).toBe(0);
  // That nobody is logged in is no fault of the package.
  expect(stderr).not.toMatch(/npm (warn publish(?!.* logged in)|error)/i);
  expect(await app.run(`publint --strict ${tarball}`)).toContain("All good");
  await app.run(`attw ${tarball} --profile esm-only --exclude-entrypoints theme.css tailwind.css`);
});

const tsconfig = (compilerOptions: object) =>
  JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, target: "es2023", ...compilerOptions },
    include: ["src"],
  });

const ENTRIES = Object.keys(manifest.exports)
  .filter((name) => `${manifest.exports[name]}`.endsWith(".js"))
  .map((name, i) => `export * as entry${i} from "hueproof${name.slice(1)}";`)
  .join("\n");

// As in the templates that use these, libraries' own types are not checked: Vite's cannot be found under node10.
for (const [moduleResolution, module] of [
  ["node10", "esnext"],
  ["node16", "node16"],
  ["bundler", "esnext"],
]) {
  test(`every entry has types under moduleResolution ${moduleResolution}`, async ({ app }) => {
    app.write({
      "tsconfig.json": tsconfig({ module, moduleResolution, skipLibCheck: true, types: ["hueproof/client"] }),
      "src/entries.ts": ENTRIES,
      "src/names.ts": `import { defineConfig } from "hueproof";
        import theme from "virtual:hueproof";
        // @ts-expect-error a misspelled token
        theme.light.primry;
        // @ts-expect-error a misspelled key
        defineConfig({ color: "navy", harmoney: "square" });`,
    });
    await app.run("tsc");
  });
}

test("a consumer compiles every entry without skipLibCheck, and token names are typed", async ({ app }) => {
  app.write({
    "tsconfig.json": tsconfig({
      module: "nodenext",
      types: ["node", "hueproof/client"],
      lib: ["esnext", "dom"],
    }),
    "src/entries.ts": ENTRIES,
    "src/names.ts": `import { createTheme, defineConfig, presets, toCss } from "hueproof";
      import virtual from "virtual:hueproof";
      import "virtual:hueproof.css";
      const { light } = createTheme({
        color: "navy",
        colors: { cta: "red", tertiary: false },
        variants: { link: { from: "text" } },
        tokens: { scrim: "#0008" },
        scales: { ink: { ratios: [3, 7] } },
        ramps: { from: 200, to: 600, labels: true },
        presets: ["shadcn", { tokens: { paper: "ivory" } }],
      });
      export const good: string[] = [
        light["cta-link"], light.scrim, light["ink-200"], light["cta-600-foreground"], light["sidebar-ring"],
        light["destructive-text"], light["chart-5"], light.paper, virtual.dark["primary-950"],
        createTheme({ color: "navy", presets: [presets.daisyui] }).dark["error-content"],
        toCss(createTheme(defineConfig({ color: [1, 2, 3] }))),
      ];
      // @ts-expect-error a removed role
      light["tertiary-soft"];
      // @ts-expect-error a step outside the range
      light["cta-700"];
      // @ts-expect-error a misspelled token
      virtual.light.primry;
      // @ts-expect-error a misspelled key
      defineConfig({ color: "navy", harmoney: "square" });`,
  });
  await app.run("tsc");
});

test("virtual:hueproof is typed with the project's own tokens", async ({ app }) => {
  app.write({
    ...viteApp("", { options: '{ color: "navy", colors: { cta: "red", tertiary: false } }' }),
    "tsconfig.json": tsconfig({ module: "preserve", types: [] }),
    "src/main.ts": `import theme from "virtual:hueproof";
      export const hover: string = theme.light["cta-hover"];
      // @ts-expect-error a removed role
      theme.light.tertiary;`,
  });
  await app.run("vite build && tsc");
});

test("every entry throws the one HueproofError, from functions that have their names", async ({ app }) => {
  app.write({
    "errors.js": `import { HueproofError } from "hueproof";
      const calls = {
        lite: ({ createTheme }) => createTheme("#12"),
        dom: ({ setMode }) => setMode("dim"),
        ...Object.fromEntries(["vite", "webpack", "rspack", "rollup", "rolldown", "esbuild"].map(
          (name) => [name, (entry) => [entry.default({ check: 1 })].flat()[0].apply({ options: {}, context: ".", rspack: { rspackVersion: "2.0.0" } })],
        )),
      };
      for (const [name, call] of Object.entries(calls)) {
        try { call(await import("hueproof/" + name)); console.log(name, "threw nothing"); }
        catch (error) { if (!(error instanceof HueproofError && /at fail /.test(error.stack))) console.log(name, error); }
      }`,
  });
  expect(await app.run("node errors.js")).toBe("");
});

/** In gzipped bytes. */
const LITE_CEILING = 25_000;

test("hueproof/lite carries no colorjs.io, and keeps to its budget", async ({ app }) => {
  app.write({ "main.js": 'export { createTheme, toCss } from "hueproof/lite";' });
  await app.run("esbuild main.js --bundle --minify --format=esm --outfile=out.js");
  expect(app.read("out.js")).not.toMatch(/rebeccapurple|xyz-d65/);
  expect(gzipSync(app.read("out.js"), { level: 9 }).length).toBeLessThan(LITE_CEILING);
});

test("it installs beside Tailwind 3.4, where theme.css works and the rest says what it needs", async ({
  emptyApp: app,
}) => {
  await app.run(`${NPM} "${process.env.HUEPROOF_TARBALL}" tailwindcss@3.4`);
  app.write({
    "run.cjs": `const run = (css, ...plugins) => require("postcss")([
        require("hueproof/postcss")({ color: "navy" }),
        require("tailwindcss")({ content: [{ raw: "bg-[var(--color-primary)]" }], plugins }),
      ]).process(css + "@tailwind utilities;", { from: "style.css" }).then(String, String).then(console.log);
      run('@import "hueproof/theme.css";');
      run('@import "hueproof/tailwind.css";');
      run("", require("hueproof/tailwind")({ color: "navy" }));`,
  });
  const output = await app.run("node run.cjs");
  expect(output).toMatch(/--color-brand: #000080.*background-color: var\(--color-primary\)/s);
  expect(output.match(/needs Tailwind 4/g)).toHaveLength(2);
});
