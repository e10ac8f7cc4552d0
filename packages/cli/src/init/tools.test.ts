import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { enter } from "../../../project/test/folder";
import { project, read, snapshot, TAILWIND, THEMED, VITE } from "../../test/project";
import { hueproof } from "../../test/run";

/** A file before and after, from one text in which «this» is added. */
const versions = (text) => [text.replace(/«[^»]*»/g, ""), text.replace(/[«»]/g, "")];

async function expectEdit(packages, file, text, more = {}) {
  const [before, after] = versions(text);
  project(packages, { "src/app.css": TAILWIND, [file]: before, ...more });
  expect((await hueproof("init -y --apply")).code).toBe(0);
  expect(read(file)).toBe(after);
  const applied = snapshot();
  expect(await hueproof("init -y --apply")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Nothing to change"),
  });
  expect(snapshot()).toEqual(applied);
}

describe("a tool's config gets only the lines that it needs", () => {
  test.each([
    [
      "vite.config.ts",
      "import a from 'a' // why\r\n«import hueproof from 'hueproof/vite'\r\n»\r\nexport default defineConfig({\r\n\tplugins: [ // all\r\n«\t\thueproof(),\r\n»\t\t// A\r\n\t\ta(),\r\n\t],\r\n})\r\n",
    ],
    [
      "vite.config.ts",
      '«import hueproof from "hueproof/vite";\n\n»export default defineConfig(async ({ mode }) => {\n  const f = () => { return 1; };\n  return { plugins: [«hueproof(), »...shared, mode && a()].filter(Boolean) };\n});',
    ],
    [
      "vite.config.mjs",
      '// @ts-check\n«import hueproof from "hueproof/vite";\n\n»/** @type {import("vite").UserConfig} */\nconst config = {\n  base: "/"«,\n  plugins: [hueproof()]»\n};\nexport default config;',
    ],
    [
      "vite.config.js",
      'import a from "a";\n«import hueproof from "hueproof/vite";\n»const plugins = [«hueproof(), »a()];\nif (x) plugins.push(b);\nexport default { ...base, plugins };',
    ],
    [
      "vite.config.cjs",
      'const a = require("a");\n«const hueproof = require("hueproof/vite");\n»module.exports = () => ({ plugins: [«hueproof()»] });',
    ],
  ])("%s, %#", (file, text) => expectEdit("vite", file, text));

  test.each([
    [
      "next",
      "postcss.config.mjs",
      'const config = {\n  plugins: [«"hueproof/postcss", »"@tailwindcss/postcss"],\n};\n\nexport default config;\n',
    ],
    [
      "next",
      "postcss.config.js",
      "module.exports = {\n  plugins: {\n«    'hueproof/postcss': {},\n»    '@tailwindcss/postcss': {},\n  },\n}\n",
    ],
    [
      "postcss-cli",
      "postcss.config.cjs",
      'module.exports = { plugins: [«require("hueproof/postcss"), »require("@tailwindcss/postcss")] };',
    ],
    [
      "postcss-cli",
      "postcss.config.ts",
      'import tailwind from "@tailwindcss/postcss";\n«import hueproof from "hueproof/postcss";\n»export default { plugins: [«hueproof(), »tailwind()] } satisfies Config;',
    ],
    [
      "postcss-cli",
      ".postcssrc.json",
      '{\n  "plugins": {\n«    "hueproof/postcss": {},\n»    "@tailwindcss/postcss": {}\n  }\n}\n',
    ],
    ["postcss-cli", ".postcssrc", '{ "plugins": { «"hueproof/postcss": {}, »"@tailwindcss/postcss": {} } }'],
    [
      "postcss-cli",
      ".postcssrc.yml",
      '# Ours\nplugins:\n«  "hueproof/postcss": {}\n»  "@tailwindcss/postcss": {}\n',
    ],
    [
      "",
      "package.json",
      '{ "devDependencies": { "hueproof": "*" }, "postcss": { "plugins": { «"hueproof/postcss": {}, »"@tailwindcss/postcss": {} } } }',
    ],
    ["nuxt", "nuxt.config.ts", "export default defineNuxtConfig({\n  modules: [«'hueproof/nuxt', »'a']\n})"],
    [
      "astro",
      "astro.config.mjs",
      'import { defineConfig } from "astro/config";\n«import hueproof from "hueproof/astro";\n»\nexport default defineConfig({\n  vite: { plugins: [tailwindcss()] },\n«  integrations: [hueproof()],\n»});\n',
    ],
    [
      "@sveltejs/kit",
      "vite.config.ts",
      'import a from "a";\n«import hueproof from "hueproof/vite";\n»export default { plugins: [«hueproof({ modeScript: true }), »sveltekit()] };',
    ],
    [
      "vite @tailwindcss/postcss",
      "vite.config.ts",
      'import a from "a";\n«import hueproof from "hueproof/vite";\n»export default { plugins: [«hueproof(), »a()] };',
    ],
  ])("%s, %s", (packages, file, text) => expectEdit(packages, file, text));

  test("Vite 5, which the plugin does not run in, takes the theme through PostCSS", async () => {
    await expectEdit(
      "",
      "postcss.config.js",
      'export default { plugins: { «"hueproof/postcss": {}, »tailwindcss: {} } };',
      {
        "package.json": '{ "devDependencies": { "vite": "^5.4.1", "tailwindcss": "^3.4.11" } }',
        "vite.config.ts": VITE,
        "src/app.css": "@tailwind base;\n",
      },
    );
    expect(read("vite.config.ts")).toBe(VITE);
  });

  test("an app's own mode switch gets no rival", () =>
    expectEdit(
      "nuxt",
      "nuxt.config.ts",
      'export default defineNuxtConfig({\n  ssr: true,\n«  modules: ["hueproof/nuxt"],\n  hueproof: { modeScript: false },\n»});',
      {
        "src/app.css": `${TAILWIND}@custom-variant dark (&:is(.dark *));`,
      },
    ));

  test("tailwind-merge learns the classes", async () => {
    const helper = "\nexport const cn = (a) => twMerge(a)\n";
    project("vite", {
      "src/app.css": TAILWIND,
      "src/cn.ts": `import { twMerge } from 'tailwind-merge'\n${helper}`,
    });
    await hueproof("init -y --apply");
    expect(read("src/cn.ts")).toBe(
      `import { extendTailwindMerge } from 'tailwind-merge'\nimport { withHueproof } from 'hueproof/merge'\n\nconst twMerge = extendTailwindMerge(withHueproof)\n${helper}`,
    );
  });
});

