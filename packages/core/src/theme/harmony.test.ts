import { expect, test } from "vitest";
import { deltaE, hueGap, oklch } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { errorOf, HARD_KEYS } from "../../test/toolkit";
import { harmony } from "..";

test("primary is the color itself, and danger can be told from it", () => {
  for (const color of [...HARD_KEYS, "#e50914", ...randomColors(200)]) {
    const colors = harmony(color);
    expect(Object.keys(colors)).toEqual(["primary", "secondary", "tertiary", "accent", "neutral", "danger"]);
    expect(colors.primary).toBe(color);
    expect(deltaE(colors.danger, color)).toBeGreaterThan(5);
    expect(oklch(colors.neutral).c).toBeLessThan(0.03);
  }
});

test.each([
  [undefined, [30, -30, 180]],
  ["Square", [90, 180, 270]],
  [
    [45, 100, 200],
    [45, 100, 200],
  ],
])("%j turns the hue by %j", (name, offsets) => {
  const { primary, secondary, tertiary, accent } = harmony("#635bff", name);
  [secondary, tertiary, accent].forEach((color, i) => {
    expect(hueGap(oklch(color).h, (oklch(primary).h + offsets[i]) % 360)).toBeLessThan(3);
  });
});

test("an unknown harmony offers the nearest", () => {
  expect(errorOf(() => harmony("red", "triadc"))).toMatch(/Did you mean "triadic"/);
});
