import { chmodSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv } from "ajv";
import { expect, test } from "../support/test";

const CHECK = "node node_modules/hueproof/dist/cli.js check";
const FAINT = '<p class="text-gray-400">Text</p>';

/** An Astro app with a component in each other language and no hueproof theme, whose background is in its stylesheet. */
const FILES = {
  "src/style.css": '@import "tailwindcss";\nbody { @apply bg-white }',
  "src/components/a.tsx": `export default (): Element => ${FAINT.replace("class", "className")};`,
  "src/components/b.vue": `<script setup>\nconst a = 1;\n</script>\r\n<template>${FAINT}</template>`,
  "src/components/c.svelte": `\uFEFF<script>\nlet a = 1;\n</script>\n${FAINT}`,
  "src/pages/d.astro": `---
import A from "../components/a.tsx";
import B from "../components/b.vue";
import C from "../components/c.svelte";
const a = "é";
---
${FAINT}<A /><B /><C />`,
};

const ESLINT = `import typescript from "@typescript-eslint/parser";
import * as astro from "astro-eslint-parser";
import hueproof from "hueproof/eslint";
import svelte from "svelte-eslint-parser";
import vue from "vue-eslint-parser";
const parsers = Object.entries({ tsx: typescript, vue, svelte, astro });
export default [hueproof.configs.recommended, ...parsers.map(([end, parser]) => ({ files: ["**/*." + end], languageOptions: { parser } }))];`;

test("ESLint gives the command's findings, and judges text that is not saved", async ({ app }) => {
  app.write({ ...FILES, "eslint.config.js": ESLINT });
  const lint = async (command: string) =>
    JSON.parse((await app.attempt(`${command} --format json`)).stdout).flatMap(
      ({ filePath, messages }: Record<string, never>) =>
        (messages as object[]).map((message) => ({
          file: (filePath as string).slice(app.root.length + 1),
          ...message,
        })),
    );
  const { findings } = JSON.parse((await app.attempt(`${CHECK} --json`)).stdout);
  expect(findings).toHaveLength(4);
  const messages = await lint("eslint src");
  expect(messages).toMatchObject(
    findings.map(({ file, line, column }: Record<string, unknown>) => ({
      file,
      line,
      column,
      ruleId: "hueproof/contrast",
    })),
  );
  for (const {
    file,
    suggestions: [{ fix }],
  } of messages) {
    expect([
      app
        .read(file)
        .replace("\uFEFF", "")
        .slice(...fix.range),
      fix.text,
    ]).toEqual(["text-gray-400", "text-gray-500"]);
  }

  await app.run(`${CHECK} --update-baseline`);
  expect(await lint("eslint src")).toEqual([]);
  app.write({
    "draft.txt": FILES["src/components/b.vue"].replace("<p", '<b class="text-red-300">New</b><p'),
  });
  expect(await lint("cat draft.txt | eslint --stdin --stdin-filename src/components/b.vue")).toMatchObject([
    { line: 4, message: expect.stringContaining("text-red-300 on bg-white") },
  ]);
});

test("--fix mends an app that has no theme, and a second run changes nothing", async ({ app }) => {
  app.write(FILES);
  expect(await app.attempt(`${CHECK} --fix`)).toMatchObject({
    code: 0,
    stderr: "Changed 4 classes in 4 files.\n",
  });
  for (const [file, text] of Object.entries(FILES))
    expect(app.read(file)).toBe(text.replace("gray-400", "gray-500"));
  expect((await app.attempt(`${CHECK} --fix`)).stderr).toContain("Changed 0 classes");
});

