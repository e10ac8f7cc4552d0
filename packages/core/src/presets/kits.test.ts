// What the kits paint is judged in a browser, in e2e/kits.
import { expect, test } from "vitest";
import { contrast } from "../../test/colorjs";
import { GRAYS, randomColors } from "../../test/samples";
import { audit, createTheme, deserializeTheme, presets, serializeTheme, toCss } from "..";

const KITS = ["bootstrap", "mui", "heroui", "nuxt-ui"];

test.each(KITS)("under %s every pair holds, and none yields", (kit) => {
  for (const color of [...randomColors(60, 29), GRAYS[0], GRAYS.at(-1)]) {
    for (const level of ["AAA", "AA"]) {
      const theme = createTheme({ color, presets: [kit], contrast: level });
      expect([...audit(theme).filter(({ pass }) => !pass), ...theme.contract.waived], `${color}`).toEqual([]);
    }
  }
});

test.each(KITS)("%s reads only tokens that it has, keeps the brand, and can be stored", (kit) => {
  const theme = createTheme({ color: "#ffe629", presets: [kit], prefix: "t" });
  const read = Array.from(toCss(theme).matchAll(/[^"]var\(--t-([\w-]+)/g), ([, token]) => token);
  expect(read.filter((token) => !(token in theme.light))).toEqual([]);
  expect(theme.light.primary).toBe("#ffe629");
  expect(contrast(theme.light["primary-text"], theme.light.surface)).toBeGreaterThan(7);
  expect(toCss(deserializeTheme(serializeTheme(theme)))).toBe(toCss(theme));
});

test.each(Object.keys(presets))(
  "no selector of %s has a value that ends in a space, on which Nuxt's build fails",
  (name) => {
    expect(Object.keys(presets[name].rules ?? {}).join()).not.toMatch(/ ["']\]/);
  },
);
