import Color from "colorjs.io";
import * as icons from "simple-icons";
import { describe, expect, test } from "vitest";
import { colorjs, contrast, deltaE, oklch } from "../../test/colorjs";
import { distance, ratioOf } from "../../test/promises";
import { CUBE_EDGES, randomColors } from "../../test/samples";
import { audit, createTheme } from "..";

const MODES = ["light", "dark"] as const;
const NAMES = ["surface-overlay", "surface-hover", "scrim", "primary-gradient"];
const notesOn = (theme, token) => theme.notes.filter((note) => note.token === token);

/** The label's least ratio along the gradient, as a screen of that gamut clips it. */
function leastAlong(tokens, gamut = "srgb") {
  const range = new Color(tokens.primary).range(tokens["primary-gradient"], { space: "oklab" });
  const label = colorjs.luminance(tokens["primary-foreground"]);
  const ratios = [0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 1].map((share) =>
    ratioOf(label, range(share).to(gamut).toGamut({ method: "clip" }).luminance),
  );
  return Math.min(...ratios);
}

describe("primary-gradient", () => {
  const colors = ["#635bff", ...randomColors(60, 7), ...CUBE_EDGES.filter((_, i) => i % 97 === 0)];

  test.each([
    [{}, 7],
    [{ contrast: { label: "AA" }, label: "natural" }, 4.5],
    [{ presets: ["shadcn"], contrast: "AA" }, 4.5],
    [{ contrast: 10, maxChroma: 0.1 }, 10],
  ] as const)("carries the label at every point under %j", (config, ratio) => {
    for (const color of colors) {
      const theme = createTheme({ color, ...config });
      for (const mode of MODES) expect(leastAlong(theme[mode]), color).toBeGreaterThan(ratio);
    }
  });

  test("carries it on a P3 screen too", () => {
    for (const color of [...colors, "color(display-p3 1 0 0.2)", "color(display-p3 0 1 0.3)"]) {
      const [wide] = createTheme({ color, gamut: "p3" }).conditions;
      for (const mode of MODES) expect(leastAlong(wide[mode], "p3"), color).toBeGreaterThan(7);
    }
  });

  test("the audit finds a far end that fails only on the way", () => {
    const theme = createTheme({ color: "#0000ff", contrast: 7.5 });
    Object.assign(theme.light, { "primary-foreground": "#ffffff", "primary-gradient": "#006000" });
    expect(leastAlong(theme.light)).toBeLessThan(7.5);
    expect(audit(theme).filter(({ pass }) => !pass)).toMatchObject([
      { mode: "light", foreground: "primary-foreground", background: "primary to primary-gradient" },
    ]);
  });

  test("an override for one mode that fails gets a note", () => {
    const theme = createTheme({ color: "#4338ca", tokens: { "primary-gradient": { light: "#ffcc00" } } });
    expect(theme.light["primary-gradient"]).toBe("#ffcc00");
    expect(notesOn(theme, "primary-gradient")).toMatchObject([{ mode: "light" }]);
    expect(audit(theme).every(({ pass }) => pass)).toBe(true);
  });
});

describe("surface-overlay and surface-hover", () => {
  const gapOf = (tokens) =>
    Math.min(
      ...["surface", "surface-raised", "surface-overlay"].map((name) =>
        deltaE(tokens[name], tokens["surface-hover"]),
      ),
    );

  test("have room under shadcn", () => {
    for (const color of randomColors(40, 8)) {
      const theme = createTheme({ color, presets: ["shadcn"] });
      for (const mode of MODES) expect(gapOf(theme[mode]), color).toBeGreaterThan(2);
      expect(oklch(theme.dark["surface-overlay"]).l).toBeGreaterThan(oklch(theme.dark["surface-raised"]).l);
    }
  });

  test("on a light dark page the text passes, the gap yields, and a note says so", () => {
    const theme = createTheme({
      color: "#4338ca",
      dark: { surface: "#555555" },
      tokens: { "surface-sunken": { dark: "#545454" } },
    });
    expect(gapOf(theme.dark)).toBeLessThan(2);
    expect(notesOn(theme, "surface-hover")).toMatchObject([{ mode: "dark" }]);
    for (const name of NAMES.slice(0, 2))
      expect(contrast(theme.dark["primary-text"], theme.dark[name])).toBeGreaterThan(7);
  });

  test("the text makes way for one that is set for one mode", () => {
    const { dark } = createTheme({ color: "#4338ca", tokens: { "surface-hover": { dark: "#484848" } } });
    expect(dark["surface-hover"]).toBe("#484848");
    expect(contrast(dark["foreground-muted"], "#484848")).toBeGreaterThan(7);
  });

  test("another token can derive from them", () => {
    const { dark } = createTheme({ color: "#4338ca", tokens: { menu: { from: "surface-overlay" } } });
    expect(dark.menu).toBe(dark["surface-overlay"]);
  });
});

