import { parseJson, parseYaml, settleNumbers } from "@hueproof/project";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { setIn } from "../changes";
import { editConfig } from "./edit";

const RED = { color: "#f00" };
const BLUE = { color: "#00f" };

describe("a script", () => {
  test.each([
    'export default { color: "#f00" };',
    "// Ours\nexport default defineConfig({\n\tcolor: '#f00', // the logo\n});\n",
    'export default ({ "color": "#f00" as const } satisfies Config);',
    'const config: Config = defineConfig({ color: "#f00" });\nexport type C = typeof config;\nexport default config;',
    'const theme = { color: "#f00" };\nexport { theme as default };',
    'module.exports = hueproof.defineConfig({ color: /* ü😀 */ "#f00" });',
    'export default { ...base, color: "#f00", vars: compute() };',
    'export default { color: "#123", color: "#f00" };',
  ])("changes in one value only: %s", (text) => {
    expect(editConfig(text, "script", RED, BLUE)).toBe(text.replace("#f00", "#00f"));
  });

  test.each([
    "export default { color: brand };",
    "export default { color };",
    'export default { color: darken("#f00") };',
    'export default { color: "#" + "f00" };',
    'export default { color: "#123", ...base };',
    'export default { color: "#123", [key]: "#f00" };',
    "export default { ...base };",
    'export default { get color() { return "#f00"; } };',
    'export default makeTheme({ color: "#f00" });',
    'export { default } from "./brand";',
    'const config = { color: "#123" };\nconfig.color = "#f00";\nexport default config;',
    'module.exports = { color: "#123" };\nmodule.exports.color = "#f00";',
  ])("refuses a value that is not its own literal: %s", (text) => {
    expect(() => editConfig(text, "script", RED, BLUE)).toThrow("color is computed or imported");
  });

  test("refuses to remove a key that a spread might then set", () => {
    const text = 'export default { ...base, label: "dark" };';
    expect(() => editConfig(text, "script", { ...RED, label: "dark" }, RED)).toThrow("label is computed");
  });

  test("adds in the file's own manner, after the last line's comment", () => {
    const text = "export default {\r\n\tcolor: '#f00' // a, b\r\n};\r\n";
    expect(editConfig(text, "script", RED, { ...RED, colors: { "my-cta": "#0f0" } })).toBe(
      "export default {\r\n\tcolor: '#f00', // a, b\r\n\tcolors: { 'my-cta': '#0f0' }\r\n};\r\n",
    );
  });

  test("renames a role where it stands, and edits a list around what is imported", () => {
    const text =
      'export default {\n  colors: {\n    cta: "#0f0", // buy\n    x: "#111",\n  },\n  presets: [ours, "muted"],\n};';
    const before = { colors: { cta: "#0f0", x: "#111" }, presets: [RED, "muted"] };
    const after = { colors: { buy: "#0f0", x: "#111" }, presets: [RED] };
    expect(editConfig(text, "script", before, after)).toBe(
      text.replace("cta", "buy").replace(', "muted"', ""),
    );
  });

  test("keeps the comments beside a key that it removes", () => {
    const text = 'export default {\n  color: "#f00",\n  // Why\n  tint: 0, // gray\n  label: "dark",\n};';
    expect(editConfig(text, "script", { ...RED, tint: 0, label: "dark" }, RED)).toBe(
      'export default {\n  color: "#f00",\n  // Why\n  // gray\n};',
    );
  });
});

describe("the comments inside a value outlive it", () => {
  const before = { ...RED, colors: { cta: "//#0f0" }, contrast: { text: 7, label: 4.5 } };
  const after = { ...RED, contrast: "AA" };

  test.each([
    [
      "script",
      'export default {\n  color: "#f00",\n  colors: {\n    // Sales\n    cta: "//#0f0", /* buy */\n  },\n  contrast: {\n    text: 7, // legal\n    label: 4.5,\n  },\n};',
      'export default {\n  color: "#f00",\n  // Sales\n  /* buy */\n  // legal\n  contrast: "AA",\n};',
    ],
    [
      "json",
      '{ "colors": { /* Sales */ "cta": "//#0f0" }, "contrast": { "text": 7, // legal\r\n"label": 4.5 }, "color": "#f00" }',
      '{ /* Sales */ // legal\r\n"contrast": "AA", "color": "#f00" }',
    ],
    [
      "yaml",
      'color: #f00\ncolors: # Roles\n  # Sales\n  cta: "//#0f0" # buy\ncontrast:\n  text: 7 # legal\n  label: 4.5\n',
      "color: #f00\n# Roles\n# Sales\n# buy\n# legal\ncontrast: AA\n",
    ],
  ] as const)("in %s", (language, text, expected) => {
    expect(editConfig(text, language, before, after)).toBe(expected);
  });
});

