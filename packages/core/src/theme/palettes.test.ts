import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Color from "colorjs.io";
import { expect, test } from "vitest";
import { colorjs, contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { refusal } from "../../test/errors";
import { ratioOf } from "../../test/promises";
import { GRAYS, hex, randomColors } from "../../test/samples";
import {
  audit,
  createTheme,
  deserializeTheme,
  serializeTheme,
  toCss,
  toDtcg,
  toJson,
  toScss,
  toSvg,
  toTailwind,
  toTs,
} from "..";
import { TAILWIND_GRAYS, TAILWIND_PALETTES, tailwindSteps } from "../recipes/tailwind-palettes";

const INSTALLED = readFileSync(createRequire(import.meta.url).resolve("tailwindcss/theme.css"), "utf8");
const WRITTEN = Object.fromEntries(
  Array.from(INSTALLED.matchAll(/--color-([a-z]+-\d+): (.*);/g), ([, token, color]) => [token, color]),
);

/** A color as an sRGB screen paints it. */
const paintedOf = (color) =>
  hex(
    new Color(color)
      .to("srgb")
      .coords.reduce((sum, value) => sum * 256 + Math.round(255 * Math.min(1, Math.max(0, value))), 0),
  );
const STOCK = Object.fromEntries(Object.entries(WRITTEN).map(([token, color]) => [token, paintedOf(color)]));
const NAMES = Object.keys(TAILWIND_PALETTES);
const stepsIn = (values, name) =>
  Object.entries(values).filter(([token]) => new RegExp(`^${name}-\\d+$`).test(token));

const { luminance } = colorjs;

/** Gives a function that lists the promises that a mode's values break, for these listed steps. */
function judgeOf(before) {
  const grays = TAILWIND_GRAYS.flatMap((name) => stepsIn(STOCK, name));
  const fixed = ["#ffffff", "#000000", ...grays.map(([, color]) => color)].map((color) => [color, color]);
  const listed = Object.entries(before);
  // Two steps that each drift by 1% cannot bring a ratio down by more than 2%.
  const pairs = listed.flatMap(([token, color]) =>
    [...fixed, ...listed].flatMap(([other, otherColor]) => {
      const ratio = contrast(color, otherColor);
      return [3, 4.5, 7]
        .filter((least) => ratio >= least && ratio < least * 1.03)
        .map((least) => [token, other, least]);
    }),
  );
  return (after) => [
    ...listed
      .filter(([token, color]) =>
        [0, 1].some(
          (end) =>
            Math.abs(ratioOf(luminance(after[token]), end) / ratioOf(luminance(color), end) - 1) > 0.01,
        ),
      )
      .map(([token]) => `${token} drifts`),
    ...pairs
      .filter(
        ([token, other, least]) => ratioOf(luminance(after[token]), luminance(after[other] ?? other)) < least,
      )
      .map((pair) => pair.join(" ")),
  ];
}

test("the table is the installed Tailwind's", () => {
  expect(NAMES.flatMap(tailwindSteps)).toEqual(Object.values(WRITTEN));
  expect(NAMES).toEqual([...new Set(Object.keys(WRITTEN).map((token) => token.split("-")[0]))]);
  expect(TAILWIND_GRAYS).toEqual(NAMES.filter((name) => oklch(WRITTEN[`${name}-500`]).c < 0.06));
});

test("every palette keeps its ratios under any brand", { timeout: 0 }, () => {
  const brands = [
    ...randomColors(Number(process.env.BRANDS ?? 60), 28),
    ...GRAYS.filter((_, i) => i % 51 === 0),
    "#ffff00",
    "#0000ff",
    "#00ff00",
  ];
  const palettes = Object.fromEntries(NAMES.map((name) => [name, "primary"]));
  const judge = judgeOf(STOCK);
  expect(judge({ ...STOCK, "indigo-600": STOCK["indigo-500"] })).toContain("indigo-600 drifts");
  for (const color of brands) {
    const { light, dark, notes } = createTheme({ color, palettes });
    expect([
      color,
      ...judge(light),
      ...notes.filter(({ message }) => message.includes("keeps its color")),
    ]).toEqual([color]);
    expect(dark["indigo-400"]).toBe(light["indigo-400"]);
  }
});

test("an app's own ramps keep theirs, with each other too, in each mode's hue", () => {
  const colors = randomColors(400, 5);
  for (let i = 0; i < colors.length; i += 20) {
    const [color, night, ...rest] = colors.slice(i, i + 20);
    const [sea, sun] = [rest.slice(0, 9), rest.slice(9)].map((some) =>
      Object.fromEntries(some.map((one, at) => [25 + at * 100, one])),
    );
    const theme = createTheme({
      color,
      dark: { color: night },
      palettes: { sea: { role: "primary", steps: sea }, sun: { role: "accent", steps: sun } },
    });
    const before = Object.entries({ sea, sun }).flatMap(([name, steps]) =>
      Object.entries(steps).map(([step, one]) => [`${name}-${step}`, one]),
    );
    expect([theme.light, theme.dark].flatMap(judgeOf(Object.fromEntries(before)))).toEqual([]);
  }
});

test.each(["#ea580c", "#16a34a", "#e11d48", "#0891b2"])(
  "a palette takes the hue of %s, and its tints do not glare",
  (color) => {
    const { light } = createTheme({ color, palettes: { indigo: "primary", gray: "neutral" } });
    for (const [token, value] of stepsIn(light, "indigo")) {
      expect(hueGap(oklch(value).h, oklch(color).h), token).toBeLessThan(25);
      expect(oklch(value).c, token).toBeLessThan(oklch(WRITTEN[token]).c * 1.25 + 0.03);
    }
    expect(oklch(light["indigo-500"]).c).toBeGreaterThan(oklch(color).c * 0.8);
    expect(Math.max(...stepsIn(light, "gray").map(([, value]) => oklch(value).c))).toBeLessThan(0.04);
  },
);

test("a page of navy becomes a warm black under an orange brand, and not a red", () => {
  const palettes = { night: { role: "primary", steps: { 600: "#0161ef", 950: "#030620" } } };
  const { c, h } = oklch(createTheme({ color: "#ea580c", palettes }).light["night-950"]);
  expect(c).toBeLessThan(0.03);
  expect(hueGap(h, oklch("#ea580c").h)).toBeLessThan(20);
});

test("a brand that is one of the steps changes nothing, on a wide screen either", () => {
  for (const color of [WRITTEN["orange-500"], STOCK["orange-600"], "#ff6a01"]) {
    const theme = createTheme({ color, palettes: { orange: "primary" } });
    expect(stepsIn(theme.light, "orange")).toEqual(stepsIn(STOCK, "orange"));
    expect(toCss(theme)).toContain(`--color-orange-500: ${WRITTEN["orange-500"]};`);
    expect(theme.notes.filter(({ token }) => token.startsWith("orange"))).toEqual([]);
  }
  expect(toCss(createTheme({ color: "teal", palettes: { orange: "primary" } }))).not.toContain("oklch");
});

test("no other token moves, and an app that lists none gains nothing", () => {
  const [plain, listed] = [{}, { palettes: { indigo: "primary" } }].map((more) =>
    createTheme({ color: "#ea580c", gamut: "p3", ...more }),
  );
  expect(listed).toMatchObject({ light: plain.light, dark: plain.dark, conditions: plain.conditions });
  expect(stepsIn(listed.conditions[0].light, "indigo")).toEqual(stepsIn(listed.light, "indigo"));
  expect(plain.output).not.toHaveProperty("palettes");
});

test("a yellow brand gets a note that its 600 is brown", () => {
  const notesFor = (color) =>
    createTheme({ color, palettes: { indigo: "primary" } }).notes.filter(
      ({ token }) => token === "indigo-600",
    );
  expect(notesFor("#ffe629")).toEqual([
    expect.objectContaining({ message: expect.stringContaining("bg-primary") }),
  ]);
  expect(notesFor("#be123c")).toEqual([]);
});

test("a ramp with a role's name replaces that role's steps, and the ramp's pairs yield", () => {
  const steps = { 25: "#fafaff", 100: "#c7d2fe", 700: "#6366f1" };
  for (const ramps of [true, false]) {
    const theme = createTheme({ color: "#6366f1", ramps, palettes: { primary: { role: "primary", steps } } });
    expect(theme.light).toMatchObject({
      "primary-25": steps[25],
      "primary-100": steps[100],
      "primary-700": steps[700],
    });
    expect(theme.contract.waived).toContain("light: primary-700 on primary-100");
    expect(audit(theme).filter(({ pass }) => !pass)).toEqual([]);
  }
  expect(toTailwind(createTheme({ color: "teal", palettes: { neutral: "neutral" } }))).toContain(
    "--color-neutral-500: #",
  );
});

test("an app's label stays, until a new brand needs the opposite one", () => {
  const labelOn = (color) =>
    createTheme({
      color,
      contrast: "AA",
      tokens: { "primary-foreground": { light: { between: ["#fafafa", "#fafafa"] } } },
    }).light["primary-foreground"];
  expect(labelOn("#4338ca")).toBe("#fafafa");
  expect(contrast(labelOn("#ffe629"), "#ffe629")).toBeGreaterThan(10);
});

test("a named theme follows its own brand, and can list a palette or leave one alone", () => {
  const { light, themes } = createTheme({
    color: "#ea580c",
    palettes: { indigo: "primary" },
    themes: {
      sea: { color: "#0891b2", palettes: { sky: "primary" } },
      stock: { palettes: { indigo: false } },
    },
  });
  expect(hueGap(oklch(themes.sea.light["indigo-600"]).h, oklch("#0891b2").h)).toBeLessThan(15);
  expect(deltaE(themes.sea.light["sky-600"], STOCK["sky-600"])).toBeGreaterThan(2);
  expect([themes.stock.light["indigo-600"], light["sky-600"], themes.stock.light["sky-600"]]).toEqual([
    STOCK["indigo-600"],
    STOCK["sky-600"],
    STOCK["sky-600"],
  ]);
});

test("every format has the steps, and a stored theme opens whole", () => {
  const theme = createTheme({ color: "#ea580c", palettes: { indigo: "primary", sky: false } });
  for (const emit of [toCss, toTailwind, toScss, toJson, toSvg, toTs, (one) => JSON.stringify(toDtcg(one))])
    expect(emit(theme)).toContain(theme.light["indigo-600"]);
  expect(deserializeTheme(serializeTheme(theme))).toEqual(theme);
});

test.each([
  [{ indgo: "primary" }, /^palettes.indgo: .*red, orange.*indigo.*steps/],
  [{ indigo: "main" }, /^palettes.indigo: "main" is not a role. Use one of: primary, /],
  [{ sea: { steps: { 500: "red" } } }, /needs a role/],
  [{ sea: { role: "primary", steps: { 510: "red" } } }, /^palettes.sea.steps.510: .*50, 100, 200/],
  [{ sea: { role: "primary", steps: { 500: "blu" } } }, /^palettes.sea.steps.500: "blu" is not a color/],
  [{ sea: { role: "primary", steps: { 500: "#0008" } } }, /translucent/],
])("%j is refused, with the choices", (palettes, message) => {
  expect(refusal({ palettes }).message).toMatch(message);
});