describe("a config that has one of the names keeps its meaning", () => {
  test.each(NAMES)("%s as a token", (name) => {
    const theme = createTheme({ color: "#4338ca", tokens: { [name]: "#808080" } });
    const plain = createTheme("#4338ca");
    expect([theme.light[name], theme.dark[name]]).toEqual(["#808080", "#808080"]);
    expect(theme.light["foreground-muted"]).toBe(plain.light["foreground-muted"]);
    expect(theme.notes).toEqual(plain.notes);
    expect(audit(theme).filter(({ background }) => background === name)).toEqual([]);
  });

  test.each([
    [{ colors: { scrim: "#03525e" } }, "scrim-hover"],
    [{ variants: { gradient: { from: "soft", hue: 90 } } }, "info-gradient"],
    [{ scales: { surface: { keys: ["#888"], ratios: { hover: 1.5 } } } }, "surface-hover"],
  ])("%j", (config, token) => {
    const theme = createTheme({ color: "#4338ca", ...config });
    expect(theme.light[token]).toMatch(/^#.{6}$/);
    expect(theme.notes).toEqual([]);
  });

  test.each([
    [{ vars: { "color-scrim": "red" } }, "scrim"],
    [{ rename: { raised: "overlay" } }, "surface-overlay"],
    [{ rename: { soft: "gradient" } }, "primary-gradient"],
    [{ rename: { surface: "bg" }, tokens: { "bg-hover": "#eee" } }, "surface-hover"],
  ])("%j has no %s", (config, token) => {
    expect(createTheme({ color: "#4338ca", ...config }).light).not.toHaveProperty(token);
  });
});

describe("an error beside a link", () => {
  test.each([
    [[], "danger"],
    [["shadcn"], "destructive"],
    [["daisyui"], "error"],
  ] as const)("of an orange brand is over 4 ΔE away, and red, under %j", (presets, role) => {
    const theme = createTheme({ color: "#ff5a1f", presets });
    for (const mode of MODES) {
      const tokens = theme[mode];
      expect(deltaE(tokens["primary-text"], tokens[`${role}-text`])).toBeGreaterThan(4);
      expect(deltaE(tokens["primary-soft"], tokens[`${role}-soft`])).toBeGreaterThan(1);
      expect(Math.abs(oklch(tokens[`${role}-text`]).h - 21)).toBeLessThan(14);
    }
    expect(audit(theme).every(({ pass }) => pass)).toBe(true);
  });

  test("is within 4 ΔE for at most 13% of real brands", () => {
    const brands = [...new Set(Object.values(icons).map(({ hex }) => `#${hex}`))].filter(
      (color) => color.length === 7,
    );
    const near = brands.filter((color) => {
      const theme = createTheme(color);
      return MODES.some(
        (mode) =>
          distance(colorjs.oklab(theme[mode]["primary-text"]), colorjs.oklab(theme[mode]["danger-text"])) <=
          4,
      );
    });
    expect(near.length / brands.length).toBeLessThan(0.13);
  });

  test("takes what derives from it along", () => {
    const { light } = createTheme({
      color: "#ff5a1f",
      tokens: { invalid: { from: "danger-text" } },
      variants: { wash: { from: "soft" } },
    });
    expect([light.invalid, light["danger-wash"]]).toEqual([light["danger-text"], light["danger-soft"]]);
    expect(deltaE(light["primary-text"], light.invalid)).toBeGreaterThan(4);
  });

  test("stays where the user put it, with a note that names the setting", () => {
    const theme = createTheme({ color: "#e50914", tokens: { "danger-text": { light: "#940008" } } });
    expect(theme.light["danger-text"]).toBe("#940008");
    expect(notesOn(theme, "danger-text")).toMatchObject([
      { mode: "light", message: expect.stringContaining("tokens.danger-text.light") },
    ]);
  });

  test("a yellow brand gets a note on warning-text", () => {
    expect(notesOn(createTheme("#facc15"), "warning-text")[0].message).toContain("colors.warning");
  });
});
