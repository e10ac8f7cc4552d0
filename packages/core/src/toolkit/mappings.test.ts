import Color from "colorjs.io";
import * as simpler from "simpler-color";
import { describe, expect, test } from "vitest";
import { hueGap, oklch } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { errorOf, HARD_KEYS } from "../../test/toolkit";
import * as hueproof from "..";

const { complement, lightness, opacity, palette, rotation, saturation, scheme, tone } = hueproof;

function bytes(text) {
  const { coords, alpha } = Color.parse(text);
  return [...coords, alpha].map((value) => Math.round(value * 255));
}

test.each([
  ["lightness", (i) => ((i * 7.3) % 120) - 10],
  ["saturation", (i) => ((i * 7.3) % 120) - 10],
  ["rotation", (i) => ((i * 37.7) % 1440) - 720],
  ["analogue", (i) => (i % 27) - 13],
  ["complement", (i) => (i % 27) - 13],
  ["triad", (i) => (i % 9) - 4],
  ["opacity", (i) => (i % 13) / 10 - 0.1],
])("%s agrees with simpler-color within one 8-bit step on 1,000 colors", (name, keyFor) => {
  const [ours, theirs] = [hueproof, simpler].map((library) => library[name]);
  const misses = [...randomColors(1000), ...HARD_KEYS, "#635bff80"].filter((color, i) => {
    const expected = bytes(theirs(color, keyFor(i)));
    return !bytes(ours(color, keyFor(i))).every((value, j) => Math.abs(value - expected[j]) <= 1);
  });
  expect(misses.slice(0, 5)).toEqual([]);
});

describe("tone", () => {
  test("lands on the CIE L* and keeps the hue", () => {
    [...randomColors(400), ...HARD_KEYS].forEach((color, i) => {
      const result = tone(color, i % 101);
      expect(Math.abs(new Color(result).to("lab-d65").coords[0] - (i % 101))).toBeLessThan(0.3);
      const [from, to] = [color, result].map(oklch);
      if (from.c < 1e-4) expect(to.c).toBeLessThan(1e-4);
      if (to.c > 0.06 && to.l > 0.25) expect(hueGap(from.h, to.h)).toBeLessThan(3);
    });
  });

  test("runs from black to white, and keeps alpha", () => {
    expect([-5, 0, 100, 120].map(palette("teal"))).toEqual(["#000000", "#000000", "#ffffff", "#ffffff"]);
    expect(tone("#635bff80", 30)).toBe(`${tone("#635bff", 30)}80`);
  });
});

test("the HSL mappings take any color, and a gray written in HSL keeps its hue", () => {
  expect(saturation("hsl(240 0% 50%)", 100)).toBe("#0000ff");
  expect(lightness("oklch(1 0 0)", 50)).toBe("#808080");
  expect(rotation([255, 0, 0], 120)).toBe("#00ff00");
});

test("a key that is not a number is refused", () => {
  for (const mapping of [tone, lightness, saturation, rotation, opacity, complement]) {
    for (const key of [Number.NaN, undefined, "40"]) {
      expect(errorOf(() => mapping("red", key))).toMatch(/^invalid-value at "key"/);
    }
  }
  expect(errorOf(() => complement("red", 1.5))).toMatch(/whole number/);
});

describe("palette and scheme", () => {
  const shade = (color, key) => lightness(color, { dark: 25, light: 75 }[key]);

  test("use tone unless given a mapping", () => {
    expect(palette("#635bff")(40)).toBe(tone("#635bff", 40));
    expect(palette([255, 0, 0], shade)("dark")).toBe("#800000");
    const colors = { primary: "red", neutral: 0x777777 };
    expect(scheme(colors, ({ primary, neutral }) => ({ button: primary(40), page: [neutral(98)] }))).toEqual({
      button: tone("red", 40),
      page: [tone("#777", 98)],
    });
    expect(scheme(colors, ({ primary }) => primary("light"), { mapping: shade })).toBe("#ff8080");
  });

  test("refuse bad input at once", () => {
    expect(errorOf(() => palette("blu"))).toMatch(/^invalid-color/);
    expect(errorOf(() => palette("red", "tone"))).toMatch(/at "mapping".*not a function/);
    expect(errorOf(() => scheme({ accent: "blu" }, () => ({})))).toMatch(/^invalid-color at "accent"/);
    expect(errorOf(() => scheme({}, () => ({}), { colorMapping: shade }))).toMatch(/^unknown-key.*mapping/);
    expect(errorOf(() => scheme({}, () => ({}), shade))).toMatch(/{ mapping }/);
  });
});
