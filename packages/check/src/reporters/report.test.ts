import { readFileSync } from "node:fs";
import { join } from "node:path";
import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { check, createProject, write } from "../../test/project";
import {
  applyBaseline,
  BASELINE_FILE,
  Checker,
  formatBriefly,
  formatFindings,
  formatSummary,
  toGithub,
  toSarif,
  writeBaseline,
} from "..";
import { formatWorst } from "./text";

const BAD = '<p class="bg-white text-gray-300">A</p>';
const run = (root, options) => new Checker({ root }).check(undefined, options);
const newLines = async (root) => applyBaseline(await run(root), root).findings.map(({ line }) => line);

describe("the baseline", () => {
  // Never regenerate this fixture: a new format gets one of its own.
  const V1 = readFileSync(join(import.meta.dirname, "fixtures/baseline-v1.txt"), "utf8");

  test("of format version 1 is what is written, and is read however it was saved", async () => {
    const root = createProject({ "a.html": BAD });
    writeBaseline(await run(root), root, false);
    expect(readFileSync(join(root, BASELINE_FILE), "utf8")).toBe(V1);
    for (const saved of [`\uFEFF${V1.replaceAll("\n", "\r\n")}`, Buffer.from(`\uFEFF${V1}`, "utf16le")]) {
      write(root, { [BASELINE_FILE]: saved });
      expect(await newLines(root)).toEqual([]);
    }
  });

  test.each([
    [`\n\n<div>\n    ${BAD}</div>`, []],
    [BAD.replace(">A", ' id="edited">B'), []],
    [`${BAD.replace("A", "New")}\n${BAD}`, [1]],
    [`${BAD}\n${BAD}`, [2]],
    [BAD.replace("300", "200"), [1]],
  ])("leaves of %j the lines %j", async (html, lines) => {
    expect(await newLines(createProject({ "a.html": html, [BASELINE_FILE]: V1 }))).toEqual(lines);
  });

  test("keeps other files' findings when only some are checked", async () => {
    const root = createProject({ "a.html": BAD, "b.html": BAD, "c.html": BAD, [BASELINE_FILE]: V1 });
    writeBaseline(await run(root, { only: [join(root, "b.html")] }), root, true);
    expect(applyBaseline(await run(root), root)).toMatchObject({
      findings: [{ file: "c.html" }],
      baselined: 2,
    });
  });

  test("keeps the findings of a file that cannot be read just now", async () => {
    const root = createProject({ "a.jsx": BAD, "b.html": BAD });
    writeBaseline(await run(root), root, false);
    write(root, { "a.jsx": `${BAD}<` });
    writeBaseline(await run(root), root, false);
    write(root, { "a.jsx": BAD });
    expect(await newLines(root)).toEqual([]);
  });

  test.each([
    ["", "it is not JSON"],
    [`<<<<<<< HEAD\n${V1}`, "merge conflict"],
    ["[]", "no format version"],
    ['{ "version": 1, "files": { "a.html": 3 } }', "list of files"],
    ['{ "version": 2 }', "format version 2, and this hueproof reads 1. Upgrade"],
  ])("%j is refused, and not overwritten", async (text, cause) => {
    const root = createProject({ "a.html": BAD, [BASELINE_FILE]: text });
    const report = await run(root);
    expect(() => applyBaseline(report, root)).toThrow(cause);
    expect(() => writeBaseline(report, root, false)).toThrow(cause);
    expect(readFileSync(join(root, BASELINE_FILE), "utf8")).toBe(text);
  });
});

test(".hueproofignore silences a file, whose components still paint", async () => {
  const { findings, checked } = await check(
    {
      ".hueproofignore": "\uFEFFvendor/\r\n",
      "vendor/card.tsx": `export const Card = (p) => <div className="bg-white">${BAD}{p.children}</div>;`,
      "a.tsx": 'import { Card } from "./vendor/card"; <Card><b className="text-white">A</b></Card>;',
    },
    { config: null },
  );
  expect({ findings, checked }).toMatchObject({ findings: [{ file: "a.tsx" }], checked: 1 });
});

