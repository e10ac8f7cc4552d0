import { createTheme, toTailwind } from "@hueproof/core";
import { expect, test } from "vitest";
import { costsOf, STOCK } from "./sheet-size";

test.each([
  ["class", 2],
  ["auto", 4.5],
] as const)("a lean theme with darkMode %s keeps to its budgets", async (darkMode, timesStock) => {
  const css = toTailwind(createTheme({ color: "#635bff", lean: true, darkMode }));
  const [stock, { theme, dark }] = await Promise.all([costsOf(STOCK), costsOf(css)]);
  expect(css).not.toMatch(/:host|@container/);
  expect(theme.bytes).toBeLessThan(18_000);
  expect(theme.gzipped).toBeLessThan(3500);
  expect(dark.bytes / stock.dark.bytes).toBeLessThan(timesStock);
});
