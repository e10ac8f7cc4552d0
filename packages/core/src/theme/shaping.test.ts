import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { audit, createTheme, toCss, toTailwind } from "..";

const color = "#4338ca";
const plain = createTheme(color);
const shaped = (config) => createTheme({ color, ...config });

describe("colors", () => {
  test("sets, adds and removes roles", () => {
    const { light } = shaped({ colors: { secondary: "#03525e", cta: "#ffe629", tertiary: false } });
    expect(light).toMatchObject({ secondary: "#03525e", cta: "#ffe629", "cta-300": "#ffe629" });
    expect(contrast(light["cta-text"], light["danger-soft-hover"])).toBeGreaterThan(7);
    expect(Object.keys(light).filter((name) => name.startsWith("tertiary"))).toEqual([]);
  });

  test("derives a role from another, or from the color that it would have had", () => {
    const { light } = shaped({
      colors: { cta: { from: "primary", hue: 60 }, accent: { from: "accent", hue: -40 } },
    });
    expect(hueGap(oklch(light.cta).h, oklch(color).h + 60)).toBeLessThan(3);
    expect(hueGap(oklch(light.accent).h, oklch(plain.light.accent).h - 40)).toBeLessThan(3);
  });

  test("neutral gives the surfaces their hue", () => {
    const { dark } = shaped({ colors: { neutral: "#78614c" } });
    expect(hueGap(oklch(dark.surface).h, oklch("#78614c").h)).toBeLessThan(15);
  });
});

test("statusHues moves a status role", () => {
  const { h } = oklch(shaped({ statusHues: { success: [190, 210] } }).light.success);
  expect(hueGap(h, 200)).toBeLessThan(10.5);
});

test("saturation, maxChroma and tint lower chroma, and leave brand alone", () => {
  const half = shaped({ saturation: 0.5 }).light;
  expect(oklch(half.primary).c / oklch(color).c).toBeCloseTo(0.5, 1);
  expect(half.brand).toBe(color);
  const capped = shaped({ maxChroma: 0.08 });
  for (const mode of ["light", "dark"]) {
    for (const role of capped.output.roles) {
      for (const state of ["", "-hover", "-active"])
        expect(oklch(capped[mode][role + state]).c).toBeLessThan(0.085);
    }
  }
  const { dark } = shaped({ tint: 0 });
  for (const name of ["surface", "foreground", "border", "neutral-500"])
    expect(oklch(dark[name]).c).toBeLessThan(0.001);
});

test("hueShift turns each state a step further", () => {
  const { light } = shaped({ hueShift: 10 });
  expect(hueGap(oklch(light["primary-hover"]).h, oklch(color).h + 10)).toBeLessThan(2);
  expect(hueGap(oklch(light["primary-active"]).h, oklch(color).h + 20)).toBeLessThan(2);
});