describe("YAML", () => {
  test.each([
    ["color: #f00 # logo\ntint: 0\n", 'color: "#00f" # logo\ntint: 0\n'],
    ["color:   #f00\r\n", 'color:   "#00f"\r\n'],
    ["color: '#f00'\n", "color: '#00f'\n"],
    ["---\ncolor: >-\n  #f00\ntint: 0", '---\ncolor: "#00f"\ntint: 0'],
    ['{ color: "#f00" }', '{ color: "#00f" }'],
  ])("changes %j", (text, expected) => {
    expect(editConfig(text, "yaml", RED, BLUE)).toBe(expected);
  });

  test("adds a block with the file's indentation", () => {
    const text = "color: #f00\ndark:\n    tint: 0 # gray\n\n# End\n";
    const before = { ...RED, dark: { tint: 0 } };
    expect(editConfig(text, "yaml", before, { ...before, colors: { cta: "123e45" } })).toBe(
      'color: #f00\ndark:\n    tint: 0 # gray\ncolors:\n    cta: "123e45"\n\n# End\n',
    );
  });

  test.each(['color: &brand "#f00"\nx: *brand', 'x: &brand "#f00"\ncolor: *brand'])("refuses %j", (text) => {
    expect(() => editConfig(text, "yaml", RED, BLUE)).toThrow("color is computed");
  });
});

describe("any edits to any layout read back as they were made", () => {
  const key = fc.constantFrom("a", "b", "c-d", "no", "e1");
  const scalar = fc.oneof(
    fc.constantFrom("#f00", "it's", 'a "b"', "é: x", "true", "word", false),
    fc.integer({ min: -9, max: 9 }),
  );
  const value = fc.oneof(
    scalar,
    fc.array(scalar, { maxLength: 4 }),
    fc.dictionary(key, scalar),
    fc.array(fc.dictionary(key, scalar), { maxLength: 2 }),
  );
  const configs = fc.dictionary(key, fc.oneof(value, fc.dictionary(key, value)), { minKeys: 1 });
  const edits = fc.array(
    fc.tuple(fc.array(key, { minLength: 1, maxLength: 3 }), fc.option(value, { nil: undefined, freq: 2 })),
    { maxLength: 5 },
  );

  const run = (text) => new Function(text.replace("export default", "return"))();
  const json = (text) => settleNumbers(parseJson(text));
  const yaml = (text) => settleNumbers(parseYaml(text.replaceAll("\r", "")));
  const COMMENT = /\/\/ x|\/\* ,|# x/g;
  const pretty = (data) => JSON.stringify(data, null, 2);

  test.each([
    ["script", (data) => `export default ${JSON.stringify(data)};`, run],
    [
      "script",
      (data) =>
        `export default ${pretty(data)
          .replace(/([^,{[])\n/g, "$1,\n")
          .replaceAll("\n", " // x, }\n")};`,
      run,
    ],
    ["json", pretty, json],
    ["json", (data) => pretty(data).replaceAll("\n", " /* , */\r\n"), json],
    ["yaml", (data) => stringify(data), yaml],
    ["yaml", (data) => stringify(data, { indentSeq: false }).replaceAll("\n", " # x\r\n"), yaml],
    ["yaml", (data) => stringify(data, { collectionStyle: "flow" }), yaml],
  ] as const)("%s, layout %#", (language, print, read) => {
    const property = fc.property(configs, edits, (data, changes) => {
      const before = JSON.parse(JSON.stringify(data));
      const after = changes.reduce((config, [path, next]) => setIn(config, path, next), before);
      const edited = editConfig(print(before), language, before, after);
      expect(read(edited)).toEqual(after);
      expect(edited.match(COMMENT)?.length).toBe(print(before).match(COMMENT)?.length);
    });
    fc.assert(property, { seed: 9, numRuns: 100 });
  });
});

test.each([
  ["yaml", "themes:\n  # Ours\n  sea:\n    color: teal # deep\n  sun:\n    color: gold\n"],
  ["json", '{ "themes": { /* Ours */ "sea": { "color": "teal" /* deep */ }, "sun": { "color": "gold" } } }'],
])("a theme that is renamed and edited keeps its place and its comments, in %s", (language, text) => {
  const sun = { color: "gold" };
  const [before, after] = [
    { sea: { color: "teal" }, sun },
    { bay: { color: "navy" }, sun },
  ];
  expect(editConfig(text, language, { themes: before }, { themes: after })).toBe(
    text.replace("sea", "bay").replace("teal", "navy"),
  );
  expect(editConfig(text, language, { themes: before }, {})).toMatch(/Ours.*deep/s);
});
