import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "../support/app";
import { expect, test, viteApp } from "../support/test";

const CHECK = "node node_modules/hueproof/dist/cli.js check";
const CONFIG = { "hueproof.config.json": '{ "color": "#ffe629" }' };
const BAD = '<button class="bg-primary text-white">Buy</button>';
const BROKEN = { "src/broken.tsx": 'export default <p className="bg-white">' };

const times = (text: string, part: string) => text.split(part).length - 1;

test("the command reports, exits with 1, and is content once its suggestion is taken", async ({ app }) => {
  app.write({ ...viteApp(`\n${BAD}`), ...CONFIG, ...BROKEN });
  const { code, stdout, stderr } = await app.attempt(CHECK);
  expect(code).toBe(1);
  expect(stdout).toContain("#ffffff on #ffe629 is 1.26:1, and needs 4.5:1");
  expect(stdout).toContain(`index.html:2:27  text-white on bg-primary (light, dark)\n    2 | ${BAD}`);
  expect(stdout).toContain("Use text-primary-foreground in place of text-white.");
  expect(stdout).toContain("2 contrast findings. 1 checked, 1 skipped");
  expect(stderr).toContain("src/broken.tsx:1 was skipped");

  const json = JSON.parse((await app.attempt(`${CHECK} --json index.html`)).stdout);
  expect(json).toEqual({ findings: [expect.anything(), expect.anything()], checked: 1, skipped: 0 });
  expect(json.findings[0]).toEqual({
    file: "index.html",
    line: 2,
    column: 27,
    mode: "light",
    state: "rest",
    foreground: "#ffffff",
    background: "#ffe629",
    ratio: 1.26,
    required: 4.5,
    suggestion: "text-primary-foreground",
  });

  app.write({
    "index.html": `${BAD.replace("text-white", json.findings[0].suggestion)}<p class="bg-white text-gray-500">A</p>`,
  });
  expect(await app.run(CHECK)).toContain("No contrast findings. 2 checked");
  expect((await app.attempt(`${CHECK} . --contrast aaa`)).stdout).toContain("needs 7:1");
});

test("bad input exits with 2 and names the cause", async ({ app }) => {
  for (const [flags, cause] of [
    ["--color red missing", "missing does not exist"],
    ["--color red --contrast A", '"A" is not AA or AAA'],
    ["--color redd", "redd"],
    ["--format xml", '"xml" is not one of'],
  ]) {
    expect(await app.attempt(`${CHECK} ${flags}`)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  }
});

test("the playground has no finding, and its gradient and its dialog are measured", async ({ app }) => {
  cpSync(join(REPOSITORY, "playground"), app.root, {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  const { findings, checked, skips } = JSON.parse(await app.run(`${CHECK} --json --skipped`));
  const page = app.read("index.html");
  const lineAt = (offset: number): number => page.slice(0, offset).split("\n").length;
  for (const [opening, closing] of [
    ["to-primary-gradient", "</div>"],
    ["<dialog", "</dialog>"],
  ]) {
    const start = page.indexOf(opening);
    expect(start).toBeGreaterThan(0);
    const [first, last] = [lineAt(start), lineAt(page.indexOf(closing, start))];
    const inside = ({ file, line }: { file: string; line: number }) =>
      file === "index.html" && line >= first && line <= last;
    expect(skips.filter(inside), opening).toEqual([]);
  }
  expect(findings).toEqual([]);
  expect(checked).toBeGreaterThan(50);
});

test("a build warns by default, fails on request, and is never broken by a file that does not parse", async ({
  app,
}) => {
  const build = (body: string, options = "") =>
    app.write({ ...viteApp(body, { options }), ...CONFIG, ...BROKEN }).attempt("vite build");

  const failed = await build(BAD, '{ check: "error" }');
  expect(failed).toMatchObject({ code: 1, stderr: expect.stringContaining("text-white on bg-primary") });
  expect(existsSync(app.path("dist/index.html"))).toBe(false);

  const warned = await build(BAD);
  expect(warned.code).toBe(0);
  expect(times(warned.stdout + warned.stderr, "text-white on bg-primary")).toBe(1);

  // dist/ now holds the bad button, and is not the user's source.
  const mended = await build("<p>Fine</p>", '{ check: "error" }');
  expect(mended.code).toBe(0);
  expect(mended.stdout + mended.stderr).toContain("src/broken.tsx:1 was skipped");

  const off = await build(BAD, "{ check: false }");
  expect(off.stdout + off.stderr).not.toContain("text-white");
});

test("a large app's build is checked only on request, and says so in one line", async ({ app }) => {
  const parts = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`src/part${i}.js`, "export {};"]));
  const build = async (options: string) => {
    const { code, stdout, stderr } = await app
      .write({ ...viteApp(BAD, { options }), ...CONFIG, ...parts })
      .attempt("vite build");
    return { code, output: stdout + stderr, files: app.readAll("dist", ".css") };
  };
  const [auto, warned] = [await build(""), await build('{ check: "warn" }')];
  expect([times(auto.output, "npx hueproof check"), times(auto.output, "text-white")]).toEqual([1, 0]);
  expect(times(warned.output, "text-white on bg-primary")).toBe(1);
  expect(auto).toMatchObject({ code: 0, files: warned.files });
  await app.write(viteApp(BAD)).dev();
  await expect.poll(() => times(app.output, "text-white on bg-primary")).toBe(2);
});

