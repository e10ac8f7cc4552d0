import { createTheme } from "@hueproof/core";
import { describe, expect, test } from "vitest";
import { contrast, hueGap, oklch } from "../../core/test/colorjs";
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

describe("an app's own options", () => {
  const primary = {
    lighter: "#D0ECFE",
    main: "#1565c0",
    dark: "rgb(12, 68, 174)",
    mainChannel: "21 101 192",
    glow: "url(a)",
  };
  const own = {
    palette: { primary, error: { main: "#b00" }, background: { default: "#f4f6f8" } },
    shape: { borderRadius: 8 },
  };
  const themeOf = (color, more) => createTheme({ color, contrast: "AA", presets: ["mui"], ...more });

  test("stay as they are while the brand does", () => {
    const before = structuredClone(own);
    expect(muiTheme(themeOf("#1565c0"), own)).toMatchObject(before);
    expect(own).toEqual(before);
  });

  test("take another brand in every shade and channel, and keep the roles that the config does not list", () => {
    const theme = themeOf("#15803d");
    const { palette } = muiTheme(theme, own);
    expect(palette).toMatchObject({
      ...own.palette,
      primary: { main: "#15803d", mainChannel: "21 128 61", glow: "url(a)" },
    });
    for (const shade of ["lighter", "dark"]) {
      expect(hueGap(oklch(palette.primary[shade]).h, oklch("#15803d").h)).toBeLessThan(15);
      expect(contrast(palette.primary[shade], primary[shade])).toBeLessThan(1.2);
    }
    const listed = themeOf("#15803d", { colors: { danger: "#9f1239" } });
    expect(muiTheme(listed, own).palette.error.main).toBe(listed.light.danger);
  });

  test("get the colors of the modes that they have, and no other mode", () => {
    const theme = themeOf("#4338ca");
    expect(muiTheme(theme, { palette: { mode: "dark" } }).palette.primary.main).toBe(theme.dark.primary);
    expect(muiTheme(theme, {})).not.toHaveProperty("colorSchemes");
    expect(muiTheme(theme, { colorSchemes: { light: true, dark: {} } }).colorSchemes).toMatchObject({
      light: { palette: { primary: { main: theme.light.primary } } },
      dark: { palette: { primary: { main: theme.dark.primary } } },
    });
  });

  test("are refused in a format that MUI cannot compute with", () => {
    expect(() => muiTheme(themeOf("red", { format: "oklch" }), own)).toThrow(/^format: /);
  });
});
