import { expect, test } from "vitest";
import { check, verdict } from "../../test/project";

const site = (files) =>
  check(
    {
      "package.json": '{ "dependencies": { "astro": "*" } }',
      "src/a.css": ".post a { color: #f9c } .post code { color: #eee }",
      "src/Post.astro":
        '---\nimport "./a.css";\n---\n<html><body><div class="post"><slot /></div></body></html>',
      ...files,
    },
    { config: null, packages: [] },
  );
const page = (head) => `---\nimport Post from "../Post.astro";\n${head}\n---\n<Post><Content /></Post>`;
const TEXT = "# Title\n\nSome *words*, and [a link](/a).\n";
const PALE = "color: #f9c on the page";

test("imported Markdown is judged where it is shown, and its text has its own place", async () => {
  const report = await site({
    "src/pages/a.astro": page('import { Content } from "../a.md";'),
    "src/a.md": TEXT,
  });
  expect(report).toMatchObject({
    findings: [{ file: "src/a.css", elements: [{ file: "src/a.md", line: 3, column: 20 }] }],
    checked: 4,
    skipped: 0,
  });
});

test.each([
  ["a page in its layout", { "src/pages/a.md": `---\nlayout: ../Post.astro\n---\n${TEXT}` }, PALE],
  ["a page with no layout", { "src/pages/a.md": "Words" }, "passes"],
  [
    "a page whose layout is missing",
    { "src/pages/a.md": "---\nlayout: ./gone.astro\n---\nWords" },
    "skipped",
  ],
  [
    "a block of code, which is highlighted",
    { "src/pages/a.md": "---\nlayout: ../Post.astro\n---\n```\na\n```" },
    "skipped",
  ],
  [
    "the entries of the collection that a page reads",
    {
      "src/pages/[id].astro": page(
        'import { getCollection, render } from "astro:content"; getCollection("blog"); const { Content } = await render(Astro.props.post);',
      ),
      "src/content/blog/a.md": TEXT,
      "src/content/notes/a.md": "`code`",
    },
    PALE,
  ],
])("%s", async (_, files, expected) => expect(verdict(await site(files))).toBe(expected));

test("a file that no page shows is one skip", async () => {
  expect((await site({ "src/a.md": TEXT })).skips).toMatchObject([{ file: "src/a.md", reason: "unused" }]);
});

test("HTML in Markdown has its classes where they are written", async () => {
  const { findings } = await check({
    "package.json": '{ "dependencies": { "astro": "*" } }',
    "src/pages/a.md": 'A\n\nSee <b class="bg-white text-gray-300">this</b>',
  });
  expect(findings[0]).toMatchObject({ file: "src/pages/a.md", line: 3, column: 24 });
});
