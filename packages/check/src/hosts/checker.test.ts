import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createTheme } from "@hueproof/core";
import { Project } from "@hueproof/project";
import { expect, test } from "vitest";
import { check, createProject, verdict, write, YELLOW } from "../../test/project";
import { toJson } from "../reporters/formats";
import { formatFindings } from "../reporters/text";
import { checkForBuild } from "./build";
import { Checker } from "./checker";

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

test("after a change, the report is the one that a fresh check gives", async () => {
  const root = createProject({
    "app/layout.tsx":
      'export default ({ children }) => <html><body className="bg-white">{children}</body></html>;',
    "app/page.tsx": 'import { Note } from "../note"; export default () => <Note>A</Note>;',
    "app/other/page.tsx": 'export default () => <p className="text-ink">A</p>;',
    "note.tsx":
      'import { tone } from "./tone"; export const Note = (props) => <p className={tone} {...props} />;',
    "tone.ts": 'export const tone = "text-black";',
    "c.css": "",
  });
  const checker = new Checker({ root });
  await checker.check();
  const kept = () => checker.uses.find(({ owner }) => owner.file.name === "app/other/page.tsx");
  const first = kept();
  const after = async (file, text) => {
    if (text === undefined) rmSync(join(root, file));
    else write(root, { [file]: text });
    const report = await checker.check(undefined, { changed: [join(root, file)] });
    const { findings, checked, skips } = await new Checker({ root }).check();
    expect([toJson(report, true), report.skips]).toEqual([
      toJson({ ...report, findings, checked }, true),
      skips,
    ]);
    return verdict(report);
  };
  expect(await after("tone.ts", 'export const tone = "text-gray-200";')).toBe("text-gray-200 on bg-white");
  // The page that does not use the file was not gone through again.
  expect(kept()).toBe(first);
  expect(await after("app/page.tsx", undefined)).toBe("skipped");
  expect(await after("c.css", "@theme { --color-ink: #eee }")).toBe("text-ink on bg-white");
  expect(
    await after(
      "app/layout.tsx",
      'export default (p) => <html><body className="bg-black">{p.children}</body></html>;',
    ),
  ).toBe("skipped");
});

test("a build warns of a finding once, and fails as long as it stands", async () => {
  const root = createProject({ "a.jsx": BAD });
  const project = new Project(root, { color: YELLOW });
  project.reload();
  const warningsAfter = async (text) => {
    write(root, { "a.jsx": text });
    return (await checkForBuild(project, { level: "warn" })).warnings;
  };
  expect(await warningsAfter(BAD)).toEqual([expect.stringContaining("a.jsx:1:20")]);
  expect(await warningsAfter(`\n${BAD}`)).toEqual([]);
  expect(await warningsAfter(`${BAD}<`)).toEqual([expect.stringContaining("could not be read")]);
  expect(await warningsAfter(`${BAD} <`)).toEqual([]);
  expect(await warningsAfter(`${BAD};\n${BAD}`)).toEqual([expect.stringContaining("a.jsx:2:20")]);
  expect((await checkForBuild(project, { level: "error" })).error).toContain("4 contrast findings");
  expect(await warningsAfter("")).toEqual([]);
  expect(await checkForBuild(project, { level: "error" })).toEqual({ warnings: [] });
  expect(await warningsAfter(BAD)).toHaveLength(1);
});

test("a project without Tailwind does not take class names for Tailwind's", async () => {
  const root = createProject(
    { "a.html": `${BAD}\n<p style="color: #fff; background: var(--color-primary)">A</p>` },
    [],
  );
  const { findings } = await new Checker({ root }).check(theme);
  expect(findings[0]).toMatchObject({ line: 2, suggestion: "color: var(--color-primary-foreground)" });
});

test("a long line is shown around the finding, without its control characters", async () => {
  const { findings } = await check({ "a.html": `${"<br>".repeat(99)}\u001b[2J${BAD}${"<br>".repeat(99)}` });
  const [, source, carets] = formatFindings({ findings, variables: [] })[0].split("\n").slice(1);
  expect(source.length).toBeLessThan(120);
  expect(source).not.toContain("\u001b");
  expect(source.slice(carets.indexOf("^"), carets.length)).toBe("text-white");
});

test("a Tailwind plugin may import a name from a JSON file, as in the app's build", async () => {
  const files = {
    "a.css": '@import "tailwindcss"; @plugin "./ui/plugin.ts";',
    "ui/package.json": '{ "version": "1" }',
    "ui/plugin.ts":
      'import { version } from "./package.json"; export default ({ addUtilities }) => addUtilities({ [".v" + version]: { color: "#ccc" } });',
    "a.html": '<p class="v1 bg-white">A</p>',
  };
  expect(verdict(await check(files, { config: null }))).toBe("v1 on bg-white");
});

test("a damaged source file or stylesheet is named, and the other pages are judged", async () => {
  const page = (sheet) => `<!doctype html><link rel="stylesheet" href="${sheet}"><p class="note">A</p>`;
  const files = {
    "a.html": page("a.css"),
    "a.css": ".note { color: #ccc }",
    "b.html": page("b.css"),
    "b.css": ".note {",
    "c.jsx": "<p",
  };
  const { findings, problems } = await check(files, { config: null, packages: [] });
  expect([findings, problems].map((list) => list.map(({ file }) => file).sort())).toEqual([
    ["a.css"],
    ["b.css", "c.jsx"],
  ]);
});