test("SARIF is valid, and both formats name files from the repository's root", async ({ app }) => {
  app.write({
    ".git/HEAD": "",
    "web/package.json": "{}",
    "web/a b.html":
      '<div class="bg-[#fff]">\n<p class="text-[#ccc]">{0}</p><p class="bg-[url(a)]">A</p></div>',
  });
  const run = async (flags: string) =>
    (await app.attempt(`cd web && node ../node_modules/hueproof/dist/cli.js check ${flags}`)).stdout;
  const sarif = JSON.parse(await run("--format sarif"));
  const { id, $schema, ...schema } = createRequire(import.meta.url)(
    "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
  );
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
  expect([validate(sarif), validate.errors]).toEqual([true, null]);
  expect(validate({ ...sarif, runs: [{ ...sarif.runs[0], results: [{}] }] })).toBe(false);
  expect(sarif.runs[0].results).toMatchObject([
    {
      message: { text: expect.stringContaining("text-\\[#ccc\\]") },
      locations: [{ physicalLocation: { artifactLocation: { uri: "web/a%20b.html" } } }],
    },
  ]);
  expect(await run("--format github")).toMatch(/^::error file=web\/a b\.html,line=2,col=11,/);
  expect(await run("--skipped")).toContain("1 skipped, as it lies on an image or a gradient:\n  a b.html:2:");
});

test("an app of which nothing could be measured is no pass, anywhere", async ({ app }) => {
  app.write({
    "style.css": '@import "tailwindcss"; body { @apply bg-white }',
    "index.html": `<link rel="stylesheet" href="/style.css">${FAINT}`,
    "a.js": "",
    "b.js": "",
    "eslint.config.js":
      'import hueproof from "hueproof/eslint"; export default [hueproof.configs.recommended];',
  });
  await app.run(`${CHECK} --update-baseline`);
  const baseline = app.read("hueproof-baseline.json");
  app.write({ "style.css": '@import "tailwindcss"; body { @apply nope }' });
  const NO_PASS = "Nothing could be measured, so this is no pass.";

  const { code, stdout } = await app.attempt(`${CHECK} --update-baseline`);
  expect([code, stdout.slice(0, NO_PASS.length)]).toEqual([2, NO_PASS]);
  expect(app.read("hueproof-baseline.json")).toBe(baseline);
  expect((await app.attempt(`${CHECK} index.html`)).code).toBe(2);
  expect((await app.attempt(`${CHECK} a.js`)).code).toBe(0);
  expect((await app.attempt("eslint a.js b.js")).stdout.split(NO_PASS)).toHaveLength(2);

  for (const [text, cause] of [
    [baseline, NO_PASS],
    ["{", "damaged"],
  ]) {
    app.write({ "hueproof-baseline.json": text });
    const sarif = await app.attempt(`${CHECK} --format sarif`);
    expect([sarif.code, JSON.parse(sarif.stdout).runs[0].invocations]).toMatchObject([
      2,
      [
        {
          executionSuccessful: false,
          toolExecutionNotifications: [{ level: "error", message: { text: expect.stringContaining(cause) } }],
        },
      ],
    ]);
  }
});

test("a check that throws exits with 2", async ({ app }) => {
  app.write({
    "style.css": '@import "tailwindcss"; @plugin "./plugin.js";',
    "plugin.js":
      "export default ({ matchUtilities }) => matchUtilities({ boom() { throw new Error('Boom'); } });",
    "index.html": '<link rel="stylesheet" href="/style.css"><p class="boom-[1]">A</p>',
  });
  expect(await app.attempt(CHECK)).toMatchObject({ code: 2, stderr: expect.stringContaining("Boom") });
});

test("with under half of the text measured, the report says that first", async ({ app }) => {
  const onImage = '<p class="bg-[url(a.png)]">A</p>';
  app.write({ "a.html": `<p class="bg-white text-black">A</p>${onImage}`, "b.html": onImage });
  expect(await app.run(CHECK)).toMatch(/^Only 33% of the text .* 2 were skipped, as it lies on an image/);
  expect((await app.attempt(`${CHECK} b.html`)).code).toBe(0);
});

test("--fix changes no file if one is read-only, and says why it leaves a finding", async ({ app }) => {
  const page = `<!doctype html>${FAINT}`;
  app.write({ "a.html": page, "b.html": page, "c.html": '<!doctype html><p class="text-white">A</p>' });
  chmodSync(app.path("b.html"), 0o444);
  expect(await app.attempt(`${CHECK} --fix`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("b.html is read-only"),
  });
  expect(app.read("a.html")).toBe(page);
  chmodSync(app.path("b.html"), 0o644);
  expect((await app.attempt(`${CHECK} --fix`)).stderr).toContain(
    "Left 1, as it would turn light text dark, or dark text light:\n  c.html:1:26",
  );
});
