import Color from "colorjs.io";
import { expect, test } from "vitest";
import { GRAYS, randomColors } from "../../test/samples";
import { errorOf, HARD_KEYS } from "../../test/toolkit";
import { convertColor, createTheme, formatColor, parseColor } from "..";
import { FORMATS } from "../color/format";

test("parseColor gives plain data in the space that was written", () => {
  expect(parseColor("#ff000080")).toEqual({
    space: "srgb",
    coords: [1, 0, 0],
    alpha: expect.closeTo(128 / 255),
  });
  expect(parseColor("oklch(70% 0.4 -20 / 50%)")).toEqual({
    space: "oklch",
    coords: [0.7, 0.4, 340],
    alpha: 0.5,
  });
  expect(parseColor("hsv(200, 50%, 25%)")).toEqual({ space: "hsv", coords: [200, 50, 25], alpha: 1 });
  expect(parseColor("transparent").alpha).toBe(0);
});

test.each([
  ...["hsl", "hwb", "hsv", "hsluv", "lab", "lch", "oklab", "oklch", "p3"].map((id) => [id, id]),
  ["cam16", "cam16-jmh"],
  ["rgb", "srgb"],
  ["display-p3", "p3"],
  ["xyz", "xyz-d65"],
])("convertColor to %s agrees with colorjs.io, and is an input again", (space, id) => {
  for (const color of [...HARD_KEYS, ...randomColors(30)]) {
    const converted = convertColor(color, space);
    const { coords } = new Color(color).to(id);
    expect(converted.coords).toEqual(coords.map((value) => expect.closeTo(value ?? 0, 6)));
    expect(formatColor(JSON.parse(JSON.stringify(converted)))).toBe(color);
  }
});

test.each([...FORMATS.filter((name) => !name.endsWith("-raw")), "hsv", "hsluv", "cam16"])(
  "%s reads back as the same color",
  (format) => {
    for (const color of [...HARD_KEYS, ...GRAYS.slice(0, 9), ...randomColors(150), "#635bff80", "#08f000"]) {
      const text = formatColor(color, format);
      expect(text).not.toMatch(/NaN|none|null/);
      expect(formatColor(text)).toBe(color);
    }
  },
);

test("formatColor spells a color as a theme does", () => {
  for (const format of FORMATS) {
    expect(formatColor("#08f000", format)).toBe(createTheme({ color: "#08f000", format }).light.brand);
  }
});

test("formatColor loses nothing that the format can hold", () => {
  expect(formatColor("color(display-p3 0 1 0)", "p3")).toBe("color(display-p3 0 1 0)");
  expect(formatColor("oklch(0.7 0.4 150)", "oklch")).toBe("oklch(0.7 0.4 150)");
  expect(formatColor("hsl(200 50% 50% / 0.5)", "hsl")).toBe("hsl(200 50% 50% / 0.5)");
  expect(formatColor("red", "hsv")).toBe("hsv(0 100% 100%)");
  expect(formatColor([99, 91, 255], "rgb-raw")).toBe("99 91 255");
  expect(new Color(formatColor("color(display-p3 0 1 0)", "hsl")).inGamut("srgb")).toBe(true);
});

test("a space or a format is read in any case, and a wrong one is named", () => {
  expect(convertColor("red", " OKLCH ").space).toBe("oklch");
  expect(errorOf(() => convertColor("red", "oklhc"))).toMatch(/at "space".*Did you mean "okl/);
  expect(errorOf(() => formatColor("red", "hexx"))).toMatch(/at "format".*Did you mean "hex"/);
});

test("rec2020 goes both ways by the curve that browsers paint", () => {
  expect(convertColor("#9a7057", "rec2020").coords).toEqual(
    [0.5, 0.4, 0.3].map((value) => expect.closeTo(value, 2)),
  );
  for (const color of randomColors(30)) expect(formatColor(convertColor(color, "rec2020"))).toBe(color);
});
