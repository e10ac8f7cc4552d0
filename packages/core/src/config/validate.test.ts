import { expect, test } from "vitest";
import { refusal } from "../../test/errors";
import { createTheme } from "..";

const color = "#4338ca";
const many = (count, value) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`n${i}`, typeof value === "function" ? value(i) : value]),
  );

test.each([
  [{ harmony: "Split Complementary" }, { harmony: "split-complementary" }],
  ...["aa", " AA ", "4.5", "4,5", "4.5:1"].map((contrast) => [{ contrast }, { contrast: 4.5 }]),
  [
    { presets: ["Muted"], label: "LIGHT" },
    { presets: ["muted"], label: "light" },
  ],
])("%j is read as meant", (typed, meant) => {
  expect(createTheme({ color, ...typed }).light).toEqual(createTheme({ color, ...meant }).light);
});

test.each([
  [{ colour: "red" }, "unknown-key", "colour", 'Did you mean "color"?'],
  [{ harmoney: "square" }, "unknown-key", "harmoney", 'Did you mean "harmony"?'],
  [{ harmony: "triadc" }, "invalid-value", "harmony", 'Did you mean "triadic"?'],
  [{ contrast: 30 }, "invalid-value", "contrast", "1 to 21"],
  [{ saturation: Number.NaN }, "invalid-value", "saturation", "NaN"],
  [{ presets: ["shadcnui"] }, "invalid-value", "presets.0", '"shadcn"'],
  [{ color: undefined }, "invalid-color", "color", "required"],
  [{ color: null }, "invalid-color", "color", "null"],
  [{ color: "transparent" }, "invalid-color", "color", "transparent"],
  [{ colors: { cta: "transparent" } }, "invalid-color", "colors.cta", "transparent"],
  [{ dark: { surface: "#0000" } }, "invalid-color", "dark.surface", "transparent"],
  [{ colors: { cta: { from: "primry" } } }, "unknown-token", "colors.cta.from", 'Did you mean "primary"?'],
  [{ colors: { primary: false } }, "invalid-value", "colors.primary", "cannot be removed"],
  [{ colors: { base: "red" } }, "invalid-name", "colors.base", "Tailwind"],
  [{ colors: { surface: "red" } }, "invalid-name", "colors.surface", "already"],
  [{ variants: { hover: { from: "soft" } } }, "invalid-name", "variants.hover", "already"],
  [{ themes: { dark: {} } }, "invalid-name", "themes.dark", "is a mode"],
  [{ themes: { sea: { color: "blu" } } }, "invalid-color", "themes.sea.color", '"blue"'],
  [{ themes: { sea: { format: "rgb" } } }, "invalid-value", "themes.sea.format", "top level"],
  [{ rename: { danger: "info" } }, "invalid-name", "rename", "would both be"],
  [{ vars: { radius: "1px; } body { color: red" } }, "invalid-value", "vars.radius", "closed quotes"],
  [{ vars: { radius: "calc(1px" } }, "invalid-value", "vars.radius", "closed quotes"],
  [{ gamut: "p3", format: "rgb-raw" }, "invalid-value", "gamut", "cannot spell"],
  [{ tokens: { a: { from: "b" }, b: { from: "a" } } }, "cycle", "tokens.a", "a → b → a"],
  [{ colors: { one: { from: "two" }, two: { from: "one" } } }, "cycle", "colors.one", "one → two → one"],
])("%j is refused", (config, code, path, words) => {
  expect(refusal(config)).toMatchObject({ code, path, message: expect.stringContaining(words) });
});

test.each(["x;}</style>", "__proto__", "a b", ""])("the name %j is refused everywhere", (name) => {
  for (const [key, value] of Object.entries({
    colors: "red",
    tokens: "red",
    variants: { from: "soft" },
    themes: {},
    vars: "1",
  })) {
    expect(refusal({ [key]: Object.fromEntries([[name, value]]) }).code).toBe("invalid-name");
  }
});

test("names that objects inherit are ordinary names", () => {
  const theme = createTheme({
    color,
    colors: { constructor: "navy" },
    tokens: { toString: "red" },
    themes: { valueOf: {} },
  });
  expect(theme.themes.valueOf.light).toMatchObject({ constructor: "#000080", toString: "#ff0000" });
});

test("a config past a limit is refused", () => {
  const endless = { presets: [] };
  endless.presets.push(endless);
  const wide = Array.from({ length: 15 }).reduce((inner) => ({ presets: Array(64).fill(inner) }), {});
  for (const config of [
    { color: `#${"0".repeat(300)}` },
    { colors: many(56, "red") },
    { tokens: many(4000, "red") },
    { themes: many(1001, {}) },
    endless,
    wide,
  ]) {
    expect(refusal(config).code).toBe("limit");
  }
});

test("a chain of thousands of derived tokens solves, and as a cycle is refused", () => {
  const tokens = many(3900, (i) => ({ from: `n${i + 1}` }));
  expect(createTheme({ color, tokens: { ...tokens, n3900: "red" } }).light.n0).toBe("#ff0000");
  expect(refusal({ tokens: { ...tokens, n3900: { from: "n0" } } }).code).toBe("cycle");
});
