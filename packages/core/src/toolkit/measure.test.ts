import { describe, expect, test } from "vitest";
import * as judge from "../../test/colorjs";
import { distance } from "../../test/promises";
import { randomColors } from "../../test/samples";
import { DICHROMACIES, errorOf } from "../../test/toolkit";
import { contrast, difference } from "..";

const pairs = randomColors(200).map((color, i, all) => [color, all.at(i - 1)]);

describe("contrast", () => {
  test("agrees with colorjs.io", () => {
    for (const [a, b] of pairs) expect(contrast(a, b) / judge.contrast(a, b)).toBeCloseTo(1, 3);
    expect(contrast("black", [255, 255, 255])).toBeCloseTo(21, 10);
  });

  test("paints a translucent foreground on the background, and that on white", () => {
    expect(contrast("#0006", "#fc0")).toBeCloseTo(
      judge.contrast(judge.blend("#000", 0.4, "#fc0"), "#fc0"),
      1,
    );
    expect(contrast("white", "#000c")).toBeCloseTo(judge.contrast("white", "#333"), 2);
    expect(contrast("transparent", "navy")).toBe(1);
  });

  test("names the argument that is not a color", () => {
    expect(errorOf(() => contrast("red", "blu"))).toMatch(/^invalid-color at "background"/);
  });
});

describe("difference", () => {
  test("agrees with colorjs.io, outside sRGB too", () => {
    for (const [a, b] of [...pairs, ["color(display-p3 0 1 0)", "lime"]]) {
      expect(difference(a, b)).toBeCloseTo(judge.deltaE(a, b), 1);
    }
    expect(difference("oklch(0.5 0.1 20)", "oklch(0.6 0.1 20)")).toBeCloseTo(10, 2);
  });

  test.each(DICHROMACIES)("measures as %s sees", (vision) => {
    const view = (color) => judge.colorjs.dichromat(color)[DICHROMACIES.indexOf(vision)];
    for (const [a, b] of pairs)
      expect(difference(a, b, { vision })).toBeCloseTo(distance(view(a), view(b)), 0);
  });

  test("refuses an unknown option or vision", () => {
    expect(errorOf(() => difference("red", "blue", { vison: "tritanopia" }))).toMatch(
      /Did you mean "vision"/,
    );
    expect(errorOf(() => difference("red", "blue", { vision: "protanopa" }))).toMatch(/mean "protanopia"/);
  });
});