test.each([
  "export default mergeConfig(base, { plugins: [a()] });",
  "export default { plugins: [a()], ...rest };",
  "export default { ...base };",
  "export default { plugins: makePlugins() };",
  "export default ({ mode }) => { if (mode) return { plugins: [] }; return {}; };",
  "const config = { plugins: [] };\nconfig.plugins = [a()];\nexport default config;",
  "let plugins = [];\nplugins = [a()];\nexport default { plugins };",
  "const hueproof = 1;\nexport default { plugins: [] };",
  "export default { plugins: [",
])("a config that cannot be edited safely is left alone: %s", async (text) => {
  project("vite", { "src/app.css": TAILWIND, "vite.config.ts": text });
  const { code, stderr } = await hueproof("init -y --apply");
  expect([code, read("vite.config.ts"), read("src/app.css")]).toEqual([0, text, THEMED]);
  expect(stderr).toMatch(
    /Left for you.*In vite.config.ts.*import hueproof from "hueproof\/vite";.*plugins: \[hueproof\(\)\]/s,
  );
});

test.each([
  [
    "nuxt",
    "nuxt.config.ts",
    'export default defineNuxtConfig({ modules: ["hueproof/nuxt"]«, css: ["~/assets/main.css"]» });',
    "assets/main.css",
  ],
  [
    "astro",
    "src/pages/index.astro",
    '---\n«import "../styles/global.css";\n»---\n<html></html>',
    "src/styles/global.css",
  ],
  [
    "@sveltejs/kit",
    "src/routes/+layout.svelte",
    '<script lang="ts">\n«\timport "../app.css";\n»\tlet { children } = $props();\n</script>',
    "src/app.css",
  ],
  [
    "vite",
    "index.html",
    '<head>\n  <title>A</title>\n«  <link rel="stylesheet" href="/src/style.css" />\n»</head>',
    "src/style.css",
  ],
  ["next", "app/layout.tsx", '«import "./globals.css";\n»export default () => <html />;', "app/globals.css"],
])("a new %s app gets a stylesheet", async (tool, file, text, stylesheet) => {
  const [before, after] = versions(text);
  project(tool, { [file]: before });
  await hueproof("init -y --apply");
  expect(read(file)).toBe(after);
  expect(read(stylesheet)).toMatch(/^@import "hueproof\/theme.css";.*var\(--color-surface\)/s);
});

