import { rmSync } from "node:fs";
import { join } from "node:path";
import { createTheme } from "@hueproof/core";
import { Project } from "@hueproof/project";
import { expect, test } from "vitest";
import { check, createProject, verdict, write, YELLOW } from "../test/project";
import { checkForBuild } from "./build";
import { Checker } from "./checker";
import { formatFindings } from "./format";

const BAD = '<p class="bg-white text-white">A</p>';
const theme = createTheme(YELLOW);
const linesOf = ({ findings }) => [...new Set(findings.map(({ line }) => line))];

test("ignored, generated and test files are left out", async () => {
  const kept = ["app/a.html", "app/src/build/b.html", "app/src/keep.gen.html"];
  const left = [
    "top",
    "x.gen",
    "src/y.gen",
    "src/own",
    "cache/a",
    "dist/a",
    ".next/a",
    "node_modules/a/a",
    "src/a.test",
  ];
  const root = createProject({
    ...Object.fromEntries([...kept, ...left.map((name) => `app/${name}.html`)].map((file) => [file, BAD])),
    ".git/HEAD": "",
    ".gitignore": "\uFEFF/app/top.html\r\n*.gen.html\r\n",
    "app/.gitignore": "cache/",
    "app/src/.gitignore": "/own.html\n!keep.gen.html",
  });
  const checker = new Checker({ root: join(root, "app") });
  expect((await checker.check(theme)).files).toEqual(kept.map((file) => file.slice("app/".length)));
  for (const name of left) expect(checker.sources.includes(join(root, `app/${name}.html`)), name).toBe(false);
  for (const file of kept) expect(checker.sources.includes(join(root, file)), file).toBe(true);
  expect(checker.sources.list(join(root, "app/cache"))).toHaveLength(1);
});

test("a file gives the same findings however it was saved", async () => {
  const text = `<h1>é</h1>\n\t${BAD}\n`;
  const { findings } = await check({ "a.html": text });
  expect(findings[0]).toMatchObject({ line: 2, column: 21 });
  for (const saved of [`\uFEFF${text.replaceAll("\n", "\r\n")}`, Buffer.from(`\uFEFF${text}`, "utf16le")]) {
    expect((await check({ "a.html": saved })).findings).toEqual(findings);
  }
});

test.each([
  ["a.html", `<!-- hueproof-ignore: a logo -->\n${BAD}\n${BAD}`, [3]],
  ["a.html", `${BAD} <!-- hueproof-ignore -->\n${BAD}`, [2]],
  ["a.html", `<!-- hueproof-ignore -->\n<p\n class="bg-white\n text-white">A</p>\n${BAD}`, [5]],
  ["a.html", `<p>hueproof-ignore</p>\n${BAD}`, [2]],
  [
    "a.html",
    '<!-- hueproof-ignore -->\n<div class="bg-white text-white">\n<p>A</p>\n<p class="text-gray-100">A</p></div>',
    [4],
  ],
  ["a.jsx", `<>\n{/* hueproof-ignore */}\n${BAD}\n${BAD}</>`, [4]],
  [
    "a.ts",
    'cva("bg-white", { variants: { a: {\n// hueproof-ignore\nb: "text-white",\nc: "text-gray-100" } } });',
    [4],
  ],
  [
    "a.css",
    "/* hueproof-ignore */\n.a {\n@apply bg-white text-white }\n.b { @apply bg-white text-white }",
    [4],
  ],
  ["a.css", ".a {\n/* hueproof-ignore */\ncolor: #fff;\nbackground: #fff }", []],
])("a comment silences one finding in %s: %j", async (file, source, lines) => {
  expect(linesOf(await check({ [file]: source }))).toEqual(lines);
});

test("colors come from stylesheets that the project imports", async () => {
  const report = await check({
    "a.css": '@import "tailwindcss"; @import "@acme/ui";',
    "node_modules/@acme/ui/package.json": '{ "style": "theme.css" }',
    "node_modules/@acme/ui/theme.css": "@theme { --color-snow: #fafafa }",
    "a.html": '<p class="bg-white text-snow">A</p>',
  });
  expect(verdict(report)).toBe("text-snow on bg-white");
});

test("an update checks the changed file alone, unless the design has changed", async () => {
  const root = createProject({ "a.html": '<p class="bg-white text-ink">A</p>', "b.html": BAD, "c.css": "" });
  const checker = new Checker({ root });
  const update = (file, text) => {
    write(root, { [file]: text });
    return checker.update(theme, [join(root, file)]);
  };
  await checker.check(theme);
  expect(await update("b.html", "<p>A</p>")).toMatchObject({ files: ["b.html"], findings: [] });
  expect((await update("c.css", "body { margin: 0 }")).files).toEqual(["c.css"]);
  expect(verdict(await update("c.css", "@theme { --color-ink: #eee }"))).toBe("text-ink on bg-white");
  rmSync(join(root, "a.html"));
  expect(await checker.update(theme, [join(root, "a.html")])).toMatchObject({ files: [], problems: [] });
});

test("a build warns of a finding once, and fails as long as it stands", async () => {
  const root = createProject({ "a.jsx": BAD });
  const project = new Project(root, { color: YELLOW });
  project.reload();
  const warningsAfter = async (text) => {
    write(root, { "a.jsx": text });
    return (await checkForBuild(project, "warn")).warnings;
  };
  expect(await warningsAfter(BAD)).toEqual([expect.stringContaining("a.jsx:1:20")]);
  expect(await warningsAfter(`\n${BAD}`)).toEqual([]);
  expect(await warningsAfter(`${BAD}<`)).toEqual([expect.stringContaining("could not be read")]);
  expect(await warningsAfter(`${BAD} <`)).toEqual([]);
  expect(await warningsAfter(`${BAD};\n${BAD}`)).toEqual([expect.stringContaining("a.jsx:2:20")]);
  expect((await checkForBuild(project, "error")).error).toContain("4 contrast findings");
  expect(await warningsAfter("")).toEqual([]);
  expect(await checkForBuild(project, "error")).toEqual({ warnings: [] });
  expect(await warningsAfter(BAD)).toHaveLength(1);
});

test("a build without Tailwind does not take class names for Tailwind's", async () => {
  const root = createProject(
    { "a.html": `${BAD}\n<p style="color: #fff; background: var(--color-primary)">A</p>` },
    [],
  );
  const { findings } = await new Checker({ root, isAutomatic: true }).check(theme);
  expect(findings[0]).toMatchObject({ line: 2, suggestion: "color: var(--color-primary-foreground)" });
});

test("a long line is shown around the finding, without its control characters", async () => {
  const { findings } = await check({ "a.html": `${"<br>".repeat(99)}\u001b[2J${BAD}${"<br>".repeat(99)}` });
  const [, source, carets] = formatFindings(findings)[0].split("\n");
  expect(source.length).toBeLessThan(120);
  expect(source).not.toContain("\u001b");
  expect(source.slice(carets.indexOf("^"), carets.length)).toBe("text-white");
});
