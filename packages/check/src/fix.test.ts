import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../test/project";
import { Checker, fix } from ".";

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
