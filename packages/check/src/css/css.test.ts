import { expect, test } from "vitest";
import { explore, settle } from "../model/condition";
import { paintedColor } from "./color";
import { conditionOf } from "./media";
import { parseSelector } from "./selector";
import { readSheet } from "./sheet";
import { numberOf } from "./value";

test.each([
  ["#0f08", [0, 255, 0, 136 / 255]],
  ["oklch(70% 0.4 150)", [0, 214, 0, 1]],
  ["color-mix(in srgb, red 25%, blue)", [64, 0, 191, 1]],
  ["color-mix(in oklab, red 50%, transparent)", [255, 0, 0, 0.5]],
  ["color-mix(in hsl, red, blue)", [255, 0, 255, 1]],
  ["color-mix(in srgb, rgb(none 0 0), rgb(200 0 0))", [200, 0, 0, 1]],
  ["rgb(from #102030 b g calc(r * 2) / 50%)", [48, 32, 32, 0.5]],
  ["hwb(from #eee h w b)", [238, 238, 238, 1]],
  ["color(from #eee srgb r g 0)", [238, 238, 0, 1]],
  ["--alpha(#00f / 20%)", [0, 0, 255, 0.2]],
  ["fff", undefined],
  ["79 70 229", undefined],
  ["color-mix(in srgb, red, nope)", undefined],
])("%s is painted as %j", (value, color) => {
  expect(paintedColor(value)).toEqual(color?.map((part) => expect.closeTo(part, 6)));
});

test.each([
  ["1.5rem", 24],
  ["12pt", 16],
  ["calc(1em + 2 * (50% - 1px))", 38],
  ["clamp(1rem, 3em, 2rem)", 32],
  ["round(up, 17px, 4px)", 20],
  ["calc(1rem + 2vw)", undefined],
  ["auto", undefined],
])("%s is %s pixels", (value, pixels) => {
  expect(numberOf(value, { rem: 16, em: 20, whole: 20 })).toBe(pixels);
});

const widthsOf = (query) =>
  [300, 600, 900].filter((width) => {
    const ask = ({ least }) => [{ test: { subject: "@screen", least }, holds: width >= least }];
    const condition = conditionOf("media", query);
    let known = [];
    for (let open = settle(condition, known, []); ; open = settle(condition, known, [])) {
      if (typeof open === "boolean") return open;
      known = [...known, ...ask(open)];
    }
  });

test.each([
  ["(min-width: 600px)", [600, 900]],
  ["screen and (max-width: 37.5em)", [300, 600]],
  ["(width > 600px)", [900]],
  ["(600px > width)", [300]],
  ["(400px <= width < 900px)", [600]],
  ["not all and (min-width: 600px)", [300]],
  ["print, (width < 400px) or (not (width < 800px))", [300, 900]],
  ["(hover: hover)", [300, 600, 900]],
  ["(forced-colors: active)", []],
  ["(min-width: )", []],
])("@media %s holds at %j", (query, widths) => {
  expect(widthsOf(query)).toEqual(widths);
});

test("a query on the color scheme is the page's mode", () => {
  const outcomes = explore([], [], 4, (ask) => ask(conditionOf("media", "(prefers-color-scheme:light)")));
  expect(outcomes.map(([[{ test, holds }], result]) => [test.subject, holds, result])).toEqual([
    ["@dark", false, true],
    ["@dark", true, false],
  ]);
});

const selectorsOf = (css) => readSheet(css, { locate() {} }).rules.flatMap(({ selectors }) => selectors);

test.each([
  [".a { .b { color: red } }", [".a .b"]],
  [".a, .b { &:hover { color: red } }", [".a:hover", ".b:hover"]],
  [".a, #b { & p { color: red } }", [":is(.a, #b) p"]],
  [".a .b { .c & { color: red } }", [".c :is(.a .b)"]],
  ['.a { [href="a&b"] { color: red } }', ['.a [href="a&b"]']],
  [".a { @media screen { > p { color: red } } }", [".a > p"]],
])("nested, %s is %j", (css, selectors) => {
  expect(selectorsOf(css)).toEqual(selectors);
});

test("specificity counts ids, then classes, then tags", () => {
  const ordered = [":where(#a)", "p", "a b::before", ".a", "p[a]", ":not(.a, .b .c)", ":is(#a, p)"];
  const values = ordered.map((selector) => parseSelector(selector).specificity);
  expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
});
