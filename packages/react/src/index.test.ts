// Hydration and painting are in e2e/runtime-react.spec.ts.
import { createTheme, HueproofError } from "@hueproof/core";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import * as full from "./index";
import * as lite from "./lite";

const { ThemeProvider, ThemeScope, useTheme } = full;
const theme = createTheme("#03525e");

test.each(
  ["#ffe629", "RebeccaPurple", "oklch(35% 0.5 310)", "rgb(1 2 3 / 50%)", 0, [99, 91, 255]].map((c) => [c]),
)("color=%j is createTheme's theme", (color) => {
  let seen: unknown;
  const Probe = () => {
    seen = useTheme();
  };
  for (const component of [ThemeProvider, ThemeScope]) {
    const expected = renderToString(h(component, { theme: createTheme(color) }));
    expect(renderToString(h(component, { color }, h(Probe)))).toBe(expected);
    expect(seen).toEqual(createTheme(color));
  }
});

test("a scope passes its attributes on, and takes the provider's nonce", () => {
  const scope = h(ThemeScope, { theme, mode: "dark", as: "aside", className: "p-4", id: "a" });
  expect(renderToString(h(ThemeProvider, { nonce: "n" }, scope))).toMatch(
    /^<aside id="a" data-hueproof="[\w-]+" class="p-4 dark"><style nonce="n">/,
  );
});

test("a scope repeats its surroundings only when it has nothing of its own", () => {
  const inside = (props) =>
    /<p[ >][^>]*/.exec(
      renderToString(h(ThemeScope, { theme, mode: "dark" }, h(ThemeScope, { as: "p", ...props }))),
    )[0];
  expect(inside({})).toMatch(/data-hueproof=.* class="dark"/);
  expect(inside({ mode: "light" })).toBe('<p class="light"');
  expect(inside({ color: "red" })).not.toContain("class");
});

test("a tenant with no color keeps the build's theme", () => {
  expect(renderToString(h(ThemeProvider, { color: null }, "text"))).toBe("text");
});

test("the lite entry has the same exports, and renders the same", () => {
  expect(Object.keys(lite).sort()).toEqual(Object.keys(full).sort());
  const render = (entry) => renderToString(h(entry.ThemeProvider, { theme }, h(entry.ThemeScope, { theme })));
  expect(render(lite)).toBe(render(full));
});

test.each([
  [h(ThemeScope, { color: "blu" }), /Did you mean "blue"/],
  [h(ThemeProvider, { theme, color: "red" }), /not both/],
  [h(ThemeProvider, { theme: "#635bff" }), /is not a theme/],
  [h(ThemeProvider, { theme: { ...theme, dark: { ...theme.dark, ring: "</style>" } } }), /dark.ring/],
  [h(ThemeScope, { theme: { ...theme, themes: { "x;}</style>": theme } } }), /is not a name/],
  [h(ThemeScope, { mode: "system" }), /not light or dark/],
  [h(() => useTheme()), /needs a <ThemeProvider>/],
  [h(lite.ThemeScope, { color: "red" }), /has no solver/],
])("misuse is named (%#)", (element, message) => {
  expect(() => renderToString(element)).toThrow(message);
  expect(() => renderToString(element)).toThrow(HueproofError);
});
