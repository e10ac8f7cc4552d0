import Color from "colorjs.io";
import { expect, test } from "vitest";
import { createTheme, deserializeTheme, serializeTheme, toCss } from "..";

const kit = {
  aliases: { "kit-link": "token(primary-text)", "--kit-edge": "1px solid token(border)" },
  rgbTwins: { "kit-fill-rgb": "primary" },
  modeAttribute: "data-kit-mode",
};

test("aliases read tokens under any naming, and twins hold their channels in each theme", () => {
  const config = { color: "#635bff", presets: [kit], format: "oklch-raw", prefix: "app" };
  const theme = createTheme({
    ...config,
    aliases: { "kit-link": false },
    themes: { sea: { color: "teal" } },
  });
  expect(toCss(theme)).toContain("--kit-edge: 1px solid oklch(var(--app-border));");
  expect(toCss(theme)).not.toContain("--kit-link");
  for (const { dark, output } of [theme, theme.themes.sea]) {
    const channels = new Color(`oklch(${dark.primary})`)
      .to("srgb")
      .coords.map((part) => Math.abs(Math.round(part * 255)));
    expect(output.vars["hp-d-primary--rgb"]).toBe(channels.join(", "));
  }
  expect(toCss(deserializeTheme(serializeTheme(theme)))).toBe(toCss(theme));
});

test("one theme's twins do not reach the next, and a config without these keys pays nothing", () => {
  const first = createTheme({ color: "red", ...kit });
  const before = toCss(first);
  createTheme({ color: "blue", ...kit });
  expect(toCss(first)).toBe(before);
  expect(toCss(createTheme("red"))).not.toMatch(/--rgb|\._|kit/);
});

test.each([
  [{ aliases: { a: "token(primry)" } }, 'aliases.a: "primry" is not a token. Did you mean "primary"?'],
  [{ aliases: { a: "red; }" } }, "aliases.a: "],
  [{ rgbTwins: { a: "nope" } }, 'rgbTwins.a: "nope" is not a token.'],
  [{ modeAttribute: "a], b" }, "modeAttribute: "],
])("refuses %j", (config, message) => {
  expect(() => createTheme({ color: "red", ...config })).toThrow(message);
});
