import Color from "colorjs.io";
import { expect, test } from "vitest";
import { colorjs, hueGap, oklch } from "../../test/colorjs";
import { fromLch, paint } from "./oklab";
import { toHex } from "./rgb";

test("a color asked for with too much chroma lands on the gamut's edge, at its level and hue", () => {
  for (let hue = 0; hue < 360; hue += 3) {
    for (let level = 0.3; level < 0.9; level += 0.08) {
      const [byTone, byLightness] = [paint(level, 0.45, hue), fromLch(level, 0.45, hue)].map(toHex);
      expect(Math.cbrt(colorjs.luminance(byTone))).toBeCloseTo(level, 2);
      expect(oklch(byLightness).l).toBeCloseTo(level, 1.8);
      for (const color of [byTone, byLightness]) {
        expect(
          new Color(color).coords.some((value) => value === 0 || value === 1),
          `${hue} ${level} ${color}`,
        ).toBe(true);
        expect(hueGap(oklch(color).h, hue)).toBeLessThan(3);
      }
    }
  }
});
