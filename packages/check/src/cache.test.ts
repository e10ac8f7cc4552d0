import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { createProject, write, YELLOW } from "../test/project";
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
