import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { findClashes } from "./clash";

test.each([
  ["@heroui/styles", "heroui"],
  ["@nuxt/ui", "nuxt-ui"],
])("a stylesheet that imports %s warns once, unless the theme has its preset", (kit, preset) => {
  const warn = (presets, line = `@import "${kit}";`) =>
    findClashes(
      { root: "/app", theme: createTheme({ color: "red", presets }) },
      "/app/style.css",
      `${line} @import "hueproof/tailwind.css";`,
    );
  expect([...warn([preset]), ...warn([], `/* @import "${kit}"; */`)]).toEqual([]);
  expect(warn([])).toEqual([expect.stringMatching(new RegExp(`^style.css: .*presets: \\["${preset}"\\]`))]);
  expect(warn([])).toEqual([]);
});

test("under its preset, a kit's own color names are no clash", () => {
  const theme = createTheme({ color: "red", presets: ["nuxt-ui"] });
  const css =
    '@import "hueproof/tailwind.css"; @theme { --color-primary: var(--ui-primary); --color-info: blue; }';
  expect(findClashes({ root: "/app", theme }, "/app/style.css", css)).toEqual([
    expect.stringContaining("--color-info"),
  ]);
});
