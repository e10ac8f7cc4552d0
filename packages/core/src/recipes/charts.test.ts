import { expect, test } from "vitest";
import { colorjs, contrast, oklch } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { randomColors } from "../../test/samples";
import { gapsOf, HARD_KEYS } from "../../test/toolkit";
import { audit, createTheme } from "..";

const chartsOf = (values) =>
  Object.keys(values).flatMap((name) => (/^chart-/.test(name) ? values[name] : []));

test("five chart colors stay 10 ΔE apart and reach 3:1 on the page and on a card, in both modes", () => {
  for (const color of [...HARD_KEYS, ...randomColors(150, 3)]) {
    const { light, dark } = createTheme({ color, charts: 5 });
    for (const values of [light, dark]) {
      const colors = chartsOf(values);
      const least = (chart) =>
        Math.min(contrast(chart, values.surface), contrast(chart, values["surface-raised"]));
      expect(colors).toHaveLength(5);
      expect(Math.min(...gapsOf(colors, colorjs)), color).toBeGreaterThanOrEqual(10);
      expect(Math.min(...colors.map(least)), color).toBeGreaterThan(3);
      if (least(color) > 3.01) expect(colors[0]).toBe(color);
    }
  }
});

test("the pairs are in the contract, and follow a surface that the user set", () => {
  const theme = createTheme({ color: "#635bff", charts: 3, contrast: "AA", light: { surface: "#bbb" } });
  const rows = audit(theme).filter(({ foreground }) => foreground.startsWith("chart-"));
  expect(rows).toHaveLength(12);
  for (const { mode, foreground, background, required } of rows) {
    expect(required).toBe(3);
    expect(contrast(theme[mode][foreground], theme[mode][background])).toBeGreaterThan(3);
  }
});

test("saturation scales the chart colors too", () => {
  const colors = chartsOf(createTheme({ color: "#635bff", charts: 4, saturation: 0 }).light);
  expect(Math.max(...colors.map((color) => oklch(color).c))).toBeLessThan(1e-4);
});

test("colors that cannot all stay apart get a note", () => {
  const { light, notes } = createTheme({ color: "#635bff", charts: 12, saturation: 0.3 });
  const gap = Math.min(...gapsOf(chartsOf(light), colorjs));
  const { message } = notes.find(({ token, mode }) => token === "chart-1" && mode === "light");
  expect(Math.abs(Number(/([\d.]+) ΔE/.exec(message)[1]) - gap)).toBeLessThan(0.15);
});

test("false turns a preset's charts off, and other counts are refused", () => {
  expect(chartsOf(createTheme({ color: "red", presets: [{ charts: 2 }], charts: false }).light)).toEqual([]);
  for (const charts of [0, 13, 2.5]) expect(refusal({ charts }).path).toBe("charts");
});
