import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, write } from "../../test/project";
import { Checker, fix, toSarif } from "..";

async function fixed(files, name = Object.keys(files)[0]) {
  const root = createProject(files);
  await fix(new Checker({ root }), undefined, {});
  const bytes = readFileSync(join(root, name));
  const [, again] = await fix(new Checker({ root }), undefined, {});
  expect(again).toEqual([]);
  return bytes;
}

const page = (color) =>
  `<!-- é text-gray-400 -->\n<p class="bg-white  ${color}">text-gray-400</p>\r\n<p class='bg-white ${color}'>A</p>`;

test.each(
  Object.entries({
    "UTF-8 with mixed line ends": (text) => Buffer.from(text),
    "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
    "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "a legacy code page": (text) => Buffer.from(text, "latin1"),
  }),
)("only the class changes, in %s", async (_, encode) => {
  expect(await fixed({ "a.html": encode(page("text-gray-400")) })).toEqual(encode(page("text-gray-500")));
});

const NOTE = 'export const Note = () => <p className="text-gray-400">A</p>;';
const uses = (...wrappers) =>
  `import { Note } from "./note"; import { Kit } from "kit"; <>${wrappers.map((tag) => `<${tag}><Note /></${tag.split(" ")[0]}>`).join("")}</>;`;

test("a shared class is changed only if that is safe wherever it is used", async () => {
  const inside = (...wrappers) => fixed({ "note.tsx": NOTE, "a.tsx": uses(...wrappers) }).then(String);
  const white = 'div className="bg-white"';
  expect(await inside(white)).toContain("text-gray-500");
  expect(await inside(white, 'div className="bg-gray-900"')).toContain('"text-gray-400"');
  expect(await inside(white, "Kit")).toContain('"text-gray-400"');
});

test("a class that fails in one mode keeps its color in the other", async () => {
  const html = (names) => `<p class="bg-white dark:bg-gray-900 ${names}">A</p>`;
  expect(`${await fixed({ "a.html": html("text-green-600") })}`).toBe(
    html("text-green-700 dark:text-green-600"),
  );
});

test.each([
  ["a.html", '<div class="bg-white dark:bg-gray-900"><p class=text-green-600>A</p></div>'],
  ["a.svelte", '<p class="bg-white dark:bg-gray-900" class:text-green-600={on}>A</p>'],
  ["a.tsx", `<p className={\`bg-white text-gray-\${"400"}\`} title="text-gray-400">A</p>`],
])("what cannot be written in place is left, in %s", async (name, source) => {
  expect(`${await fixed({ [name]: source })}`).toBe(source);
});

const html = (body) => ({ "index.html": `<!doctype html><html><body>${body}</body></html>` });
const next = (page, more = {}) => ({
  "app/page.tsx": page,
  "app/layout.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  ...more,
});
const onWhite = (markup) => `export default () => <main className="bg-white">${markup}</main>;`;
const FAINT = '<p className="text-gray-400">A</p>';
const TOKENS = '@import "tailwindcss"; @theme { --color-soft: #999; --color-link: #3b82f6 }';

test.each([
  [
    "a page whose layout has a script beside it",
    {
      "src/routes/+page.svelte": '<p class="text-white">A</p><p class="text-gray-800">B</p>',
      "src/routes/+layout.svelte": '<div class="bg-black"><slot /></div>',
      "src/app.html": "<body>%sveltekit.body%</body>",
      "src/routes/+layout.ts": "export const prerender = true;",
    },
    "reversal",
  ],
  ["light text that would turn dark", html('<p class="text-white">A</p>'), "reversal"],
  ["a gray token", { ...html('<p class="text-soft">A</p>'), "a.css": TOKENS }, "token"],
  ["a token with a hue", { ...html('<p class="text-link">A</p>'), "a.css": TOKENS }, "token"],
  [
    "a script's selector",
    html('<p class="text-gray-400">A</p><script>document.querySelector("p.text-gray-400")</script>'),
    "mention",
  ],
  [
    "a stylesheet's selector",
    {
      ...html('<p class="hover:text-gray-400">A</p>'),
      "a.css": '@import "tailwindcss"; .hover\\:text-gray-400 { margin: 0 }',
    },
    "mention",
  ],
  [
    "a class that a script takes off",
    {
      ...html('<p class="text-gray-400">A</p>'),
      "tabs.js": 'const IDLE = ["text-gray-400"]; tab.classList.remove(...IDLE);',
    },
    "mention",
  ],
  [
    "a class that a script replaces",
    html(`<p class="text-gray-400">A</p><script>p.classList.replace("text-gray-400", "text-black")</script>`),
    "mention",
  ],
  ...[
    'const labels = { "text-gray-400": "Draft" };',
    'const isIdle = (one) => one === "text-gray-400";',
    'switch (tone) { case "text-gray-400": }',
    'type Tone = "text-black" | "text-gray-400";',
    'const labels = new Map([["text-gray-400", "Draft"]]);',
  ].map((code) => [
    code,
    next(`const tone = "text-gray-400"; ${code} ${onWhite("<p className={tone}>A</p>")}`),
    "mention",
  ]),
  [
    "a placeholder that would look like a value",
    html('<input placeholder="A" class="text-gray-500 placeholder:text-gray-400">'),
    "distinction",
  ],
  [
    "muted text inside body text",
    html('<p class="text-gray-500">A <i class="text-gray-400">B</i></p>'),
    "distinction",
  ],
  [
    "muted text beside body text",
    html('<p class="text-gray-500">A</p><p class="text-gray-400">B</p>'),
    "distinction",
  ],
  [
    "an idle tab that would look like the open one",
    next(onWhite('<p className={useOpen() ? "text-gray-500" : "text-gray-400"}>A</p>')),
    "distinction",
  ],
  [
    "a border that is written elsewhere",
    next(
      `const EDGE = "border border-green-600"; ${onWhite('<a className={EDGE + " bg-green-600 text-white"}>A</a>')}`,
    ),
    "border",
  ],
])("%s is left, with the reason", async (_, files, reason) => {
  const root = createProject(files);
  const [report, made] = await fix(new Checker({ root }), undefined, {});
  expect(made).toEqual([]);
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(root, name), "utf8")).toBe(text);
  expect([...new Set(report.findings.map(({ withheld }) => withheld))]).toEqual([reason]);
  expect(toSarif(report, "1", "")).not.toContain('"fixes"');
});

