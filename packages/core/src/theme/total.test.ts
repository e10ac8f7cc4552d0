import { expect, test } from "vitest";
import { createTheme } from "..";

const themes = (count, own = {}) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`t${i}`, own]));

test("a thousand themes with twelve chart colors are refused before any is solved", () => {
  // The first theme cannot be solved, so its error would come first if solving had begun.
  const config = { color: "#4338ca", charts: 12, light: { surface: "#808080" }, themes: themes(1000) };
  expect(() => createTheme(config)).toThrow(/^themes: finding chart colors .* "t333" .* Lower charts/);
});

test("themes that turn charts off do not count", () => {
  const theme = createTheme({ color: "#4338ca", charts: 12, themes: themes(400, { charts: false }) });
  expect(Object.keys(theme.themes)).toHaveLength(400);
});