test("a new Svelte 5 app with no layout gets one that renders its page", async () => {
  project("@sveltejs/kit svelte");
  await hueproof("init -y --apply");
  expect(read("src/routes/+layout.svelte")).toMatch(
    /import "..\/app.css";.*\$props\(\).*\{@render children\(\)\}/s,
  );
});

describe("in a workspace", () => {
  const workspace = () =>
    project("", {
      "package.json": "{}",
      "pnpm-workspace.yaml": "packages: [apps/*, packages/*]",
      "packages/ui/package.json": '{ "name": "ui" }',
      "packages/ui/globals.css": `${TAILWIND}@theme {\n  --color-primary: teal;\n}\n`,
      "packages/ui/postcss.config.mjs": 'export default { plugins: { "@tailwindcss/postcss": {} } };',
      "apps/web/package.json": '{ "dependencies": { "vite": "*", "ui": "*" } }',
      "apps/web/vite.config.ts": VITE,
      "apps/site/package.json": '{ "dependencies": { "next": "*", "ui": "*" } }',
      "apps/site/postcss.config.mjs": 'export { default } from "../../packages/ui/postcss.config.mjs";\n',
      "apps/shop/package.json": '{ "dependencies": { "vite": "*" } }',
      "apps/shop/vite.config.ts": VITE,
      "apps/shop/src/app.css": `${TAILWIND}@theme { --color-primary: red; }`,
    });

  test("the root's run serves the apps of one stylesheet, and names the others", async () => {
    workspace();
    const { stderr } = await hueproof("init -y --apply");
    expect(read("hueproof.config.mjs")).toContain('color: "#008080"');
    expect(read("packages/ui/globals.css")).toBe(THEMED);
    expect(read("packages/ui/postcss.config.mjs")).toContain(
      '{ "hueproof/postcss": {}, "@tailwindcss/postcss": {} }',
    );
    expect(read("apps/web/vite.config.ts")).toContain("[hueproof(), tailwindcss()]");
    expect(read("apps/shop/vite.config.ts")).toBe(VITE);
    for (const line of [
      "pnpm add -D -w hueproof",
      "cd packages/ui\n   pnpm add -D hueproof\n   cd ../..\n",
      "cd apps/shop\n   npx hueproof init\n",
    ])
      expect(stderr).toContain(line);
    const applied = snapshot();
    await hueproof("init -y --apply");
    expect(snapshot()).toEqual(applied);
  });

  test.each([
    ["the theme's import", TAILWIND, THEMED, "packages/ui"],
    ["its variables", "", "@theme { --color-primary: var(--color-brand-600, teal); }", "apps/shop"],
  ])(
    "a shared stylesheet that an app's own imports keeps its colors for the others, through %s",
    async (_, head, after, home) => {
      const { path, write } = workspace();
      write({
        "packages/ui/globals.css": `${head}@theme { --color-primary: teal; }`,
        "apps/shop/src/app.css": `${TAILWIND}@import "../../../packages/ui/globals.css";`,
      });
      enter(path("apps/shop"));
      await hueproof("init -y --apply");
      expect(read(path("packages/ui/globals.css"))).toBe(after);
      expect(existsSync(path(`${home}/hueproof.config.mjs`))).toBe(true);
      expect((await hueproof("init -y --apply")).stderr).toContain("Nothing to change");
    },
  );

  test("a shared stylesheet keeps its daisyUI theme for the other apps", async () => {
    const { path, write } = workspace();
    const shared =
      '@plugin "daisyui/theme" {\n  name: "day";\n  default: true;\n  --color-primary: #0f766e;\n}\n';
    write({
      "packages/ui/globals.css": shared,
      "apps/shop/src/app.css": `${TAILWIND}@import "../../../packages/ui/globals.css";\n@plugin "daisyui" { themes: false; }\n`,
    });
    enter(path("apps/shop"));
    await hueproof("init -y --apply");
    expect(read("hueproof.config.mjs")).toMatch(/#0f766e[\s\S]*daisyui/);
    expect(read(path("packages/ui/globals.css"))).toBe(shared);
  });

  test("an app's run puts the config beside the shared stylesheet", async () => {
    const { path } = workspace();
    enter(path("apps/web"));
    await hueproof("init -y --apply");
    expect(existsSync(path("packages/ui/hueproof.config.mjs"))).toBe(true);
    expect((await hueproof("init -y --apply")).stderr).toContain("Nothing to change");
  });
});
