// However saves, slow plugins and builds interleave, everything ends on the last save.
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import type { App } from "../support/app";
import { expect, test } from "../support/test";

function seeded(seed: number) {
  return (below: number) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
}

/** Saves a new brand each time, and gives it. */
function editorOf(app: App) {
  let count = 0;
  return () => {
    const color = `#1${(++count).toString(16).padStart(2, "0")}a5b`;
    app.write({ "hueproof.config.json": JSON.stringify({ color }) });
    return color;
  };
}

/** Stands for any slow plugin. It says when it has started, so that a test can save in the middle. */
const SLOW = `let seed = 7;
const wait = async (id) => {
  if (!/hueproof|\\.css/.test(id)) return;
  console.log("working on " + id);
  seed = (seed * 48271) % 2147483647;
  await new Promise((done) => setTimeout(done, 150 + (seed % 250)));
};
const slow = { name: "slow", transform: (_code, id) => wait(id) };`;

const VITES = { 7: "node node_modules/vite7/bin/vite.js", 8: "vite" };

const viteProject = {
  "vite.config.js": `import hueproof from "hueproof/vite";\n${SLOW}
    export default { plugins: [hueproof({ check: false }), slow], build: { assetsInlineLimit: 0 } };`,
  "linked.css": '@import "hueproof/theme.css";',
  "imported.css": '@import "hueproof/theme.css";\np { margin: 0 }',
  "inlined.css": '@import "hueproof/theme.css";\np { padding: 0 }',
  "index.html":
    '<!doctype html><link rel="stylesheet" href="/linked.css"><script type="module" src="/main.js"></script>',
  "main.js": `import "virtual:hueproof.css";
    import "./imported.css";
    import theme, { onUpdate } from "virtual:hueproof";
    const show = () => (document.title = theme.light.brand);
    show();
    onUpdate(show);`,
};

/** The brand in the module, and then in each stylesheet of the page. */
const brandsOn = (page: Page) =>
  page
    .evaluate(() => [
      document.title,
      ...Array.from(
        document.styleSheets,
        ({ cssRules }) =>
          /--color-brand: (#\w+)/.exec(Array.from(cssRules, (rule) => rule.cssText).join())?.[1],
      ),
    ])
    // The page may be reloading.
    .catch(String);

for (const [major, vite] of Object.entries(VITES)) {
  test(`Vite ${major}: the page ends on the last save, made as it loads or as it updates`, async ({
    app,
    page,
  }) => {
    const [save, random] = [editorOf(app.write(viteProject)), seeded(23)];
    let color = save();
    const address = await app.serve(`${vite} --host 127.0.0.1 --port 0`);
    const expectLast = () => expect.poll(() => brandsOn(page)).toEqual(Array(4).fill(color));
    for (let round = 0; round < 5; round++) {
      const from = app.output.length;
      const loading = round % 2 ? undefined : page.goto(address, { waitUntil: "commit" });
      if (round) color = save();
      await expect.poll(() => app.output.slice(from), { intervals: [10] }).toContain("working on");
      for (let saves = 1 + random(3); saves; saves--) {
        await sleep(random(200));
        color = save();
      }
      await loading?.catch(String);
      await expectLast();
    }
    await page.goto(address);
    await expectLast();
  });
}

const rollupLike = (name: string) => ({
  command: `${name} -c --watch`,
  [`${name}.config.js`]: `import hueproof from "hueproof/${name}";\n${SLOW}
    export default { input: "main.js", output: { dir: "dist" }, plugins: [hueproof({ check: false }), slow] };`,
  "main.js":
    'import "virtual:hueproof.css";\nimport theme from "virtual:hueproof";\nconsole.log(theme.light.brand);',
});

const webpackLike = (name: string, from: string) => ({
  command: "node watch.js",
  "watch.js": `import compile from "${from}";\nimport hueproof from "hueproof/${name}";\n${SLOW}
    const late = { apply: ({ hooks }) => hooks.finishMake.tapPromise("slow", () => wait("hueproof")) };
    const module = { rules: [{ test: /\\.css$/, type: "asset/resource", generator: { filename: "theme.css" } }] };
    compile({ entry: "./main.js", mode: "development", devtool: false, watch: true, module, plugins: [hueproof({ check: false }), late] }, () => {});`,
  "main.js":
    'import url from "virtual:hueproof.css";\nimport theme from "virtual:hueproof";\nconsole.log(url, theme.light.brand);',
});

const WATCHERS: Record<string, Record<string, string>> = {
  ...Object.fromEntries(
    Object.entries(VITES).map(([major, vite]) => [
      `Vite ${major}`,
      {
        ...viteProject,
        command: `${vite} build --watch`,
        "main.js": `${viteProject["main.js"]}
          import inlined from "./inlined.css?inline";
          import url from "./inlined.css?url";
          console.log(inlined, url, new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));`,
        "worker.js": 'import theme from "virtual:hueproof";\npostMessage(theme.light.brand);',
      },
    ]),
  ),
  Rollup: rollupLike("rollup"),
  Rolldown: rollupLike("rolldown"),
  webpack: webpackLike("webpack", "webpack"),
  Rspack: webpackLike("rspack", "@rspack/core"),
  esbuild: {
    command: "node watch.js",
    "watch.js": `import { context } from "esbuild";\nimport hueproof from "hueproof/esbuild";\n${SLOW}
      const late = { name: "slow", setup: (build) => build.onLoad({ filter: /\\.css$/ }, ({ path }) => wait(path)) };
      await (await context({ entryPoints: ["main.js"], bundle: true, outdir: "dist", plugins: [late, hueproof({ check: false })] })).watch();`,
    "imported.css": viteProject["imported.css"],
    "main.js": viteProject["main.js"],
  },
};

/** The brands in the files that a build's entry reaches. Files of an earlier build may lie beside those. */
function brandsBuilt(app: App) {
  const page = existsSync(app.path("dist/index.html")) && app.read("dist/index.html");
  const reach = (text: string): string =>
    text +
    Array.from(text.matchAll(/assets\/[\w-]+\.(js|css)/g), ([file]) =>
      reach(app.read(`dist/${file}`)),
    ).join();
  const text = page ? reach(page) : app.readAll("dist", ".js") + app.readAll("dist", ".css");
  const brands = (pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), ([, color]) => color))];
  return [brands(/\bbrand\\?"?: ?\\?["`](#\w+)/g), brands(/--color-brand: ?(#\w+)/g)];
}

for (const [name, { command, ...files }] of Object.entries(WATCHERS)) {
  test(`${name} in watch mode ends on the last save, made between builds or during one`, async ({ app }) => {
    const [save, random] = [editorOf(app.write(files)), seeded(5)];
    let color = save();
    app.start(command);
    for (let round = 0; round < 3; round++) {
      const from = app.output.length;
      if (round) color = save();
      await expect.poll(() => app.output.slice(from), { intervals: [10] }).toContain("working on");
      for (let saves = round === 1 ? 0 : 1 + random(2); saves; saves--) {
        await sleep(random(100));
        color = save();
      }
      await expect(() => expect(brandsBuilt(app)).toEqual([[color], [color]])).toPass({
        timeout: 20_000,
        intervals: [100],
      });
    }
  });
}
