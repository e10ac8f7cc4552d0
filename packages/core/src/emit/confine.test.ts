import { expect, test } from "vitest";
import { createTheme, deserializeTheme, serializeTheme, toCss, withColor } from "..";
import { confine } from "./confine";

test.each([
  [".a", ".a§"],
  [".a > b , .c::before:hover, i:after", ".a > b§ , .c§::before:hover, i§:after"],
  [':is(a, b)[title="x, (y::"], .sm\\,x', ':is(a, b)[title="x, (y::"]§, .sm\\,x§'],
  ["::selection", "§::selection"],
  [":where(:root), :root .a", ":where(:is(.w))§, :root .a§"],
  ["@property --a", "@property --a"],
])("confines %s", (head, expected) => {
  expect(confine([head, []], ".w")[0]).toBe(expected.replaceAll("§", ":where(.w, :is(.w) *)"));
});

test("a selector is stored, gives way to toCss's own, and cannot leave its rule", () => {
  const theme = createTheme({ color: "#e50914", selector: ".widget" });
  expect(toCss(deserializeTheme(serializeTheme(theme)))).toBe(toCss(theme));
  expect(toCss(theme, { selector: "#other" })).not.toContain(".widget");
  expect(() => createTheme({ color: "#e50914", selector: "a{" })).toThrow(/^selector: /);
  expect(() => serializeTheme({ ...theme, output: { ...theme.output, selector: "a}" } })).toThrow(/selector/);
  expect(() => createTheme({ color: "#e50914", themes: { sea: { selector: "a" } } })).toThrow(/named theme/);
});

test("withColor gives what a named theme of that color has, even where a preset sets a mode's color", () => {
  const shared = { light: { color: "#0c1445" }, dark: { color: "#fcb700", surface: "#101828" } };
  for (const own of [{ ...shared, presets: ["shadcn"] }, { presets: ["shadcn", { presets: [shared] }] }]) {
    const config = { color: "#0c1445", ...own };
    const before = structuredClone(config);
    const { light, dark } = createTheme({ ...config, themes: { t: { color: "#03525e" } } }).themes.t;
    expect(createTheme(withColor(config, "#03525e"))).toMatchObject({ light, dark });
    expect(config).toEqual(before);
  }
  expect(() => createTheme(withColor({ presets: [{ color: "red" }] }, undefined))).toThrow(/^color: /);
  expect(() => withColor(undefined, "red")).toThrow("config: undefined is not a config.");
});
