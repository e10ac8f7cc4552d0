import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { inScheme, readStylesheets, substitute } from ".";

test("imports are followed once, in the order of the cascade, through aliases and packages", () => {
  const { root } = makeFolder({
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "paths": { "#theme": ["./b.css"] } } }',
    "a.css": `/* @import "gone.css"; */ @import url(c.css) layer(base); @import "hueproof/theme.css";
      @import "https://example.com/a.css"; @import 'ui'; a::after { content: '@import "gone.css";' }`,
    "b.css": '@import "./a.css";',
    "c.css": '@import "#theme" print;',
    "node_modules/ui/package.json": '{ "main": "index.js", "style": "ui.css" }',
    "node_modules/ui/ui.css": "",
  });
  const sheets = readStylesheets(join(root, "a.css"));
  expect(
    sheets.map((one) => [relative(root, one.file), one.isInstalled, ...one.conditions, ...one.missing]),
  ).toEqual([
    ["b.css", false, "layer(base)", "print"],
    ["c.css", false, "layer(base)"],
    [join("node_modules/ui/ui.css"), true],
    ["a.css", false, "https://example.com/a.css"],
  ]);
});

test.each([
  ["rgb(var(--a) / var(--unset, 50%))", "rgb(1 2 3 / 50%)"],
  ["var(--unset, var(--unset, red))", "red"],
  ["var(--unset)", null],
  ["var(--unknown, red)", undefined],
])("%s comes to %s", (value, result) => {
  expect(substitute(value, (name) => ({ "--a": "1 2 3", "--unset": null })[name])).toBe(result);
});

test("light-dark() gives one side, at any depth", () => {
  const value = "color-mix(in srgb, light-dark(rgb(0, 0, 0), light-dark(red, blue)), white)";
  expect([false, true].map((isDark) => inScheme(value, isDark))).toEqual([
    "color-mix(in srgb, rgb(0, 0, 0), white)",
    "color-mix(in srgb, blue, white)",
  ]);
});