test("dev warns of each finding once, as files and the theme change", async ({ app, page }) => {
  const card = (classes: string) => ({
    "src/Card.jsx": `export default () => <p className="${classes}">A</p>;`,
  });
  const warnings = (pair: string) => times(app.output, pair);
  const expectWarnings = (pair: string, count: number) => expect.poll(() => warnings(pair)).toBe(count);
  app.write({
    ...viteApp(`${BAD}<p class="bg-primary text-black">A</p>`, { options: '{ check: "error" }' }),
    ...CONFIG,
    ".gitignore": "generated",
  });
  await page.goto(await app.dev());
  await expectWarnings("text-white on bg-primary", 1);
  await expect(page.locator("button")).toHaveCSS("background-color", "rgb(255, 230, 41)");

  app.write({
    "generated/a.html": '<p class="bg-white text-gray-100">A</p>',
    ...card("bg-white text-gray-200"),
  });
  await expectWarnings("text-gray-200 on bg-white", 1);
  // The old finding moves along its line, and a new one joins it.
  app.write(card("p-4 bg-white text-gray-200 hover:text-gray-300"));
  await expectWarnings("hover:text-gray-300 on bg-white", 1);

  app.write({ "hueproof.config.json": '{ "color": "#0c1445" }' });
  await expectWarnings("text-black on bg-primary", 1);
  expect(warnings("text-gray-200 on bg-white")).toBe(1);
  expect(warnings("text-gray-100")).toBe(0);
  await expect(page.locator("vite-error-overlay")).toHaveCount(0);
});

test("a build leaves out what the baseline holds, and says each finding once however often it builds", async ({
  app,
}) => {
  const twice = 'import { build } from "vite"; await build(); await build();';
  app.write({
    ...viteApp(BAD, { options: '{ check: process.env.LEVEL ?? "warn" }' }),
    ...CONFIG,
    "twice.js": twice,
  });
  const { stdout, stderr } = await app.attempt("node twice.js");
  expect(times(stdout + stderr, "text-white on bg-primary")).toBe(1);
  expect(stdout + stderr).not.toContain("lightningcss");

  await app.run(`${CHECK} --update-baseline`);
  await app.run("vite build", { LEVEL: "error" });
  app.write({ "hueproof-baseline.json": "{" });
  for (const [command, code] of [
    ["vite build", 1],
    [CHECK, 2],
  ] as const) {
    expect(await app.attempt(command, { LEVEL: "error" })).toMatchObject({
      code,
      stderr: expect.stringContaining("hueproof-baseline.json is damaged"),
    });
  }
});

test("a build fails for a component that it bundles from outside the app", async ({ app }) => {
  // Nothing that the check can follow imports it, as with a Nuxt layer.
  const web = {
    ...viteApp('<script type="module" src="/main.js"></script>', { options: '{ check: "error" }' }),
    ...CONFIG,
    "package.json": '{ "type": "module" }',
    "main.js": 'console.log(import.meta.glob("../layer/*.jsx", { eager: true }));',
  };
  app.write({
    ...Object.fromEntries(Object.entries(web).map(([name, text]) => [`web/${name}`, text])),
    "layer/package.json": "{}",
    "layer/Buy.jsx": `export default () => ${BAD.replace("class", "className")};`,
  });
  expect(await app.attempt("cd web && vite build")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("../layer/Buy.jsx:1:52"),
  });
});

// Where the thread cannot start the check falls back on the main one, which would hide a fault in starting it.
test("a build's check runs on a thread of its own, and leaves the build's priority alone", async ({
  app,
}) => {
  app.write({
    ...viteApp(BAD),
    ...CONFIG,
    "build.js": `import { getPriority } from "node:os";
      import { build } from "vite";
      const before = getPriority();
      process.on("worker", (worker) => worker.on("message", (report) => console.log("answered", report.files)));
      await build();
      console.log("priority changed by", getPriority() - before);`,
  });
  const { stdout } = await app.attempt("node build.js");
  expect(stdout).toMatch(/answered \[[^\]]*index\.html/);
  expect(stdout).toContain("priority changed by 0");
});
