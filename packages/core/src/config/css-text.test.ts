import { expect, test } from "vitest";
import { refusal } from "../../test/errors";
import { errorOf } from "../../test/toolkit";
import { createTheme, serializeTheme, toCss } from "..";
import * as lite from "../lite";

const color = "#4338ca";

test.each([
  'url("a.png)',
  'url(a"b)")',
  "URL(it's.png) url(it's.png)",
  'url(a"b) "',
  "url(a b.png)",
  "url(var(--logo))",
  String.raw`u\72l(a"b)")`,
  'u+aurl(a"b)")',
  "url(:named-theme;)",
  ':named-themeurl(a"b)")',
  String.raw`"a\"`,
  "a\\ ",
  "([)]",
  "url(a[b)",
  "[url(])",
  '"</style>"',
  "a /* b",
  "@import 'a'",
])("%s is refused wherever CSS is taken", (text) => {
  expect(refusal({ vars: { a: text } }).path).toBe("vars.a");
  expect(refusal({ rules: { p: { color: text } } }).path).toBe("rules.p.color");
  expect(refusal({ rules: { [text]: {} } }).code).toBe("invalid-name");
  expect(() => lite.createTheme({ color, vars: { a: text } })).toThrow(/^vars\.a: /);
  const theme = createTheme(color);
  expect(errorOf(() => toCss(theme, { selector: text }))).toMatch(/^invalid-value/);
  theme.output.vars = { a: text };
  expect(errorOf(() => serializeTheme(theme))).toMatch(/^invalid-value at "output\.vars\.a"/);
});

test.each([
  "url(data:image/png;base64,AA==)",
  `url("data:image/svg+xml;utf8,%3Csvg xmlns='a'/%3E")`,
  `url(data:image/png;base64,${"A".repeat(5000)})`,
  "url( a[0].png ), url()",
  "image-url(var(--a) b)",
  String.raw`"\201C" "a\"b" '{;!/*}'`,
  String.raw`sm\:flex`,
])("%.60s ships as it is", (text) => {
  for (const entry of [{ createTheme, toCss }, lite])
    expect(entry.toCss(entry.createTheme({ color, vars: { a: text } }))).toContain(`--a: ${text};`);
});

test("a property in camel case is spelled as CSS does, and a variable keeps its case", () => {
  const rule = { backgroundColor: "red", WebkitLineClamp: 2, COLOR: "blue", "--myInk": "0" };
  const { rules } = createTheme({ color, rules: { p: rule } }).output;
  expect(Object.keys(rules.p)).toEqual(["background-color", "-webkit-line-clamp", "color", "--myInk"]);
});
