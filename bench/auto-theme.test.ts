// Here, and not beside the reader, because this package is the one that installs auto-theme-js.
import { audit, createTheme, deserializeTheme, HueproofError, serializeTheme } from "@hueproof/core";
import { AutoTheme } from "auto-theme-js";
import Color from "colorjs.io";
import { expect, test } from "vitest";

const ROLES = ["primary", "secondary", "tertiary", "accent", "neutral"];
const TEXT = AutoTheme.serialize(new AutoTheme("#8a00bd", "hex", "hex", "500", "600"));

test.each(["hex", "rgb", "hsl", "oklch", "oklab"])("keeps every step of a real %s string", (type) => {
  for (const color of ["#8a00bd", "#ffe629", "#000000", "#777777"]) {
    const original = new AutoTheme(color, "hex", type);
    const theme = deserializeTheme(AutoTheme.serialize(original));
    for (const role of ROLES) {
      expect(Object.keys(original[role])).toHaveLength(13);
      for (const [step, value] of Object.entries(original[role])) {
        const kept = theme.light[`${role}-${step}`];
        expect(theme.dark[`${role}-${step}`]).toBe(kept);
        const expected = new Color(value).to("srgb").toGamut({ method: "css" }).coords;
        for (const [i, channel] of new Color(kept).to("srgb").coords.entries()) {
          expect(Math.abs(channel - expected[i]) * 255, `${value} as ${kept}`).toBeLessThan(0.8);
        }
      }
    }
    expect(audit(theme).filter(({ pass }) => !pass)).toEqual([]);
    expect(deserializeTheme(serializeTheme(theme))).toEqual(theme);
  }
});

test("solves the rest from baseColor", () => {
  const steps = Object.entries(AutoTheme.deserialize(TEXT))
    .filter(([role]) => ROLES.includes(role))
    .flatMap(([role, values]) => Object.entries(values).map(([step, value]) => [`${role}-${step}`, value]));
  expect(steps).toHaveLength(10);
  expect(deserializeTheme(TEXT).light).toEqual({
    ...createTheme("#8a00bd").light,
    ...Object.fromEntries(steps),
  });
});

test.each(["*", "$", ";", "\\"])("reads the delimiter %s when told of it", (delimiter) => {
  const text = AutoTheme.serialize(new AutoTheme("#8a00bd", "hex", "hex", "500", "600"), delimiter);
  expect(deserializeTheme(text, { delimiter })).toEqual(deserializeTheme(TEXT));
  expect(() => deserializeTheme(text)).toThrow(/delimiter is not "\|"/);
});

test("a cut is an error, or a note where it falls between two roles", () => {
  for (let end = 0; end < TEXT.length; end++) {
    const cut = TEXT.slice(0, end);
    if (cut.endsWith("}")) expect(deserializeTheme(cut).notes.at(-1).message).toMatch(/no neutral steps/);
    else expect(() => deserializeTheme(cut), cut).toThrow(HueproofError);
  }
});

test.each([
  ["#9f2cd4", "red;}</style>", /primary.500/],
  ["#8a00bd", "nope", /baseColor/],
  ["colorType:hex", "colorType:cmyk", /colorType/],
  ["V1.1", "V2", /reads auto-theme-js 1.x/],
  ["primary", "__proto__", /altered/],
  ["500", "x;}</style>", /altered/],
])("refuses %s changed to %s", (before, after, message) => {
  expect(() => deserializeTheme(TEXT.replace(before, after))).toThrow(message);
});
