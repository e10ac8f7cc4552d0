import { expect, test } from "vitest";
import { contrast } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { audit, contrastScale, createTheme, toTailwind } from "..";

const color = "#4338ca";
const ocean = { keys: ["#0ea5e9", "#0c1445"], ratios: [1.2, 3, 4.5, 17], space: "lch", smooth: true };

const rowsOf = (theme) => audit(theme).filter(({ foreground }) => foreground.startsWith("ocean"));

test.each([
  {},
  { light: { surface: "#fdf6e3" }, dark: { surface: "#000" } },
  { tokens: { surface: "#f4f4f4" } },
])("a scale follows each mode's surface, and joins the audit: %j", (config) => {
  const theme = createTheme({ color, scales: { ocean }, ...config });
  for (const mode of ["light", "dark"]) {
    for (const { name, value } of contrastScale({ ...ocean, on: theme[mode].surface })) {
      expect(theme[mode][`ocean-${name}`]).toBe(value);
    }
  }
  const rows = rowsOf(theme);
  expect(rows.map(({ required }) => required)).toEqual([...ocean.ratios, ...ocean.ratios]);
  for (const { mode, foreground, background, required, pass } of rows) {
    expect(pass).toBe(true);
    expect(contrast(theme[mode][foreground], theme[mode][background])).toBeGreaterThan(required);
  }
});

test("the audit fails a step that has been changed since", () => {
  const theme = createTheme({ color, scales: { ocean } });
  theme.dark["ocean-300"] = theme.dark["ocean-200"];
  expect(rowsOf(theme).filter(({ pass }) => !pass)).toMatchObject([
    { mode: "dark", foreground: "ocean-300" },
  ]);
});

test("a scale changes no other token", () => {
  const { light, dark } = createTheme(color);
  expect(createTheme({ color, scales: { ocean } })).toMatchObject({ light, dark });
});

test("a negative ratio out of reach is clamped with a note, and one in reach is promised", () => {
  const theme = createTheme({
    color,
    light: { surface: "#ddd" },
    scales: { ocean: { keys: ocean.keys, ratios: [-1.3, 3] } },
  });
  expect(contrast(theme.light["ocean-50"], "#ddd")).toBeGreaterThan(1.3);
  expect(theme.dark["ocean-50"]).toBe("#000000");
  expect(theme.notes.filter(({ token }) => token === "ocean-50")).toEqual([
    {
      token: "ocean-50",
      mode: "dark",
      message: expect.stringMatching(/scales.ocean.ratios.0.*the best is 1\.\d+:1/),
    },
  ]);
  expect(rowsOf(theme)[0]).toMatchObject({ foreground: "ocean-50", required: 1.3 });
  expect(rowsOf(theme).map(({ pass }) => pass)).toEqual([true, true, true, true]);
});

test("a scale can reach the very ends of a white and a black page", () => {
  const { light, dark } = createTheme({
    color,
    light: { surface: "white" },
    dark: { surface: "black" },
    scales: { ocean: { keys: ocean.keys, ratios: [-1.1, 21] } },
  });
  expect([light, dark].flatMap((values) => [values["ocean-50"], values["ocean-100"]])).toEqual([
    "#ffffff",
    "#000000",
    "#000000",
    "#ffffff",
  ]);
});

test("a positive ratio out of reach throws, or with strict: false fails the audit", () => {
  const scales = { ocean: { keys: ocean.keys, ratios: { ink: 20.9 } } };
  expect(refusal({ scales })).toMatchObject({ code: "contrast", path: "scales.ocean.ratios.ink" });
  const theme = createTheme({ color, scales, strict: false });
  expect(theme.notes.filter(({ token }) => token === "ocean-ink")).toHaveLength(2);
  expect(rowsOf(theme).map(({ pass }) => pass)).toEqual([false, false]);
});

test("tones are the same in both modes, and DEFAULT names the scale itself", () => {
  const scale = { keys: ocean.keys, tones: { DEFAULT: 50, pale: 90 } };
  const { light, dark } = createTheme({ color, scales: { ocean: scale } });
  const expected = contrastScale(scale).map(({ value }) => value);
  for (const values of [light, dark]) expect([values.ocean, values["ocean-pale"]]).toEqual(expected);
});

test("a scale's steps are tokens like any other", () => {
  const theme = createTheme({
    color,
    scales: { ocean },
    tokens: { link: { from: "ocean-300" } },
    themes: {
      bold: { scales: { ocean: { multiplier: 0.5 } } },
      plain: { scales: { ocean: false }, tokens: { link: "red" } },
    },
  });
  expect(theme.dark.link).toBe(theme.dark["ocean-300"]);
  expect(toTailwind(theme)).toContain("--color-ocean-300: var(--color-ocean-300)");
  expect(rowsOf(theme.themes.bold)[1].required).toBe(2);
  expect(theme.themes.plain.light).not.toHaveProperty("ocean-100");
});

test.each([
  [{ primary: ocean }, "invalid-name", "scales.primary.ratios.0"],
  [{ "x;}": ocean }, "invalid-name", "scales.x;}"],
  [{ ocean: { ...ocean, ratios: { "a b": 3 } } }, "invalid-name", "scales.ocean.ratios.a b"],
  [{ base: { ...ocean, ratios: { DEFAULT: 3 } } }, "invalid-name", "scales.base.ratios.DEFAULT"],
  [{ ocean: { ratios: [3] } }, "invalid-value", "scales.ocean.keys"],
  [{ ocean: { ...ocean, keys: ["blu"] } }, "invalid-color", "scales.ocean.keys.0"],
  [{ ocean: { ...ocean, on: "white" } }, "unknown-key", "scales.ocean.on"],
])("%j is refused", (scales, code, path) => {
  expect(refusal({ scales })).toMatchObject({ code, path });
});
