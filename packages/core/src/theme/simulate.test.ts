import { expect, test } from "vitest";
import { colorjs, deltaE, oklch } from "../../test/colorjs";
import { distance } from "../../test/promises";
import { GRAYS, randomColors } from "../../test/samples";
import { DICHROMACIES, errorOf } from "../../test/toolkit";
import { createTheme, formatColor, simulate, toCss, toJson, toScss, toTailwind } from "..";

const VISIONS = [...DICHROMACIES, "achromatopsia"];

test.each(DICHROMACIES)("%s is Machado's, to within rounding", (vision) => {
  for (const color of randomColors(300)) {
    const expected = colorjs.dichromat(color)[DICHROMACIES.indexOf(vision)];
    expect(distance(colorjs.oklab(simulate(color, vision)), expected)).toBeLessThan(0.4);
  }
});

test("achromatopsia keeps luminance and nothing else", () => {
  for (const color of randomColors(100)) {
    const gray = simulate(color, "achromatopsia");
    expect(oklch(gray).c).toBeLessThan(1e-4);
    expect(colorjs.luminance(gray)).toBeCloseTo(colorjs.luminance(color), 2);
  }
});

test.each(VISIONS)("%s leaves grays and alpha alone, and at severity 0 everything", (vision) => {
  for (const severity of [0.1, 0.45, 0.8, 1]) {
    expect(GRAYS.map((gray) => simulate(gray, vision, severity))).toEqual(GRAYS);
  }
  expect(simulate("#e5091480", vision)).toBe(`${simulate("#e50914", vision)}80`);
  for (const color of randomColors(50)) expect(simulate(color, vision, 0)).toBe(color);
});

test("severity follows Machado's table, and blends between its rows", () => {
  // Pure red shows a matrix's first column, here that of protanomaly at 0.5.
  expect(deltaE(simulate("red", "protanopia", 0.5), "color(srgb-linear 0.458064 0.092785 0)")).toBeLessThan(
    0.2,
  );
  const shifts = [0.2, 0.25, 0.3, 0.7, 1].map((severity) =>
    deltaE("red", simulate("red", "deuteranopia", severity)),
  );
  expect(shifts).toEqual([...new Set(shifts)].sort((a, b) => a - b));
});

test.each(["hex", "oklch", "oklab-raw"])("a theme in %s is simulated whole, and can be emitted", (format) => {
  const theme = createTheme({
    color: "#e50914",
    format,
    gamut: "p3",
    moreContrast: 10,
    themes: { forest: { color: "#16a34a" } },
  });
  const before = structuredClone(theme);
  const seen = simulate(theme, "deuteranopia", 0.8);
  const expected = (value) =>
    formatColor(simulate(/^\d/.test(value) ? `oklab(${value})` : value, "deuteranopia", 0.8), format);
  const partsOf = (whole) => [whole, whole.themes.forest].flatMap((part) => [part, ...part.conditions]);
  expect(partsOf(seen)).toHaveLength(8);
  partsOf(theme).forEach((part, i) => {
    for (const mode of ["light", "dark"]) {
      expect(Object.keys(partsOf(seen)[i][mode])).toEqual(Object.keys(part[mode]));
      expect(partsOf(seen)[i][mode].primary).toBe(expected(part[mode].primary));
    }
  });
  for (const emit of [toCss, toTailwind, toScss, toJson]) expect(emit(seen)).toContain(seen.light.primary);
  expect(theme).toEqual(before);
});

test("bad input is named", () => {
  expect(errorOf(() => simulate("red", "deuteranopa"))).toMatch(/at "vision".*Did you mean "deuteranopia"/);
  expect(errorOf(() => simulate("red", "tritanopia", 2))).toMatch(/at "severity"/);
  expect(errorOf(() => simulate({ color: "red" }, "tritanopia"))).toMatch(/^invalid-color/);
});
