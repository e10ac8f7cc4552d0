import { expect, test } from "vitest";
import { contrast, oklch } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { errorOf } from "../../test/toolkit";
import {
  audit,
  contrastScale,
  createTheme,
  dataScale,
  harmony,
  scheme,
  toDtcg,
  toJson,
  toSvg,
  toTailwind,
} from "..";

const color = "#4338ca";
const notesOf = (config) => createTheme({ color, ...config }).notes.map(({ message }) => message);
const scales = { sea: { keys: ["#0ea5e9"], ratios: [2, 3] } };

test("saturation reaches the scales", () => {
  const { light, dark } = createTheme({ color, saturation: 0, scales });
  for (const value of [light["sea-100"], dark["sea-200"]]) expect(oklch(value).c).toBeLessThan(1e-4);
  const chroma = (saturation) => oklch(contrastScale({ ...scales.sea, on: "#fff", saturation })[1].value).c;
  expect(chroma(0.5) / chroma(1)).toBeCloseTo(0.5, 1);
});

test("a neutral that turns itself turns the surfaces", () => {
  const [plain, turned] = [{}, { neutral: { from: "neutral", hue: 180 } }].map(
    (colors) => createTheme({ color, colors, tint: 0.03 }).dark,
  );
  for (const token of ["surface", "surface-raised", "neutral-500"])
    expect(Math.abs(Math.abs(oklch(plain[token]).h - oklch(turned[token]).h) - 180)).toBeLessThan(15);
});

test("a fillLightness that cannot be kept gets a note", () => {
  expect(notesOf({ dark: { fillLightness: 0.3 } }).join()).toMatch(
    /dark\.fillLightness is 0\.3, but primary is at 0\.[67]/,
  );
});

test("a variant can go one step past active, and one that repeats its source gets a note", () => {
  const variants = { pressed: { between: ["hover", "active"], at: 2 } };
  const theme = createTheme({ color, contrast: "AA", variants });
  const [hover, active, pressed] = ["hover", "active", "pressed"].map(
    (name) => oklch(theme.light[`primary-${name}`]).l,
  );
  expect((pressed - active) / (active - hover)).toBeCloseTo(1, 0);
  expect(contrast(theme.light["primary-foreground"], theme.light["primary-pressed"])).toBeGreaterThan(4.5);
  expect(notesOf({ variants: { pressed: { from: "active" } } }).join()).toContain(
    "variants.pressed only repeats active",
  );
  expect(notesOf({ variants: { wash: { from: "soft", alpha: 0.5 } } })).toEqual([]);
});

test("rename takes DEFAULT", () => {
  const theme = createTheme({ color, rename: { DEFAULT: "main", danger: "error" } });
  const { light } = JSON.parse(toJson(theme, { nested: true }));
  expect(light.error).toMatchObject({ main: theme.light.danger, hover: theme.light["danger-hover"] });
  expect(toTailwind(theme)).toContain("--color-primary-main:");
  expect(toTailwind(theme)).toContain("--text-color-primary:");
});

test("clamp gives the best ratio in reach", () => {
  const options = { keys: ["teal"], on: "#eee", ratios: [8], multiplier: 3 };
  expect(errorOf(() => contrastScale(options))).toContain("set clamp");
  const [{ value, ratio }] = contrastScale({ ...options, clamp: true });
  expect(value).toBe("#000000");
  expect(ratio).toBeCloseTo(contrast("#000", "#eee"), 2);
  const theme = createTheme({
    color,
    scales: { ink: { keys: ["teal"], ratios: [8], multiplier: 3, clamp: true } },
  });
  expect(theme.notes[0].message).toContain("stops short");
  expect(audit(theme).filter(({ pass }) => !pass)).toEqual([]);
});

test("scaleMultiplier serves every scale of ratios", () => {
  const { light } = createTheme({
    color,
    scaleMultiplier: 2,
    scales: { ...scales, ink: { keys: ["red"], tones: [50] } },
  });
  expect(contrast(light["sea-200"], light.surface)).toBeCloseTo(5, 0);
});

test("scheme takes one color", () => {
  const assign = ({ primary, accent }) => [primary(40), accent(90)];
  expect(scheme("blue", assign)).toEqual(scheme(harmony("blue"), assign));
});

test("toSvg draws a lone scale", () => {
  const swatches = contrastScale({ ...scales.sea, on: "#fff" });
  expect(toSvg(swatches)).toContain(`<title>200: ${swatches[1].value}</title>`);
  const colors = dataScale({ type: "sequential", keys: [color], count: 14 });
  for (const value of colors) expect(toSvg(colors)).toContain(`fill="${value}"`);
  for (const wrong of [[], null, {}]) expect(errorOf(() => toSvg(wrong))).toMatch(/^invalid-value/);
});

test("Design Tokens refuse themes that differ only in case", () => {
  expect(errorOf(() => toDtcg(createTheme({ color, themes: { Sea: {}, sea: {} } })))).toMatch(
    /^invalid-name at "themes.sea"/,
  );
});

test("a short word is not taken for a misspelling, and presets have one limit", () => {
  expect(refusal({ contrast: "n/a" }).message).toContain("Use one of: AAA, AA, a number from 1 to 21");
  expect(() => createTheme({ color, presets: Array(256).fill("muted") })).not.toThrow();
  expect(refusal({ presets: Array(257).fill("muted") })).toMatchObject({
    code: "limit",
    message: expect.stringContaining("256"),
  });
});

test("a theme shares nothing with the next of the same preset", () => {
  const config = { color, presets: ["daisyui"] };
  const before = JSON.stringify(createTheme(config));
  const { output, light } = createTheme(config);
  for (const part of [light, output.vars, ...Object.values(output.rules)]) part.color = "red";
  expect(JSON.stringify(createTheme(config))).toBe(before);
});

test("a color that the caller changes afterward leaves no trace", () => {
  const cta = [0, 0, 128];
  createTheme({ color, colors: { cta } });
  cta[0] = 90;
  expect(createTheme({ color, colors: { cta: [0, 0, 128] } }).light.cta).toBe("#000080");
});
