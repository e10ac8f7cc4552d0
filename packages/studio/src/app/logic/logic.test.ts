import { audit, createTheme } from "@hueproof/core";
import { readRgb, toHex } from "@hueproof/core/color";
import { flatten } from "@hueproof/core/config";
import { fullEngine } from "@hueproof/core/theme";
import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { diff, setIn } from "../../changes";
import { printSnippet } from "../../print";
import { decodeConfig, encodeConfig } from "./link";
import { layOut, paintedColor } from "./matrix";
import { readPasted, readStops } from "./paste";
import { colorAt, positionOf } from "./picker";
import { findRemedy } from "./remedy";
import { renameTokens } from "./rename";
import { pointOf, SPACES } from "./space";

describe("pasted text", () => {
  const named = [
    { name: "cta", color: "#ff5a1f" },
    { name: "promo", color: "rgb(1, 2, 3)" },
  ];
  test.each([
    "cta: #ff5a1f\r\npromo = rgb(1, 2, 3)",
    ":root {\n  --color-cta: #ff5a1f; /* buy */\n  --promo: rgb(1, 2, 3);\n}",
    '{ "cta": "ff5a1f", "promo": "rgb(1, 2, 3)" }',
    "$cta: #ff5a1f; // buy\n$promo: rgb(1, 2, 3);",
    "- cta: “#ff5a1f”\n- promo:\u00a0rgb(1, 2, 3)",
  ])("gives named colors: %j", (text) => expect(readPasted(text)).toEqual(named));

  test.each([
    "#264653,#2a9d8f",
    "264653\t2a9d8f\n",
    '["#264653", "#2a9d8f"]',
    "https://palettes.example/p/264653-2a9d8f",
  ])("gives a list: %j", (text) =>
    expect(readPasted(text)).toEqual([{ color: "#264653" }, { color: "#2a9d8f" }]),
  );

  test("is refused whole for one word that is no color", () => {
    expect(() => readPasted("red, blu")).toThrow('"blu"');
    expect(() => readPasted(" ")).toThrow("at least one");
  });

  test("gives a scale's stops", () => {
    expect(readStops("-1.1, 3:1 4.5")).toEqual([-1.1, 3, 4.5]);
    expect(readStops("100: 1, text: 7:1")).toEqual({ 100: 1, text: 7 });
    expect(() => readStops("3, x")).toThrow('"x" is not a number');
    expect(() => readStops("3, text: 7")).toThrow("all of the values");
  });
});

test("a link carries a config, and one that does not solve is refused", () => {
  const config = { color: "#123456", vars: { font: '"Füße 字"' }, themes: { a: { color: "red" } } };
  expect(encodeConfig(config)).toMatch(/^[\w-]+$/);
  expect(decodeConfig(encodeConfig(config))).toEqual(config);
  expect(() => decodeConfig(encodeConfig(config).slice(0, 30))).toThrow("cut short");
  expect(() => decodeConfig(btoa('"red"'))).toThrow("does not hold a config");
  expect(() => decodeConfig(encodeConfig({ color: "red", vars: { a: "1;}</style>" } }))).toThrow("vars.a");
});

test("the picker finds each color again", () => {
  for (let color = 0; color <= 0xffffff; color += 0x013579) {
    const again = toHex(colorAt(positionOf(color, 0)));
    expect(new Color(again).deltaEOK(toHex(color)) * 100, toHex(color)).toBeLessThan(3);
  }
});

test("every sRGB color fits the plots' axes", () => {
  for (const space of Object.keys(SPACES)) {
    const shares = [0xff0000, 0xff00, 0xff, 0xff00ff, 0xffff00, 0xffffff].flatMap((color) =>
      pointOf(color, space).slice(0, 2),
    );
    expect(Math.max(...shares), space).toBeLessThan(1.02);
  }
});

test("a rename follows the references to a role", () => {
  const config = (name) => ({
    color: "red",
    colors: { [name]: "tan", "cta-2": { from: name } },
    dark: { colors: { [name]: "gold" } },
    tokens: { [`${name}-hover`]: "wheat", x: { between: [`${name}-soft`, "cta-2"] } },
    pairs: { cta: { foreground: "foreground", background: [`${name}/10`] } },
    palettes: { amber: name, own: { role: name } },
    aliases: { "kit-edge": `1px solid token(${name}-hover)` },
    rgbTwins: { "kit-rgb": `${name}-soft` },
  });
  expect(renameTokens(config("cta"), "cta", "buy", ["cta-hover", "cta-soft"])).toEqual(config("buy"));
});

test.each([
  [{ color: "#ff0000" }, { path: ["contrast", "label"], value: "AA" }],
  [
    { color: "#ffe629", label: "light" },
    { path: ["label"], value: "auto" },
  ],
  [{ color: "#0c144580" }, { path: ["color"], value: "#0c1445" }],
])("the note on %j has a remedy", (config, remedy) => {
  const theme = createTheme(config);
  const solve = ({ path, value }) => createTheme(setIn(config, path, value));
  expect(findRemedy(theme.notes[0], flatten(fullEngine(), config), theme, solve)).toEqual(remedy);
});

test.each([[], ["shadcn"], ["daisyui"]])(
  "the matrix paints each audited pair once, with the presets [%s]",
  (...presets) => {
    const theme = createTheme({ color: "#0c8a6a", presets });
    const rows = audit(theme).filter(({ mode }) => mode === "dark");
    const { table, rest } = layOut(rows);
    expect(table.length).toBeGreaterThan(15);
    expect([...table, ...rest].flat().sort((a, b) => rows.indexOf(a) - rows.indexOf(b))).toEqual(rows);
    const colors = Object.fromEntries(
      Object.entries(theme.dark).map(([name, value]) => [name, readRgb(value)]),
    );
    for (const { foreground, background, ratio } of rest.flat()) {
      const paper = paintedColor(background, colors, colors.surface);
      const ink = paintedColor(foreground, colors, paper);
      expect(Color.contrastWCAG21(toHex(ink), toHex(paper))).toBeCloseTo(ratio, 1);
    }
  },
);

test("a snippet holds only what changed, with a shorthand spelled out", () => {
  const before = { color: "red", contrast: 9, tint: 0 };
  const changes = diff(before, setIn(setIn(before, ["contrast", "label"], "AA"), ["tint"], undefined));
  expect(printSnippet(changes, "script")).toBe('{\n  contrast: { text: 9, label: "AA" },\n}\n// Remove tint');
  expect(printSnippet(changes, "yaml")).toBe("contrast:\n  text: 9\n  label: AA\n# Remove tint");
});
