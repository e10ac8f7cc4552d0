import { existsSync, readdirSync, readFileSync } from "node:fs";
import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { deltaE, oklch } from "../../test/colorjs";
import { randomColors } from "../../test/samples";
import { errorOf } from "../../test/toolkit";
import { convertColor, createTheme, formatColor, parseColor } from "..";

describe("a brand color", () => {
  test.each([
    [" #635BFF ", "#635bff"],
    ["635bff", "#635bff"],
    ["0x635BFF", "#635bff"],
    ["0xFF6750A4", "#6750a4"],
    ["0x6750A4FF", "#6750a4"],
    ["222.2 47.4% 11.2%", "#0f172a"],
    ["rgb(calc(255 / 2) 0 0)", "#800000"],
    ["rgb(calc(2 + 3 * (4 - 1)) max(1, 2) clamp(0, 9, 3))", "#0b0203"],
    [[255, 102, 102, 0.5], "#ff6666"],
    ["color(rec2020 0.5 0.4 0.3)", "#9a7057"],
    ["#635bff;", "#635bff"],
    [0x635bff, "#635bff"],
    [[99, 91, 255], "#635bff"],
    ["RebeccaPurple", "#663399"],
    ["rgba(99, 91, 255, 1)", "#635bff"],
    ["RGB( 99\n91\t255 )", "#635bff"],
    ["rgb(99 /* brand */ 91 255);", "#635bff"],
    ["hsl(.5turn 100%50%)", "#00ffff"],
    [{ space: "hsl", coords: [120, 100, 25.1], alpha: 1 }, "#008000"],
  ])("%j is read as %s", (input, brand) => {
    expect(createTheme({ color: input }).light.brand).toBe(brand);
  });

  test.each(["oklch(45.2% 0.234 303.4deg / 1)", "oklch(35% 0.5 310)", "color(display-p3 0 1 0)"])(
    "%s is mapped into gamut as CSS specifies",
    (input) => {
      const mapped = new Color(input).to("srgb").toGamut({ method: "css" });
      expect(createTheme(input).light.brand).toBe(mapped.toString({ format: "hex", collapse: false }));
    },
  );

  test.each(["hsl(none 0% 50%)", "oklch(0.6 0 none)"])("%s gives a gray theme", (input) => {
    const { light, dark } = createTheme(input);
    for (const value of [...Object.values(light), ...Object.values(dark)])
      expect(value).toMatch(/^#([\da-f]{2}){3,4}$/);
    for (const token of ["brand", "primary", "accent", "surface"])
      expect(oklch(light[token]).c).toBeLessThan(1e-4);
  });

  test.each([
    ["#12345", /Hex has 3, 4, 6 or 8 digits/],
    ["blu", /Did you mean "blue"/],
    ["var(--brand)", /Only a browser knows/],
    ["currentColor", /Only a browser knows/],
    ["transparent", /is transparent/],
    ["", /"" is not a color/],
    [null, /null is not a color/],
    [[300, 0], /three numbers from 0 to 255/],
    [0x1000000, /is not a color/],
    ["rgb(1 2)", /function of plain numbers/],
    ["rgb(1 2 3) red", /function of plain numbers/],
    ["rgb(calc(1 + 2%) 2 3)", /function of plain numbers/],
    ["rgb(calc(1 +2) 2 3)", /function of plain numbers/],
    ["rgb(calc(var(--red)) 2 3)", /Only a browser knows/],
    [[1, 2, 3, 255], /alpha is a number from 0 to 1/],
    ["color(nowhere 1 2 3)", /Check its color space/],
    ["oklch(0.5 1e99 0)", /too large/],
    [{ space: "constructor", coords: [0, 0, 0], alpha: 1 }, /known space/],
    [{ space: "srgb", coords: [0, Number.NaN, 0], alpha: 1 }, /three numbers/],
  ])("%j is refused", (color, cause) => {
    const error = errorOf(() => createTheme({ color }));
    expect(error).toMatch(/^invalid-color at "color"/);
    expect(error).toMatch(cause);
  });
});

test("gamut mapping agrees with colorjs.io", () => {
  for (const seed of randomColors(300)) {
    const [l, c, h] = new Color(seed).coords;
    const input = `oklch(${l} ${0.1 + 0.4 * c} ${360 * h})`;
    const expected = new Color(input).to("srgb").toGamut({ method: "css" }).toString({ format: "hex" });
    expect(deltaE(formatColor(input), expected), input).toBeLessThan(0.01);
  }
});

const CASES = new URL("../../../../../shared/data/css-parsing-tests/", import.meta.url);

describe.skipIf(!existsSync(CASES))("the public css-parsing-tests", () => {
  function read() {
    const files = readdirSync(CASES).filter((name) => name.endsWith(".json"));
    const flat = files.flatMap((name) => JSON.parse(readFileSync(new URL(name, CASES), "utf8")));
    return flat.flatMap((input, i) => (i % 2 ? [] : [{ input, expected: flat[i + 1] }]));
  }

  /** An expected value by colorjs.io's parser, with the clamps of CSS Color 4 that some of the cases leave out. */
  function expectedColor(text) {
    const { spaceId, coords, alpha } = Color.parse(text);
    const values = coords.map((value) => value ?? 0);
    if (/lab|lch/.test(spaceId))
      values[0] = Math.min(Math.max(values[0], 0), spaceId.startsWith("ok") ? 1 : 100);
    if (/lch/.test(spaceId)) values[1] = Math.max(values[1], 0);
    return { space: spaceId, values: [...values, alpha ?? 0] };
  }

  test("every valid color is read as expected", () => {
    const valid = read().filter(({ expected }) => expected !== null);
    const misread = valid.filter(({ input, expected }) => {
      const { space, values } = expectedColor(expected);
      const { coords, alpha } = convertColor(input, space);
      return [...coords, alpha].some((value, i) => !(Math.abs(value - values[i]) < 0.003));
    });
    expect(valid.length).toBeGreaterThan(4000);
    expect(misread).toEqual([]);
  });

  test("every invalid one is refused", () => {
    const invalid = read().filter(({ expected }) => expected === null);
    expect(invalid.length).toBeGreaterThan(40);
    for (const { input } of invalid) expect(errorOf(() => parseColor(input))).toMatch(/^invalid-color/);
  });
});

test("three bare channels are sRGB, as Tailwind 3 apps write them", () => {
  for (const text of ["79 70 229", "79, 70, 229", " 79 70 229; ", "79 70 229 / 1"])
    expect(createTheme(text).light.brand, text).toBe("#4f46e5");
  for (const text of ["79 70 256", "0.5 0.2 250", "79 70", "79 70 229 1"])
    expect(() => createTheme(text), text).toThrow("is not a color");
});