describe("a mode's own settings", () => {
  test("re-solve everything against its surface", () => {
    const { light, dark } = shaped({
      light: { surface: "#f4ecd8" },
      dark: { surfaceLightness: 0.3, fillLightness: 0.85 },
    });
    expect(light.surface).toBe("#f4ecd8");
    expect(contrast(light["foreground-muted"], light["surface-sunken"])).toBeGreaterThan(7);
    expect(oklch(dark.surface).l).toBeCloseTo(0.3, 1);
    expect(oklch(dark.primary).l).toBeCloseTo(0.85, 1);
  });

  test("can give it another brand", () => {
    const { light, dark } = shaped({ dark: { color: "#ffe629" } });
    expect(light).toEqual(plain.light);
    expect(dark).toMatchObject({ primary: "#ffe629", "primary-300": "#ffe629", brand: color });
  });

  test("throw when no text can pass, and name the pair, the best ratio and the setting", () => {
    const error = refusal({ light: { surface: "#808080" } });
    expect(error).toMatchObject({ code: "contrast", path: "light.surface" });
    expect(error.message).toMatch(
      /foreground cannot reach 7:1 on surface \(#808080\).*best is 5\.31:1.*light\.contrast/,
    );
  });

  test("give a note and not an error with strict: false", () => {
    const theme = shaped({ light: { surface: "#808080" }, strict: false });
    expect(theme.notes).toContainEqual({
      token: "foreground",
      mode: "light",
      message: expect.stringContaining("5.31:1"),
    });
    expect(audit(theme).some(({ pass }) => !pass)).toBe(true);
  });

  test("draw the quiet backgrounds in before throwing", () => {
    const { light } = shaped({ light: { surface: "#999999" } });
    expect(contrast(light.foreground, light["primary-soft-hover"])).toBeGreaterThan(7);
  });
});

describe("variants", () => {
  test("add a token to every role, which keeps its origin's promise", () => {
    const variants = {
      faint: { from: "text", emphasis: -0.3 },
      pressed: { from: "DEFAULT", lightness: 0.2 },
      wash: { between: ["soft", "soft-hover"] },
    };
    const theme = shaped({ variants });
    for (const tokens of [theme.light, theme.dark]) {
      for (const role of theme.output.roles) {
        expect(contrast(tokens[`${role}-faint`], tokens["info-wash"])).toBeGreaterThan(7);
        expect(contrast(tokens[`${role}-foreground`], tokens[`${role}-pressed`])).toBeGreaterThan(7);
      }
    }
  });
});

describe("tokens", () => {
  test("take a color, a pair of them, or a derived value", () => {
    const { light, dark } = shaped({
      tokens: {
        scrim: "#00000080",
        paper: { light: "ivory", dark: "#111" },
        glow: { from: "primary", alpha: 0.5 },
        strong: { from: "foreground-muted", emphasis: 0.1 },
        blend: { between: ["#000", "#fff"], at: 0.25 },
        ink: { from: "paper", label: true },
      },
    });
    expect(light).toMatchObject({ scrim: "#00000080", paper: "#fffff0", glow: `${color}80`, ink: "#000000" });
    expect(dark).toMatchObject({ paper: "#111111", ink: "#ffffff" });
    expect(oklch(light.blend).l).toBeCloseTo(0.25, 2);
    expect(oklch(light.strong).l - oklch(light["foreground-muted"]).l).toBeCloseTo(-0.1, 2);
    expect(oklch(dark.strong).l - oklch(dark["foreground-muted"]).l).toBeCloseTo(0.1, 2);
  });

  test("solve for a ratio, and join the contract", () => {
    const theme = shaped({
      tokens: { hint: { from: "accent", contrast: 4.5, on: ["surface", "primary-soft"] } },
    });
    const least = Math.min(
      ...["surface", "primary-soft"].map((name) => contrast(theme.light.hint, theme.light[name])),
    );
    expect(least).toBeGreaterThan(4.5);
    expect(least).toBeLessThan(4.6);
    expect(audit(theme).filter(({ foreground }) => foreground === "hint")).toHaveLength(4);
  });

  test("re-solve what depends on an override", () => {
    const { light } = shaped({
      tokens: { "primary-foreground": { light: "#000" }, "primary-soft": { light: "#c8c8ff" } },
    });
    expect(contrast("#000", light.primary)).toBeGreaterThan(7);
    expect(contrast(light["danger-text"], "#c8c8ff")).toBeGreaterThan(7);
  });

  test("are refused where an override breaks a pair", () => {
    expect(refusal({ tokens: { "foreground-muted": { light: "#aaa" } } })).toMatchObject({
      code: "contrast",
      path: "tokens.foreground-muted.light",
    });
  });
});

test("ramps takes a range, labels and tones", () => {
  expect(Object.keys(shaped({ ramps: false }).light).filter((name) => /\d/.test(name))).toEqual([]);
  const { light } = shaped({ ramps: { from: 400, to: 500, labels: true, tones: true } });
  expect(
    Object.keys(light)
      .filter((name) => /^info-.*\d/.test(name))
      .join(" "),
  ).toBe(
    "info-400 info-400-foreground info-500 info-500-foreground info-tone-1 info-tone-2 info-tone-3 info-tone-4",
  );
  expect(contrast(light["info-500"], light["info-500-foreground"])).toBeGreaterThan(4.5);
  expect(oklch(light["info-tone-4"]).c).toBeLessThan(oklch(light["info-tone-1"]).c / 2);
});

test("a named theme inherits the config, and its color clears the modes' own", () => {
  const { themes } = shaped({
    contrast: "AA",
    dark: { color: "#ffe629" },
    themes: { sea: { color: "#03525e" } },
  });
  expect(themes.sea.dark).toEqual(createTheme({ color: "#03525e", contrast: "AA" }).dark);
});

test("presets merge in order under the config, which stays as it was given", () => {
  const config = {
    color,
    presets: [
      { contrast: "AA", harmony: "square" },
      { harmony: "triadic", tint: 0 },
    ],
    tint: { surface: 0.02 },
  };
  const theme = createTheme(config);
  expect(theme.config).toEqual(config);
  expect(theme.light).toEqual(
    shaped({ contrast: "AA", harmony: "triadic", tint: { surface: 0.02, foreground: 0 } }).light,
  );
});

test("prefix, separator and rename change the emitted names alone", () => {
  const theme = shaped({
    prefix: "ui",
    separator: "_",
    rename: { danger: "error", foreground: "on" },
    modularScale: 2,
    vars: { radius: "4px" },
  });
  expect(theme.light).toEqual(plain.light);
  for (const line of [
    `--ui_error_on: ${plain.light["danger-foreground"]};`,
    "--hp-scale-5: 4rem;",
    "--radius: 4px;",
  ]) {
    expect(toCss(theme)).toContain(line);
  }
  expect(toTailwind(theme)).toContain("--text-color-error: var(--ui_error_text);");
});

test("moreContrast adds a second solution", () => {
  const [{ media, light }] = shaped({ contrast: "AA", moreContrast: 9 }).conditions;
  expect(media).toBe("(prefers-contrast: more)");
  expect(contrast(light["primary-foreground"], light.primary)).toBeGreaterThan(9);
});

describe('gamut: "p3"', () => {
  test.each([color, "#ffe629", "#000", "color(display-p3 0 1 0)", "oklch(0.55 0.3 25)"])(
    "keeps the contract for %s",
    (brand) => {
      const theme = createTheme({ color: brand, gamut: "p3" });
      const [wide] = theme.conditions;
      for (const { mode, foreground, background, required } of audit(theme)) {
        expect(contrast(wide[mode][foreground], wide[mode][background])).toBeGreaterThan(required);
      }
      const values = Object.values(wide.light).map((value) => new Color(value));
      expect(values.every((value) => value.inGamut("p3", { epsilon: 1e-9 }))).toBe(true);
      expect(values.some((value) => !value.inGamut("srgb"))).toBe(true);
    },
  );

  test("keeps an sRGB brand, and gives a wide one back what sRGB took", () => {
    expect(createTheme({ color: "#00f", gamut: "p3" }).conditions[0].light).toMatchObject({
      brand: "#0000ff",
      primary: "#0000ff",
    });
    const green = "color(display-p3 0 1 0)";
    const { light, conditions } = createTheme({ color: green, gamut: "p3" });
    expect(conditions[0].light.brand).toBe(green);
    expect(deltaE(conditions[0].light.primary, green)).toBeLessThan(deltaE(light.primary, green) / 2);
  });
});
