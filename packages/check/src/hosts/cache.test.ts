import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { createProject, write, YELLOW } from "../../test/project";
import { withCache } from "./cache";
import { Checker } from "./checker";

test("a report is reused until anything that it rests on changes", async () => {
  const root = createProject({
    "a.html": '<p class="bg-white text-ink">A</p>',
    "a.css": '@import "ui/theme.css";',
    "node_modules/ui/theme.css": "@theme { --color-ink: #eee }",
  });
  const isChecked = async (files, color = YELLOW) => {
    write(root, files);
    const theme = createTheme(color);
    const fresh = await new Checker({ root }).check(theme);
    let isCalled = false;
    const report = await withCache(root, [], [theme, undefined], async () => {
      isCalled = true;
      return fresh;
    });
    expect(report).toEqual(fresh);
    return isCalled;
  };
  expect(await isChecked({})).toBe(true);
  expect(await isChecked({ "dist/a.html": "", "notes.md": "" })).toBe(false);
  for (const files of [
    { "a.html": '<p class="bg-white text-ink">AB</p>' },
    { "src/b.html": '<p class="bg-white text-white">A</p>' },
    { ".gitignore": "src" },
    { "node_modules/ui/theme.css": "@theme { --color-ink: #000000 }" },
    { "node_modules/.hueproof/check.json": "{" },
  ]) {
    expect(await isChecked(files), Object.keys(files)[0]).toBe(true);
  }
  expect(await isChecked({}, "navy")).toBe(true);
  expect(await isChecked({}, "navy")).toBe(false);
});

const NOTE = { "a.html": '<p class="bg-white text-note">A</p>' };
const CONFIGURED = { ...NOTE, "a.css": '@import "tailwindcss"; @config "./t.config.cjs";' };
const colors = (code) => `module.exports = { theme: { extend: { colors: ${code} } } };`;
const note = (color) => `@theme { --color-note: ${color} }`;

function linkPackage(root, version) {
  mkdirSync(join(root, "node_modules"), { recursive: true });
  rmSync(join(root, "node_modules/ui"), { force: true });
  symlinkSync(join(root, `node_modules/.pnpm/ui@${version}`), join(root, "node_modules/ui"), "junction");
}

const CHANGES = {
  "a Tailwind config": [
    { ...CONFIGURED, "t.config.cjs": colors('{ note: "#111" }') },
    (root) => write(root, { "t.config.cjs": colors('{ note: "#eeeeee" }') }),
  ],
  "what a Tailwind config imports": [
    { ...CONFIGURED, "t.config.cjs": colors('require("./t.json")'), "t.json": '{ "note": "#111" }' },
    (root) => write(root, { "t.json": '{ "note": "#eeeeee" }' }),
  ],
  "what a Tailwind config reads from the disk": [
    {
      ...CONFIGURED,
      "t.config.cjs": colors('{ note: require("node:fs").readFileSync(__dirname + "/t.txt", "utf8") }'),
      "t.txt": "#111",
    },
    (root) => write(root, { "t.txt": "#eeeeee" }),
  ],
  "the version that a package's link leads to": [
    {
      ...NOTE,
      "a.css": '@import "tailwindcss"; @import "ui/theme.css";',
      "node_modules/.pnpm/ui@1/theme.css": note("#111"),
      "node_modules/.pnpm/ui@2/theme.css": note("#eee"),
    },
    (root) => linkPackage(root, 2),
  ],
  "a tsconfig that the project's extends": [
    {
      "a.tsx": 'import { tone } from "tone"; <p className={"bg-white " + tone}>A</p>;',
      "dark.ts": 'export const tone = "text-black";',
      "pale.ts": 'export const tone = "text-white";',
      "tsconfig.json": '{ "extends": "./base.json" }',
      "base.json": '{ "compilerOptions": { "paths": { "tone": ["./dark.ts"] } } }',
    },
    (root) => write(root, { "base.json": '{ "compilerOptions": { "paths": { "tone": [ "./pale.ts" ] } } }' }),
  ],
};

test.each(Object.entries(CHANGES))("no report outlives a change to %s", async (_, [files, change]) => {
  const root = createProject(files);
  linkPackage(root, 1);
  const kept = new Checker({ root });
  const counts = async () => [
    (await withCache(root, [], [{}, undefined], () => new Checker({ root }).check())).findings.length,
    (await kept.check()).findings.length,
  ];
  expect(await counts()).toEqual([0, 0]);
  change(root);
  expect(await counts()).toEqual([1, 1]);
});

test("a report is not kept for a file that was saved while it was being made", async () => {
  const root = createProject({ ...NOTE, "a.css": '@import "ui/a.css";', "node_modules/ui/a.css": "" });
  await withCache(root, [], [{}, undefined], async () => {
    const report = await new Checker({ root }).check();
    write(root, { "node_modules/ui/a.css": "p { color: white; background: white }" });
    return report;
  });
  const report = await withCache(root, [], [{}, undefined], () => new Checker({ root }).check());
  expect(report.findings).toHaveLength(1);
});
