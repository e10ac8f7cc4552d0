import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { muiTheme } from ".";

test("the options hold no color of the theme's, and read only variables that it has", () => {
  const config = { presets: ["mui"], prefix: "app", format: "hsl-raw", rename: { danger: "error" } };
  const [red, teal] = ["red", "teal"].map((color) => createTheme({ color, ...config }));
  expect(JSON.stringify(muiTheme(red))).toBe(JSON.stringify(muiTheme(teal)));
  const names = Array.from(
    JSON.stringify(muiTheme(red)).matchAll(/hsl\(var\(--app-([\w-]+)\)\)/g),
    ([, name]) => name,
  );
  expect(names).toContain("error-text");
  expect(Object.keys(red.light)).toEqual(
    expect.arrayContaining(names.map((name) => name.replace("error", "danger"))),
  );
});

test("with no dark mode MUI gets no dark scheme", () => {
  const { colorSchemes } = muiTheme(createTheme({ color: "red", presets: ["mui"], darkMode: false }));
  expect(Object.keys(colorSchemes)).toEqual(["light"]);
});

test("says what is wrong with its argument", () => {
  expect(() => muiTheme(createTheme("red"))).toThrow('Add presets: ["mui"]');
  expect(() => muiTheme({ color: "red", presets: ["mui"] })).toThrow("is not a theme");
});