// Nothing is closed to root, or on Windows.
test.skipIf(!process.getuid?.())("a folder that cannot be read is a skip", async () => {
  const root = createProject({ "shut/a.html": "<p>A</p>" });
  chmodSync(join(root, "shut"), 0);
  const { skips } = await new Checker({ root }).check();
  chmodSync(join(root, "shut"), 0o700);
  expect(skips).toMatchObject([{ file: "shut", reason: "unread" }]);
});

test("an Angular template's bound classes are a skip", async () => {
  const report = await check(
    { "a.component.html": '<div class="bg-white"><p [ngClass]="tone">{{ a }}</p></div>' },
    { config: null },
  );
  expect(report).toMatchObject({ findings: [], skips: [{ reason: "class" }] });
});

test("a string that looks like a class and is no CSS costs nothing", async () => {
  const files = { "a.html": BAD, "a.js": `export default ["[note:don't]", "[a:b/*]", 'bg-["]'];` };
  expect(verdict(await check(files))).toBe("text-white on bg-white");
});

test("an app is found under a folder named test", async () => {
  const root = createProject({
    "test/app/index.html": '<body><div id="root"></div><script type="module" src="/main.tsx"></script>',
    "test/app/main.tsx": 'createRoot(root).render(<p className="text-gray-300">A</p>);',
    "test/app/a.css": '@import "tailwindcss";',
  });
  expect(verdict(await new Checker({ root: join(root, "test/app") }).check())).toBe(
    "text-gray-300 on the page",
  );
});

test.each([
  [
    { "a.html": BAD, "a.css": '@import "tailwindcss"; .a { @apply nope }' },
    "Nothing could be measured",
    "a.css",
  ],
  [{ "a.jsx": "<p" }, "Nothing could be measured", "a.jsx"],
  [{ "a.html": BAD, "hueproof-baseline.json/a": "" }, "hueproof-baseline.json", "hueproof-baseline.json"],
])("a build that asked to be stopped does not pass with %j", async (files, cause, file) => {
  const project = new Project(createProject(files), { color: YELLOW });
  project.reload();
  const { warnings, error } = await checkForBuild(project, { level: "warn" });
  expect([warnings.join(), error]).toEqual([expect.stringContaining(file), undefined]);
  expect((await checkForBuild(project, { level: "error" })).error).toContain(cause);
});

test("a theme that is confined to a widget paints the widget's sources", async () => {
  const files = { "a.html": '<p class="bg-primary text-white">A</p>' };
  expect(verdict(await check(files, { config: { selector: ".widget" } }))).toBe("text-white on bg-primary");
});

test("an unasked build checks a small app, and says once that it leaves a larger one", async () => {
  const root = createProject(Object.fromEntries(Array.from({ length: 49 }, (_, i) => [`${i}.ts`, ""])));
  const project = new Project(root, { color: YELLOW });
  project.reload();
  const warningsAfter = async (file) => {
    write(root, { [file]: BAD });
    return (await checkForBuild(project, { level: "auto" })).warnings;
  };
  expect(await warningsAfter("a.html")).toEqual([expect.stringContaining("a.html:1")]);
  expect(await warningsAfter("b.html")).toEqual([expect.stringContaining("has 51 source files")]);
  expect(await warningsAfter("c.html")).toEqual([]);
});

test("a plan is checked before it is written, and each text's verdict can be compared", async () => {
  const html =
    '<link rel="stylesheet" href="a.css"><p class="bg-white text-ink">A</p>\n<p class="bg-[url(a)]">B</p>';
  const root = createProject({ "a.html": html, "a.css": '@import "tailwindcss";' });
  const checker = new Checker({ root });
  const verdictsWith = async (drafts) => {
    await checker.check(undefined, {
      drafts: Object.entries(drafts).map(([name, text]) => [join(root, name), text]),
    });
    return checker.verdicts().map(({ line, mode, verdict }) => `${line} ${mode} ${verdict}`);
  };
  expect(await verdictsWith({})).toEqual(["1 light passes", "2 light skipped"]);
  const plan = {
    "a.css": '@import "tailwindcss"; @import "./b.css";',
    "b.css": "@theme { --color-ink: #eee }",
  };
  expect(await verdictsWith(plan)).toEqual(["1 light fails", "2 light skipped"]);
  expect(await verdictsWith({})).toEqual(["1 light passes", "2 light skipped"]);
});

test.each(["tsconfig.json", "package.json"])(
  "a damaged %s is named, and the page is judged",
  async (file) => {
    const files = {
      [file]: '{\n  "a": 1\n  "b": 2\n}',
      "index.html": '<!doctype html><p style="color: #ccc">A</p>',
    };
    const { findings, problems } = await check(files, { config: null, packages: [] });
    expect(findings.map(({ file }) => file)).toEqual(["index.html"]);
    expect(problems).toEqual([{ file, message: expect.stringContaining("line 3"), isPartial: true }]);
  },
);
