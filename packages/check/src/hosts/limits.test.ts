// What happens at the limits: text past one is a skip, and advice that runs out says so.
import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { check, createProject } from "../../test/project";
import { applyBaseline, writeBaseline } from "../reporters/baseline";
import { formatFindings } from "../reporters/text";
import { Checker } from "./checker";

const range = (length) => Array.from({ length }, (_, i) => i);
const inApp = (markup, head = "") =>
  check(
    { "a.jsx": `${head}; export default (p) => <main className="bg-white text-black">${markup}</main>;` },
    { config: null },
  );
const limitsOf = ({ skips }) => skips.flatMap(({ reason, detail }) => (reason === "limit" ? detail : []));

test("of a long list the odd item is read, and the rest is a skip", async () => {
  const rows = range(200).map((i) => ({ name: `Row ${i}`, tone: i === 190 ? "text-gray-300" : "" }));
  const report = await inApp(
    `{${JSON.stringify(rows)}.map((row) => <p className={row.tone}>{row.name}</p>)}`,
  );
  expect(report.findings).toHaveLength(1);
  expect(limitsOf(report)).toEqual(["3 of a list's 200 items are read"]);
});

test("an element with too many situations is a skip too", async () => {
  const opening = range(8).map((i) => `<div className={p.on${i} && "bg-black/${i + 1}"}>`);
  expect(limitsOf(await inApp(`${opening.join("")}A${"</div>".repeat(8)}`))).toEqual([
    expect.stringContaining("situations"),
  ]);
});

test("a component that is inside itself without end is a skip", async () => {
  const report = await inApp("<Deep n={0} />", "const Deep = ({ n }) => <div>A<Deep n={n + 1} /></div>");
  expect(limitsOf(report)).toEqual([expect.stringContaining("inside itself")]);
});

test("with 100 named themes, each is judged", async () => {
  const colors = range(100).map((i) => [`t${i}`, { color: i === 99 ? "#ffe629" : `hsl(${i * 3} 80% 15%)` }]);
  const config = { color: "#0c1445", themes: Object.fromEntries(colors) };
  const root = createProject({ "a.html": '<p class="bg-primary text-white">A</p>' });
  expect(await new Checker({ root, modes: ["light"] }).check(createTheme(config))).toMatchObject({
    findings: [{ theme: "t99", mode: "light", suggestion: "text-primary-foreground" }],
    skipped: 0,
  });
});

const PALE = {
  "a.html": range(6)
    .map((i) => `<p class="bg-white text-gray-300">${i}</p>`)
    .join("\n"),
};

test("advice stops at its budget, and the report says so", async () => {
  const report = await new Checker({ root: createProject(PALE), adviceBudget: 1 }).check();
  expect(report.findings.map(({ suggestion, isUnadvised }) => suggestion ?? isUnadvised)).toEqual([
    "text-gray-500",
    ...Array(5).fill(true),
  ]);
  expect(report.notes).toEqual([expect.stringContaining("budget for advice")]);
  expect(formatFindings(report).join()).not.toContain("No class passes");
});

test("what the baseline hides gets no advice, and is hidden whatever advice it had", async () => {
  const faded = '<div class="bg-white opacity-40">\n<p class="text-gray-700">A</p></div>';
  const root = createProject({ ...PALE, "b.html": faded });
  const theme = createTheme("navy");
  writeBaseline(await new Checker({ root }).check(theme), root, false);
  const drafts = [[`${root}/c.html`, '<p class="bg-white text-red-300">A</p>']];
  const report = await new Checker({ root, advises: "new" }).check(theme, { drafts });
  expect(new Set(report.findings.flatMap(({ file, suggestion }) => (suggestion ? file : [])))).toEqual(
    new Set(["c.html"]),
  );
  expect(new Set(applyBaseline(report, root).findings.map(({ file }) => file))).toEqual(new Set(["c.html"]));
});

test("a file is one file however a bundler spells its path", async () => {
  const root = createProject({ "src/a.html": '<p class="bg-white text-white">A</p>' });
  // As `C:/app/src` is to `C:\app\src` on Windows, this is another string for the same place.
  const respelled = [`${root}//src/./a.html`];
  const checker = new Checker({ root });
  for (const options of [{ more: respelled }, { changed: respelled }, { only: respelled }])
    expect(await checker.check(undefined, options)).toMatchObject({
      findings: [{ file: "src/a.html" }],
      checked: 1,
    });
});
