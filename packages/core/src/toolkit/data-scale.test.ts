import { describe, expect, test } from "vitest";
import { colorjs, contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { errorOf, gapsOf, HARD_KEYS, isMonotonic, stepCases, unevenness } from "../../test/toolkit";
import { dataScale } from "..";

const scale = (type, keys, count, more = {}) => dataScale({ type, keys, count, ...more });
const gapOf = (colors) => Math.min(...gapsOf(colors, colorjs));

describe("sequential", () => {
  test("nine steps are monotonic in lightness, and the largest is at most 1.2 times the smallest", () => {
    const close = [
      ["#635bff", "#635bff"],
      ["#d62728", "#1a8a1a"],
      ["#000000", "#222222"],
      ["#0000ff", "#e79e52", "#3f8d0b"],
    ].map((keys) => ({ keys, count: 9 }));
    for (const options of [...stepCases(300), ...close]) {
      const colors = dataScale({ type: "sequential", ...options });
      expect(colors).toHaveLength(9);
      expect(isMonotonic(colors, colorjs), JSON.stringify(options)).toBe(true);
      expect(unevenness(colors, colorjs), JSON.stringify(options)).toBeLessThanOrEqual(1.2);
    }
  });

  test("it runs from the first key to the last, through those between", () => {
    const keys = ["#fde047", "#14b8a6", "#312e81"];
    const colors = scale("sequential", keys, 64);
    expect([colors[0], colors[63]]).toEqual([keys[0], keys[2]]);
    expect(Math.min(...colors.map((color) => deltaE(color, keys[1])))).toBeLessThan(1.5);
    expect(scale("sequential", keys.toReversed(), 64)).toEqual(colors.toReversed());
  });

  test("one key leads away from the page", () => {
    const colors = scale("sequential", ["#635bff"], 5);
    expect(oklch(colors[0]).l).toBeGreaterThan(0.9);
    expect(oklch(colors[4]).l).toBeLessThan(0.35);
    expect(scale("sequential", ["#635bff"], 5, { on: "#111" })).toEqual(colors.toReversed());
  });
});

describe("diverging", () => {
  test("the steps are even across both arms", () => {
    for (const options of stepCases(200)) {
      const colors = dataScale({ type: "diverging", ...options });
      expect(unevenness(colors, colorjs), JSON.stringify(options)).toBeLessThanOrEqual(1.2);
    }
  });

  test("the center is the middle key, or a gray near the page", () => {
    expect(scale("diverging", ["#b2182b", "#ffffbf", "#2166ac"], 7)[3]).toBe("#ffffbf");
    for (const on of ["#ffffff", "#111111"]) {
      const colors = scale("diverging", ["#e5484d", "#0d9488"], 9, { on });
      expect(oklch(colors[4]).c).toBeLessThan(1e-4);
      expect(contrast(colors[4], on)).toBeLessThan(1.5);
      expect(colors[0]).toBe("#e5484d");
      expect(hueGap(oklch(colors[8]).h, oklch("#0d9488").h)).toBeLessThan(5);
      for (const arm of [colors.slice(0, 5), colors.slice(4)]) expect(isMonotonic(arm, colorjs)).toBe(true);
    }
  });

  test("an even count straddles the center", () => {
    const fine = scale("diverging", ["#b2182b", "#2166ac"], 11);
    scale("diverging", ["#b2182b", "#2166ac"], 6).forEach((color, i) => {
      expect(deltaE(color, fine[2 * i])).toBeLessThan(0.5);
    });
  });

  test("a lone key gets an opposite that every dichromat can tell from it", () => {
    for (const key of [...HARD_KEYS, ...randomColors(60)]) {
      expect(gapOf(scale("diverging", [key], 2)), key).toBeGreaterThan(5);
    }
  });
});

describe("categorical", () => {
  test.each(["#ffffff", "#111111"])("five colors on %s stay 10 ΔE apart and reach 3:1", (on) => {
    for (const key of [...HARD_KEYS, ...randomColors(200)]) {
      const colors = scale("categorical", [key], 5, { on });
      expect(gapOf(colors), key).toBeGreaterThanOrEqual(10);
      for (const color of colors) expect(contrast(color, on), key).toBeGreaterThan(3);
      if (contrast(key, on) > 3.01) expect(colors[0]).toBe(key);
    }
  });

  test("eight colors stay 9 ΔE apart", () => {
    for (const key of HARD_KEYS) {
      expect(gapOf(scale("categorical", [key], 8, { on: "white" })), key).toBeGreaterThan(9);
    }
  });

  test("on a mid-tone every color still reaches 3:1", () => {
    for (const on of ["#777777", "#ff84e5", "#1d4ed8"]) {
      const colors = scale("categorical", ["#635bff"], 5, { on });
      expect(gapOf(colors)).toBeGreaterThan(9);
      for (const color of colors) expect(contrast(color, on)).toBeGreaterThan(3);
    }
  });

  test("a key moves only if it must, a later one first, and keeps its hue", () => {
    expect(scale("categorical", ["#ffe629", "#0c1445"], 2)).toEqual(["#ffe629", "#0c1445"]);
    const colors = scale("categorical", ["#d62728", "#2ca02c"], 4, { on: "white" });
    expect(colors[0]).toBe("#d62728");
    expect(hueGap(oklch(colors[1]).h, oklch("#2ca02c").h)).toBeLessThan(4);
    expect(gapOf(colors)).toBeGreaterThanOrEqual(10);
    expect(contrast(scale("categorical", ["#f8c8dc"], 5, { on: "white" })[0], "white")).toBeLessThan(3.1);
  });
});

test.each([
  ["sequential", 256],
  ["diverging", 256],
  ["categorical", 32],
])("a %s scale has as many colors as asked for, up to %i", (type, most) => {
  for (const count of [1, 2, 3, 4, most]) {
    const colors = scale(type, ["#635bff", "#f76b15", "#16a34a"], count);
    expect(colors.join("")).toMatch(new RegExp(`^(#[\\da-f]{6}){${count}}$`));
  }
  for (const count of [0, 2.5, most + 1])
    expect(errorOf(() => scale(type, ["red"], count))).toMatch(/at "count"/);
});

test("bad options are named", () => {
  expect(errorOf(() => scale("sequental", ["red"], 3))).toMatch(/Did you mean "sequential"/);
  expect(errorOf(() => scale("diverging", ["red", "blu"], 3))).toMatch(/^invalid-color at "keys.1"/);
  expect(errorOf(() => dataScale({ type: "diverging", keys: ["red"] }))).toMatch(/at "count".*required/);
});
