import { createTheme } from "@hueproof/core";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { Project } from "./project";

const nameOf = (extension) => `hueproof.config.${extension}`;

function open(extension, content) {
  const project = new Project(makeFolder({ [nameOf(extension)]: content }).root);
  project.reload();
  return project;
}

const valuesOf = ({ light, dark, output }) => ({ light, dark, output });
const expectTheme = (project, config) =>
  expect(valuesOf(project.current())).toEqual(valuesOf(createTheme(config)));

const CLEAN = { color: "#635bff", harmony: "triadic", vars: { "font-display": "Café" } };
const SOURCES = {
  json: JSON.stringify(CLEAN, null, 2),
  yaml: 'color: "#635bff"\nharmony: triadic\nvars:\n  font-display: Café\n',
  ts: `const config: object = ${JSON.stringify(CLEAN, null, 2)};\nexport default config;\n`,
};

describe.each(Object.entries(SOURCES))("a %s file", (extension, text) => {
  const utf16 = (source) => Buffer.from(source, "utf16le");

  test.each([
    ["clean", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with no-break spaces", text.replaceAll(" ", "\u00a0")],
    ["in UTF-16 LE", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16 BE", utf16(`\ufeff${text}`).swap16()],
    ["in UTF-16 with no mark", utf16(text)],
  ])("%s gives the theme", (_, content) => expectTheme(open(extension, content), CLEAN));

  test("in a legacy code page is refused if that garbles a value, and read if only a comment", () => {
    expect(open(extension, Buffer.from(text, "latin1")).error.message).toMatch(/"Caf.".*Save it as UTF-8/);
    const commented = `${extension === "yaml" ? "#" : "//"} thème\n${text.replace("é", "e")}`;
    expect(open(extension, Buffer.from(commented, "latin1")).current().light.brand).toBe("#635bff");
  });
});

test.each([
  ["json", '// brand\n{ /* ours */ "color": "#635bff", "harmony": [30, -30,], }', { harmony: [30, -30] }],
  ["json", '{ "color": "#635bff", "harmony": "Split Complementary" }', { harmony: "split-complementary" }],
  ["yml", "color: ' #635BFF '\ncontrast: aa", { contrast: "AA" }],
  ["json", '{ "color": "#635bff", "contrast": "4.5" }', { contrast: 4.5 }],
  ["yaml", "color: 635bff\ncontrast: 4,5", { contrast: 4.5 }],
  ["yaml", "color: 0x635BFF\ncontrast: 4.5:1", { contrast: 4.5 }],
  ["yaml", "color: #ff0000", { color: "red" }],
  ["yaml", "color: #f00 # ours\ncolors:\n  cta: #123456\n", { color: "red", colors: { cta: "#123456" } }],
  ["yaml", "color: 112233", { color: "#112233" }],
  ["yaml", "color: 001122", { color: "#001122" }],
  ["yaml", "color: 123e45", { color: "#123e45" }],
  ["yaml", "color: &brand 000000\ncolors: { cta: *brand }", { color: "#000", colors: { cta: "#000" } }],
  ["json", '{ "color": 112233, "saturation": 0.5 }', { color: "#112233", saturation: 0.5 }],
  ["json", '{ "color": 123e45 }', { color: "#123e45" }],
  [
    "json",
    '{ "color": [99, 91, 255], "presets": [{ "dark": { "surface": 101010 } }] }',
    { dark: { surface: "#101010" } },
  ],
  ["cjs", "module.exports = { color: 0x635bff };", {}],
  [
    "js",
    'const { defineConfig } = require("hueproof");\nmodule.exports = defineConfig({ color: "#635bff" });',
    {},
  ],
  ["mts", 'import { defineConfig } from "hueproof";\nexport default defineConfig({ color: "#635bff" });', {}],
])("%s %j is read as meant", (extension, content, config) =>
  expectTheme(open(extension, content), { color: "#635bff", ...config }),
);

test.each([
  ["json", '{ "color": 001122 }', "Write a hex color with # and in quotes"],
  ["json", '{ "color": 6511615 }', "add # and quotes"],
  ["yaml", "color: 123", "add # and quotes"],
  ["yaml", "color: #ff0000 our red", "Put hex colors in quotes"],
  ["yaml", "color:\n  #ff0000\n", "Put hex colors in quotes"],
  ["yaml", "{ color: #ff0000 }", "Put hex colors in quotes"],
  ["yaml", "color: red\nharmony:\n", "line 2, column 9: the value is missing.\n  harmony:"],
  ["yaml", "color:#ff0000", "a colon and a space"],
  ["yaml", "color: red\nharmony=triadic", "line 2, column 1: a key is followed by a colon"],
  ["yaml", "colour: red", 'Did you mean "color"?'],
  ["json", '{ "color": "red", "harmoney": "triadic" }', 'Did you mean "harmony"?'],
  ["json", '{ "color": "red",\n"color": "blue" }', 'line 2, column 1: "color" is set twice'],
  ["yaml", "color: red\ncolor: blue", "line 2, column 1: Map keys must be unique"],
  ["yaml", "color: red\n---\ncolor: blue", "one YAML document"],
  ["json", "{ “color”: “red” }", "straight double quotes"],
  ["json", '```json\n{ "color": "red" }\n```', "invalid symbol.\n  ```json"],
  ["json", Buffer.from('{ "color": "red", "vars": { "a": "\x95\\" } }', "latin1"), "Save it as UTF-8"],
  ["json", '{ "color": "red", "tokens": { "__proto__": "red" } }', "is refused"],
  ["json", " ", "it is empty"],
  ["yaml", "# nothing\n---\n", "it is empty"],
  ["json", '["red"]', "a config is an object of settings"],
  ["ts", "export const config = {};", "no default export"],
  ["mjs", "export default Promise.resolve({});", "not a promise"],
  ["mjs", 'export default { color: await "red" };', "top-level await"],
  ["ts", 'throw new Error("no brand");', "no brand"],
])("%s %j is refused, with its cause", (extension, content, cause) => {
  const { error, theme } = open(extension, content);
  expect(theme).toBeUndefined();
  expect(error.name).toBe("HueproofError");
  expect(error.message).toMatch(new RegExp(`^${nameOf(extension)}: `));
  expect(error.message).toContain(cause);
});

describe("a file that the config imports, saved as UTF-16,", () => {
  const importing = (config, source, name, text) => {
    const { root, write } = makeFolder({
      [config]: source,
      [name]: Buffer.from(`\ufeff${text}\r\n`, "utf16le"),
    });
    return { project: new Project(root), write };
  };

  test.each([
    [
      "ts",
      'import color from "./brand";\nexport default { color };',
      "brand.ts",
      'export default "#635bff" as string;',
    ],
    [
      "mjs",
      'import { color } from "./brand.js";\nexport default { color };',
      "brand.js",
      'export const color = "#635bff";',
    ],
    [
      "cjs",
      'module.exports = { color: require("./brand.cjs") };',
      "brand.cjs",
      'module.exports = "#635bff";',
    ],
  ])("is read from a %s config", (extension, source, name, text) => {
    expectTheme(importing(nameOf(extension), source, name, text).project, "#635bff");
  });

  test("is named if it is JSON, and read once it is saved as UTF-8", () => {
    const [source, json] = [
      'import brand from "./brand.json";\nexport default brand;',
      '{ "color": "#635bff" }',
    ];
    const { project, write } = importing(nameOf("ts"), source, "brand.json", json);
    expect(() => project.current()).toThrow("brand.json, which is in UTF-16");
    write({ "brand.json": json });
    expect(project.isStale).toBe(true);
    expectTheme(project, "#635bff");
  });
});

test("a file over 1 MB is refused", () => {
  expect(open("json", `{ "color": "red" }${" ".repeat(2 ** 20)}`).error.code).toBe("limit");
});

test("autotheme.yml is a config, in which scalar is the modular scale", () => {
  const { root } = makeFolder({ "autotheme.yml": 'color: "#FF0000"\nharmony: analogous\nscalar: 1.618' });
  expectTheme(new Project(root), { color: "red", harmony: "analogous", modularScale: 1.618 });
});
