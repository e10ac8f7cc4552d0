import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { colorjs, contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { contrastCases, errorOf, HARD_KEYS, SPACES } from "../../test/toolkit";
import { contrastScale } from "..";

const BLUE = { keys: ["#3d3ab0"], on: "#ffffff" };
const SUNSET = { keys: ["#ffd54a", "#e5484d", "#3d3ab0"], on: "#ffffff" };

const valuesOf = (options) => contrastScale(options).map(({ value }) => value);
const namesOf = (ratios) => contrastScale({ ...BLUE, on: "#999", ratios }).map(({ name }) => name);

function expectJustReached(value, on, ratio, label) {
  const share = contrast(value, on) / Math.abs(ratio);
  expect(share, label).toBeGreaterThanOrEqual(1);
  expect(share, label).toBeLessThanOrEqual(1.02);
}

describe("a ratio in reach is met, and passed by 2% at most", () => {
  test("in 2,000 seeded cases, on the side that its sign asks for", () => {
    for (const { kind: _, ratio, ...options } of contrastCases(2000, colorjs)) {
      const [value] = valuesOf({ ...options, ratios: [ratio] });
      const label = JSON.stringify({ ...options, ratio });
      expectJustReached(value, options.on, ratio, label);
      const hasRoomBelow = contrast("black", options.on) > contrast("white", options.on);
      const isDarker = colorjs.luminance(value) < colorjs.luminance(options.on);
      if (Math.abs(ratio) > 1) expect(isDarker, label).toBe(hasRoomBelow === ratio > 0);
    }
  });

  test.each(SPACES)("for the corners of the gamut in %s, up to 21:1", (space) => {
    const ratios = [1, 1.01, 1.1, 2, 4.5, 9, 15, 20.9, 21];
    for (const keys of [...HARD_KEYS.map((key) => [key]), HARD_KEYS]) {
      for (const on of ["#ffffff", "#000000"]) {
        valuesOf({ keys, on, ratios, space, smooth: true }).forEach((value, i) => {
          expectJustReached(value, on, ratios[i] - 1e-9, `${keys} on ${on}`);
        });
      }
    }
  });
});

test("on a mid-tone it looks both ways, and a ratio out of reach is an error", () => {
  const options = { ...BLUE, on: "#ff84e5" };
  const [lighter, darker] = valuesOf({ ...options, ratios: [-2, 7] }).map(colorjs.luminance);
  expect(lighter).toBeGreaterThan(colorjs.luminance(options.on));
  expect(darker).toBeLessThan(colorjs.luminance(options.on));
  expect(errorOf(() => contrastScale({ ...options, ratios: [3, 12] }))).toMatch(
    /^contrast at "ratios.1".*no darker color reaches 12:1 on #ff84e5; the best is 9\.\d+:1/,
  );
  expect(errorOf(() => contrastScale({ ...options, ratios: { glow: -3 } }))).toMatch(
    /^contrast at "ratios.glow".*no lighter color/,
  );
});

test.each(SPACES)("in %s the scale passes through its keys, and a gray stays gray", (space) => {
  for (const smooth of [false, true]) {
    const ratios = SUNSET.keys.map((key) => contrast(key, "white"));
    valuesOf({ ...SUNSET, ratios, space, smooth }).forEach((value, i) => {
      expect(deltaE(value, SUNSET.keys[i])).toBeLessThan(1);
    });
    for (const value of valuesOf({ ...BLUE, keys: ["gray"], ratios: [1.2, 3, 12], space, smooth })) {
      expect(oklch(value).c).toBeLessThan(0.004);
    }
  }
});

test("each space, and smoothing, takes a way of its own, and the keys' order does not matter", () => {
  const options = { ...SUNSET, ratios: [1.2, 2.5, 5.5, 14] };
  const scales = SPACES.flatMap((space) =>
    [true, false].map((smooth) => valuesOf({ ...options, space, smooth })),
  );
  expect(new Set(scales.map(String)).size).toBe(18);
  expect(valuesOf({ ...options, keys: options.keys.toReversed() })).toEqual(scales[1]);
});

test("smoothing takes the corner out of a key", () => {
  const ratio = contrast(SUNSET.keys[1], "white");
  const [straight, smooth] = [false, true].map((smooth) => {
    const ratios = [ratio / 1.1, ratio, ratio * 1.1];
    const [before, at, after] = valuesOf({ ...SUNSET, ratios, space: "oklab", smooth }).map(colorjs.oklab);
    return Math.hypot(...at.map((value, i) => before[i] + after[i] - 2 * value));
  });
  expect(smooth).toBeLessThan(straight * 0.6);
});

test("one key keeps its hue from end to end", () => {
  for (const value of valuesOf({ ...BLUE, ratios: [1.5, 3, 7, 15] })) {
    expect(hueGap(oklch(value).h, oklch(BLUE.keys[0]).h)).toBeLessThan(3);
  }
});

test("ratios are named by hundreds, negative ones under 100, and an object's by its keys", () => {
  expect(namesOf([1, 3, 4.5])).toEqual(["100", "200", "300"]);
  expect(namesOf([-1.4, -1.3, -1.2, 1.2, 3])).toEqual(["25", "50", "75", "100", "200"]);
  expect(namesOf([-1.4, -1.2, 3])).toEqual(["33", "67", "100"]);
  expect(namesOf({ well: -1.1, text: 4.5 })).toEqual(["well", "text"]);
});

test("the multiplier scales each ratio's distance from 1", () => {
  const swatches = contrastScale({ ...BLUE, on: "#bbb", ratios: [-1.2, 1, 3], multiplier: 2 });
  expect(swatches.map(({ ratio }) => ratio)).toEqual([-1.4, 1, 5]);
  for (const { value, ratio } of swatches) expectJustReached(value, "#bbb", ratio);
});

test("tones pick by CIE L*, and report the ratio that they have", () => {
  const tones = [100, 95, 60, 30, 5, 0];
  contrastScale({ ...SUNSET, on: "#ccc", tones }).forEach(({ name, ratio, value }, i) => {
    expect(name).toBe(`${i + 1}00`);
    expect(Math.abs(new Color(value).to("lab-d65").coords[0] - tones[i])).toBeLessThan(0.3);
    expect(ratio).toBeCloseTo(contrast(value, "#ccc") * (i < 2 ? -1 : 1), 1);
  });
});

test.each([
  [{ ratios: [0.5] }, /at "ratios.0".*not a ratio/],
  [{ ratios: [] }, /at "ratios"/],
  [{ ratios: {} }, /at "ratios".*at least one/],
  [{ ratios: [3], tones: [50] }, /one of the two/],
  [{}, /one of the two/],
  [{ tones: [50], multiplier: 2 }, /at "multiplier"/],
  [{ ratios: [3], keys: [] }, /at "keys"/],
  [{ ratios: [3], keys: undefined }, /at "keys".*required/],
  [{ ratios: [3], keys: ["red", "transparent"] }, /^invalid-color at "keys.1"/],
  [{ ratios: [3], on: undefined }, /at "on".*required/],
  [{ ratios: [3], space: "cam02" }, /Did you mean "cam16"/],
  [{ ratio: [3] }, /Did you mean "ratios"/],
])("%j is refused", (options, message) => {
  expect(errorOf(() => contrastScale({ ...BLUE, ...options }))).toMatch(message);
});