test.each([
  ["text-gray-400", "text-gray-500"],
  ["bg-white text-white", "bg-white text-black"],
  ["text-gray-400 hover:text-gray-500", "text-gray-500 hover:text-gray-600"],
  ["text-gray-400 hover:text-gray-900", "text-gray-500 hover:text-gray-900"],
  ["border border-green-600 text-green-600", "border border-green-700 text-green-700"],
  [
    "border border-green-600 bg-green-600 text-white hover:border-green-700 hover:bg-green-700 active:bg-green-800",
    "border border-green-700 bg-green-700 text-white hover:border-green-800 hover:bg-green-800 active:bg-green-900",
  ],
  ["text-gray-900 placeholder-gray-400", "text-gray-900 placeholder-gray-500"],
])("in a plain document, %s becomes %s", async (before, after) => {
  const input = (names) => html(`<input placeholder="A" class="${names}">`);
  expect(`${await fixed(input(before))}`).toBe(input(after)["index.html"]);
});

test("a key elsewhere, or a script that only adds it, does not hold back an attribute's class", async () => {
  const files = next(onWhite(FAINT), {
    "labels.ts": 'export default { "text-gray-400": "Draft" }; p.classList.add("text-gray-400");',
  });
  expect(`${await fixed(files)}`).toContain("text-gray-500");
});

test("a component's faint text is darkened by its caller, whose background stays", async () => {
  const page = 'import { Hint } from "../hint"; export default () => <Hint className="bg-gray-50">A</Hint>;';
  const hint =
    'export const Hint = (p) => <p data-empty={useEmpty()} className={"data-empty:text-slate-400 " + p.className}>{p.children}</p>;';
  expect(`${await fixed(next(page, { "hint.tsx": hint }))}`).toContain(
    '"bg-gray-50 data-empty:text-slate-500"',
  );
});

test("SARIF offers no fix that would put two classes in one of Svelte's directives", async () => {
  const root = createProject({
    "a.svelte": '<p class="bg-white dark:bg-gray-900" class:text-green-600={on}>A</p>',
  });
  const report = await new Checker({ root }).check();
  expect(report.findings[0].suggestion).toContain(" ");
  expect(toSarif(report, "1", "")).not.toContain('"fixes"');
});

test("a file that is reached by two paths is edited once", async () => {
  const root = createProject({ "app/note.tsx": onWhite(FAINT), "app/a.tsx": 'import "./note";' });
  symlinkSync(join(root, "app"), join(root, "link"), "junction");
  symlinkSync(join(root, "app/note.tsx"), join(root, "app/copy.tsx"));
  const [report, made] = await fix(new Checker({ root: join(root, "link") }), undefined, {});
  expect([report.findings, made.map(({ file }) => file)]).toEqual([[], ["note.tsx"]]);
  expect(readFileSync(join(root, "app/note.tsx"), "utf8")).toBe(onWhite(FAINT).replace("400", "500"));
});

test("if one file cannot be changed, none is", async () => {
  const root = createProject({ "a.tsx": onWhite(FAINT), "b.tsx": onWhite(FAINT) });
  let rounds = 0;
  const onProgress = (step, done) => {
    if (step === "Reading files" && !done && ++rounds === 2) write(root, { "b.tsx": "// saved meanwhile" });
  };
  await expect(fix(new Checker({ root, onProgress }), undefined, {})).rejects.toThrow("b.tsx");
  expect(readFileSync(join(root, "a.tsx"), "utf8")).toBe(onWhite(FAINT));
});

test("text on a bare page is fixed only if the page's whole route was found", async () => {
  const page = `export default () => ${FAINT};`;
  expect(`${await fixed(next(page))}`).toContain("text-gray-500");
  expect(`${await fixed({ "src/pages/a.tsx": page })}`).toBe(page);
});
