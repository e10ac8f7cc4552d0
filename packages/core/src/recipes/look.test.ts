import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { createTheme } from "..";
import { HARMONIES } from "../config/harmonies";

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
const BRAND_ROLES = ["primary", "secondary", "tertiary", "accent"];

const stepOf = (color) => STEPS.find((step) => createTheme(color).light[`primary-${step}`] === color);

test("from Tailwind's 500s, the ramps come within 3 ΔE of Tailwind's on average", () => {
  const css = readFileSync(createRequire(import.meta.url).resolve("tailwindcss/theme.css"), "utf8");
  const names =
    "red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose";
  const gaps = names.split(" ").flatMap((name) => {
    const theirs = (step) => new RegExp(`--color-${name}-${step}: (.+);`).exec(css)[1];
    const { light } = createTheme(theirs(500));
    return STEPS.map((step) => deltaE(theirs(step), light[`primary-${step}`]));
  });
  expect(gaps).toHaveLength(17 * 11);
  expect(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toBeLessThan(3);
});

test.each(["#ffe629", "#fcb700", "#ffc53d"])(
  "the yellow %s stays, under a dark label, at a light step",
  (color) => {
    const { light } = createTheme(color);
    expect(light.primary).toBe(color);
    expect(oklch(light["primary-foreground"]).l).toBeLessThan(0.3);
    expect(contrast(light["primary-text"], light["primary-soft"])).toBeGreaterThan(7);
    expect(stepOf(color)).toBeLessThan(500);
    // Darkened at its own hue, it would be olive.
    expect(oklch(light["primary-800"]).h).toBeLessThan(oklch(color).h - 15);
  },
);

test.each(["#0c1445", "#03525e"])("the deep %s stays, and brightens for dark mode", (color) => {
  const { light, dark } = createTheme(color);
  expect(light.primary).toBe(color);
  expect(stepOf(color)).toBeGreaterThan(700);
  expect(hueGap(oklch(dark.primary).h, oklch(color).h)).toBeLessThan(4);
  expect(oklch(dark.primary).c).toBeGreaterThan(0.08);
});

test.each(["#1da1f2", "#f76b15"])("%s is exact as the light fill", (color) => {
  expect(createTheme(color).light.primary).toBe(color);
});

test.each(["#000", "#fff", "#777", "hsl(none 0% 50%)", "oklch(0.6 0 none)"])(
  "%s gives a gray theme",
  (color) => {
    for (const presets of [[], ["vibrant"], ["tinted"]] as const) {
      const { light, dark } = createTheme({ color, presets });
      for (const [name, value] of [...Object.entries(light), ...Object.entries(dark)]) {
        if (/^(success|warning|danger|info)$/.test(name)) expect(oklch(value).c, name).toBeGreaterThan(0.1);
        else if (!/^(success|warning|danger|info)/.test(name))
          expect(value.slice(0, 7), name).toMatch(/^#([\da-f]{2})\1\1$/);
      }
    }
  },
);

test("a black brand's dark fill is near white", () => {
  expect(oklch(createTheme("#000").dark.primary).l).toBeGreaterThan(0.9);
});

test.each(["#e50914", "#ff0000", "#6366f1"])(
  "%s gets deeper under a white label, and a note says why",
  (color) => {
    const { light, notes } = createTheme(color);
    expect(oklch(light.primary).l).toBeLessThan(oklch(color).l);
    expect(hueGap(oklch(light.primary).h, oklch(color).h)).toBeLessThan(2);
    expect(notes).toEqual([
      { token: "primary", mode: "light", message: expect.stringContaining('label: "AA"') },
    ]);
    const kept = createTheme({ color, contrast: { label: "AA" } });
    expect(kept.light.primary).toBe(color);
    expect(contrast(kept.light["primary-text"], kept.light.surface)).toBeGreaterThan(7);
  },
);

test.each(["light", "dark"] as const)('label: "%s" binds light mode', (label) => {
  for (const color of randomColors(200)) {
    const { light } = createTheme({ color, label });
    for (const role of BRAND_ROLES)
      expect(oklch(light[`${role}-foreground`]).l > 0.5).toBe(label === "light");
  }
});

test.each(Object.entries(HARMONIES))(
  "%s gives its hues to roles that can be told apart",
  (harmony, offsets) => {
    for (const color of ["#635bff", "#0c1445", "#e50914", "#16a34a", "#ffe629", "#f8c8dc"]) {
      const { light, dark } = createTheme({ color, harmony });
      const turn = (token, offset) => hueGap(oklch(light[token]).h, oklch(color).h + offset);
      BRAND_ROLES.slice(1).forEach((role, nth) => {
        const allowed = nth < offsets.length ? [offsets[nth]] : [0, ...offsets];
        expect(Math.min(...allowed.map((offset) => turn(role, offset))), `${color} ${role}`).toBeLessThan(5);
        for (const other of BRAND_ROLES.slice(0, nth + 1)) {
          for (const tokens of [light, dark]) expect(deltaE(tokens[role], tokens[other])).toBeGreaterThan(5);
        }
      });
      [..."abcd"].forEach((letter, nth) => {
        expect(turn(`harmony-${letter}`, offsets[nth % offsets.length] ?? 0)).toBeLessThan(5);
      });
    }
  },
);

test.each(["#6d28d9", "#0c1445"])("the complement of %s is not mud", (color) => {
  expect(oklch(createTheme(color).light.accent).l).toBeGreaterThan(0.72);
});

test.each(["oklch(35% 0.5 310)", "color(display-p3 0 1 0)"])("%s is mapped into gamut first", (color) => {
  const theme = createTheme(color);
  expect(theme.light).toEqual(createTheme(theme.light.brand).light);
  expect(hueGap(oklch(theme.light.brand).h, oklch(color).h)).toBeLessThan(5);
});

test("alpha on the brand is dropped, with a note", () => {
  const { light, notes } = createTheme("#0c144580");
  expect(light.brand).toBe("#0c1445");
  expect(notes[0].message).toContain("alpha");
});
