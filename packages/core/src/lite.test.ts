import { expect, test } from "vitest";
import { randomColors } from "../test/samples";
import * as full from ".";
import * as lite from "./lite";

test.each([
  {},
  { lean: true, moreContrast: 9, themes: { sea: { color: "#ff5a1f" } } },
  { contrast: "AA", harmony: "triadic", label: "light", format: "hex", moreContrast: 9 },
  {
    colors: { cta: [255, 102, 102] },
    variants: { link: { from: "text", hue: 20 } },
    tokens: { scrim: "#0008" },
  },
  { dark: { surface: 0x101828 }, themes: { sea: { color: "03525e" } }, rename: { danger: "error" } },
  ...["shadcn", "daisyui", "typography", "vibrant"].map((name) => ({ presets: [full.presets[name]] })),
])("gives the same bytes as the full entry, config %#", (config) => {
  for (const color of randomColors(20)) {
    expect(lite.toCss(lite.createTheme({ color, ...config }))).toBe(
      full.toCss(full.createTheme({ color, ...config })),
    );
  }
});

test.each([
  ["scales", { scales: { ink: { ratios: [3] } } }],
  ["ramps.at", { ramps: { at: 500 } }],
  ["aliases", { aliases: { link: "token(primary)" } }],
  ["selector", { selector: ".widget" }],
  ["gamut", { gamut: "p3" }],
  ["adaptFor", { adaptFor: "protanopia" }],
  ["format", { format: "oklch" }],
  ["presets.0.format", { presets: [full.presets.autotheme] }],
  ["presets.0", { presets: ["shadcn"] }],
  ["color", { color: "rebeccapurple" }],
])("refuses %s by name", (path, config) => {
  expect(() => lite.createTheme({ color: "#4338ca", ...config })).toThrow(
    new RegExp(`^${path}: .*hueproof/lite`),
  );
});

test("its toCss refuses a theme that needs rules it lacks", () => {
  expect(() => lite.toCss(full.createTheme({ color: "#4338ca", selector: ".a" }))).toThrow(/hueproof\/lite/);
});
