import { expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { Project } from "./project";

const open = (extension, text) =>
  new Project(makeFolder({ [`hueproof.config.${extension}`]: text }).root).current();
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

test.each([
  "vars:\n  shadow: 0 1px 2px #0003",
  "vars:\n  shadow: 0 0 #000000, 0 1px red",
  "themes:\n  sea:\n    rules:\n      p:\n        border: 1px solid #ccc",
])("a color that YAML would drop from %j is an error", (text) => {
  expect(() => open("yaml", `color: navy\n${text}`)).toThrow(/line \d, column \d+: .*in quotes/);
});

test("a comment stays one", () => {
  const { output } = open("yaml", 'color: navy #000080\nvars:\n  a: 4px # add more\n  b: "0 #0003" #fff');
  expect(output.vars).toEqual({ a: "4px", b: "0 #0003" });
});

test("0xAARRGGBB is read from YAML", () => {
  expect(open("yaml", "color: 0xFF6750A4").light.brand).toBe("#6750a4");
});

test("an anchor serves any number of themes, as a value and in a merge", () => {
  const themes = lines(120, (i) => `  t${i}: { color: *navy }`);
  const theme = open(
    "yaml",
    `color: &navy navy\nthemes:\n${themes}\n  a: &a { color: red, contrast: AA }\n  b: { color: teal, <<: *a }`,
  );
  expect(theme.themes.t119.light.brand).toBe("#000080");
  expect(theme.themes.b.config).toMatchObject({ color: "teal", contrast: { text: "AA" } });
});

test.each([
  ["yaml", "nests at most 64 deep", `color: ${"[".repeat(100_000)}`],
  ["yaml", "nests at most 64 deep", "- ".repeat(50_000)],
  ["yaml", "nests at most 64 deep", `a0: &a0 []\n${lines(99, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`],
  ["json", "nests at most 64 deep", `{"color":${"[".repeat(50_000)}${"]".repeat(50_000)}}`],
  ["mjs", "nests at most 64 deep", "export default Array(1e5).fill().reduce((dark) => ({ dark }), {})"],
  ["yaml", "*all stands inside", "&all\ncolor: red\npresets: [*all]"],
  ["yaml", "1,000,000 values", `a0: &a0 []\n${lines(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`],
])("a %s file past a limit is refused: %s", (extension, words, text) => {
  expect(() => open(extension, text)).toThrow(words);
});

test("too many tokens in all are refused, whichever themes hold them", () => {
  const many = (count, value) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, value]));
  const large = JSON.stringify({ colors: many(55, "red"), tokens: many(2850, "red") });
  const names = lines(1000, (i) => `  t${i}: *each`);
  for (const text of [`presets: [${large}, &each {}]`, `themes:\n  first: &each ${large}`]) {
    const themes = text.startsWith("themes") ? names.replace(/^.*\n/, "") : `themes:\n${names}`;
    expect(() => open("yaml", `color: red\n${text}\n${themes}`)).toThrow(
      /at most (750,000 tokens|1,000,000 values)/,
    );
  }
});