test("one value is suggested for a variable behind many findings, and it is near the least that will do", async () => {
  const css = (value) =>
    `@import "tailwindcss";\n@theme inline { --color-muted: hsl(var(--muted)) }\n:root {\n  --muted: ${value};\n}`;
  const html = ["white", "gray-50", "gray-100"]
    .map((name) => `<p class="bg-${name} text-muted">A</p>`)
    .join("\n");
  const report = await check({ "a.css": css("220 10% 60%"), "a.html": html }, { config: null });
  expect(report.variables).toMatchObject([{ file: "a.css", line: 4, name: "--muted" }]);
  const [{ value }] = report.variables;
  expect(Color.contrastWCAG21(`hsl(${value})`, "#f3f4f6")).toSatisfy((ratio) => ratio > 4.5 && ratio < 4.7);
  expect(formatFindings(report)[0]).toContain(`Set --muted: ${value} at a.css:4:3`);
  expect((await check({ "a.css": css(value), "a.html": html }, { config: null })).findings).toEqual([]);
});

test("the pair in the most places comes first, and a build prints the worst few", async () => {
  const steps = [100, 200, 300, 400, 400, 400, 400].map((step) => `text-gray-${step}`);
  const html = [...steps, "text-red-300", "text-sky-300"]
    .map((name) => `<p class="bg-white ${name}">A</p>`)
    .join("\n");
  const report = await check({ "a.html": html }, { config: null });
  expect(
    formatFindings(report)
      .map((group) => /text-\w+-\d+/.exec(group)[0])
      .slice(0, 2),
  ).toEqual(["text-gray-400", "text-gray-100"]);
  const worst = formatWorst(report);
  expect(worst).toHaveLength(6);
  expect(worst.at(-1)).toContain("9 contrast findings in all, of 6 color pairs");
});

test("nothing measured does not read as a pass", async () => {
  expect(formatSummary(await check({ "a.html": "<p>A</p>" }))).toMatch(/^Nothing could be measured/);
});

test("a file's name and text cannot add to an annotation", async () => {
  const report = await check(
    { "a,b:\n::stop%.html": '<p class="bg-white" style="color: rgb(100%\n100% 100%)">A</p>' },
    { config: null },
  );
  const [line] = toGithub(report, "web");
  expect(line).toMatch(
    /^::error file=web\/a%2Cb%3A%0A%3A%3Astop%25\.html,line=1,[^\n:]*::[^\n]*100%25 100%25/,
  );
});

test("an escape character in a file's name is escaped in an annotation", async () => {
  const [line] = toGithub(await check({ "a\u001b[2J.html": BAD }, { config: null }), "");
  expect(line).toContain("file=a%1B[2J.html");
});

test("SARIF has what GitHub's code scanning shows: a line hash, help, and links to related places", async () => {
  const report = await check(
    { "a.html": '<div class="bg-white"><p class="text-gray-300">A</p></div>' },
    { config: null },
  );
  const [{ tool, results }] = JSON.parse(toSarif(report, "1", "")).runs;
  expect(tool.driver.rules).toMatchObject([{ id: "contrast", help: { text: expect.any(String) } }]);
  expect(results).toMatchObject([
    {
      message: { text: expect.stringContaining("[The other color](0)") },
      relatedLocations: [{ id: 0 }],
      partialFingerprints: { primaryLocationLineHash: expect.any(String) },
    },
  ]);
});

test("a long report leads with its causes, fits two screens, and says how to see the rest", async () => {
  const short = await check({ "a.html": BAD }, { config: null });
  expect(formatBriefly(short)).toEqual(formatFindings(short));
  const long = await check(
    { "a.html": `${`${BAD}\n`.repeat(110)}${BAD.replace("300", "200")}` },
    { config: null },
  );
  const lines = formatBriefly(long).join("\n").split("\n");
  expect(lines.slice(0, 2)).toEqual([
    "2 causes behind 111 of the 111 contrast findings:",
    "   110  text-gray-300, in a.html: most often mended by text-gray-500",
  ]);
  expect([lines.length < 30, lines.at(-1)]).toEqual([true, expect.stringContaining("--all")]);
});
