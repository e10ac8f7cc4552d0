import * as icons from "simple-icons";
import { describe, expect, test } from "vitest";
import { colorjs, contrast, oklch } from "../../test/colorjs";
import { distance, hasDarkLabelOnDeepHue, Inspector } from "../../test/promises";
import { randomColors } from "../../test/samples";
import { createTheme } from "..";

const BRANDS = [...new Set(Object.values(icons).map(({ hex }) => `#${hex}`.toLowerCase()))].filter(
  (color) => color.length === 7 && oklch(color).c >= 0.05,
);
const NATURAL = { label: "natural", contrast: { label: "AA" } } as const;

test.each([
  ["AAA", 7],
  ["AA", 4.5],
] as const)("at %s, real brands keep every promise, and their generated roles go deep", (level, ratio) => {
  const inspector = new Inspector(colorjs, ratio);
  const themes = BRANDS.map((color) => createTheme({ color, contrast: level }));
  expect(BRANDS.length).toBeGreaterThan(2500);
  expect(themes.flatMap((theme, i) => inspector.inspect(BRANDS[i], theme))).toEqual([]);
  expect(themes.filter((theme) => hasDarkLabelOnDeepHue(colorjs, theme)).length / BRANDS.length).toBeLessThan(
    0.03,
  );
});

describe('label: "natural"', () => {
  test("with AA labels no brand moves more than 5.5 ΔE, and most real ones take white", () => {
    const inspector = new Inspector(colorjs, 7, { label: 4.5, natural: true });
    let [white, largest] = [0, 0];
    const faults = [...BRANDS, ...randomColors(20_000)].flatMap((color, i) => {
      const theme = createTheme({ color, ...NATURAL });
      if (i < BRANDS.length && theme.light["primary-foreground"] === "#ffffff") white++;
      largest = Math.max(largest, distance(colorjs.oklab(color), colorjs.oklab(theme.light.primary)));
      return inspector.inspect(color, theme).map((fault) => `${color} ${fault}`);
    });
    expect(faults.slice(0, 5)).toEqual([]);
    expect(largest).toBeLessThanOrEqual(5.5);
    expect(white / BRANDS.length).toBeGreaterThanOrEqual(0.52);
  });

  test("a note says what would keep a color that it deepens", () => {
    const { light, notes } = createTheme({ color: "#6366f1", ...NATURAL });
    expect(light["primary-foreground"]).toBe("#ffffff");
    expect(notes).toMatchObject([{ token: "primary", message: expect.stringContaining('label: "auto"') }]);
  });

  test("it serves every role that is given, and leaves a light one its dark label", () => {
    const { light } = createTheme({ color: "#ffe629", colors: { danger: "#ef4444" }, ...NATURAL });
    expect(light["danger-foreground"]).toBe("#ffffff");
    expect(light.primary).toBe("#ffe629");
    expect(contrast(light["primary-foreground"], "#000")).toBeLessThan(2);
  });
});
