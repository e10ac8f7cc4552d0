import Color from "colorjs.io";
import { describe, expect, test } from "vitest";
import { blend, contrast, deltaE, hueGap, oklch } from "../../test/colorjs";
import { GRAYS, randomColors } from "../../test/samples";
import { createTheme, presets, toCss } from "..";

/** The pairs that shadcn/ui's components paint, as [text, background, least ratio]. */
function shadcnPairs(tokens, mode, ratio) {
  const { background, card, muted, foreground, destructive } = tokens;
  const on = (text, backgrounds, least) => backgrounds.map((under) => [text, under, least]);
  const tints = (color, opacities, under = background) =>
    opacities.map((opacity) => blend(color, opacity, under));
  const faded = (text, opacity, under) => [blend(text, opacity, under), under, 4.5];
  return [
    [foreground, background, ratio],
    ...[
      "card",
      "popover",
      "primary",
      "secondary",
      "muted",
      "accent",
      "sidebar",
      "sidebar-primary",
      "sidebar-accent",
    ].map((name) => [tokens[`${name}-foreground`], tokens[name], ratio]),
    ...["muted-foreground", "primary-text", "destructive-text"].flatMap((name) =>
      on(tokens[name], [background, card, tokens.popover, muted], ratio),
    ),
    ...on(tokens["primary-foreground"], tints(tokens.primary, [0.9, 0.8]), 4.5),
    ...on("#fff", tints(destructive, mode === "light" ? [1, 0.9] : [0.6]), 4.5),
    ...on(tokens["destructive-text"], tints(destructive, [0.1, 0.2, 0.3]), 4.5),
    faded(tokens["destructive-text"], 0.9, card),
    faded(tokens["accent-foreground"], 0.7, tokens.accent),
    ...(mode === "dark" ? [faded(tokens["muted-foreground"], 0.8, card)] : []),
    [muted, tokens.sidebar, 1.05],
    faded(foreground, 0.6, muted),
    faded(foreground, 0.6, background),
    faded(tokens["sidebar-foreground"], 0.7, tokens.sidebar),
    ...(mode === "dark" ? [foreground, tokens["muted-foreground"]] : []).flatMap((text) =>
      on(text, tints(tokens.input, [0.3, 0.5]), 4.5),
    ),
    ...["ring", "input", "chart-1", "chart-2", "chart-3", "chart-4", "chart-5"].flatMap((name) =>
      on(tokens[name], [background, card], 3),
    ),
  ];
}

describe("shadcn", () => {
  const colors = randomColors(5000, 5);

  test.each([7, 4.5])("every pair that its components paint passes at %d:1", (ratio) => {
    let near = 0;
    const faults = colors.flatMap((color) => {
      const theme = createTheme({ color, contrast: ratio, presets: ["shadcn"] });
      near += Number(deltaE(theme.light.primary, color) <= 3);
      return ["light", "dark"].flatMap((mode) =>
        shadcnPairs(theme[mode], mode, ratio)
          .filter(([text, under, least]) => !(contrast(text, under) > least))
          .map((pair) => `${color} ${mode} ${pair}`),
      );
    });
    expect(faults.slice(0, 5)).toEqual([]);
    if (ratio === 4.5) expect(near / colors.length).toBeGreaterThanOrEqual(0.9);
  });

  test("declares shadcn/ui's variables, and ignores the system's mode", () => {
    const css = toCss(createTheme({ color: "#4338ca", presets: ["shadcn"] }));
    for (const name of ["background", "primary", "sidebar-ring", "chart-5", "radius"])
      expect(css).toContain(`  --${name}: `);
    expect(css).not.toContain("prefers-color-scheme");
  });

  test.each(["#2e3440", "#333333", "#36393f", "#003366"])(
    "keeps its pairs at AA on the dark page %s",
    (surface) => {
      const { dark } = createTheme({
        color: "#4338ca",
        contrast: "AA",
        presets: ["shadcn"],
        dark: { surface },
      });
      const pairs = shadcnPairs(dark, "dark", 4.5).filter(([, under]) => under !== dark.sidebar);
      expect(pairs.filter(([text, under, least]) => !(contrast(text, under) > least))).toEqual([]);
    },
  );

  test("in dark mode a selection has the brand's hue, muted has the page's, and a field is quiet", () => {
    const { dark } = createTheme({ color: "#ffe629", presets: ["shadcn"], dark: { surface: "#0b1b33" } });
    expect(hueGap(oklch(dark.muted).h, oklch("#0b1b33").h)).toBeLessThan(5);
    expect(contrast(blend(dark["input-background"], 0.3, dark.background), dark.background)).toBeLessThan(
      1.2,
    );
    const { accent } = createTheme({ color: "#ffe629", presets: ["shadcn"] }).dark;
    expect(hueGap(oklch(accent).h, oklch("#ffe629").h)).toBeLessThan(5);
  });

  test("its rules follow the theme's format and names", () => {
    const config = {
      color: "#4338ca",
      presets: ["shadcn"],
      format: "hsl-raw",
      rename: { ring: "halo" },
    } as const;
    expect(toCss(createTheme(config))).toContain("--tw-ring-color: hsl(var(--halo)) !important;");
  });

  test("gives way to a role that the user sets", () => {
    expect(
      createTheme({ color: "#4338ca", presets: ["shadcn"], colors: { secondary: "#03525e" } }).light
        .secondary,
    ).toBe("#03525e");
  });
});

test.each([7, 4.5])("daisyui: labels pass on hovered buttons, and text on soft ones, at %d:1", (ratio) => {
  const mix = (a, b, share) => new Color(a).mix(b, share, { space: "oklab" }).toString();
  for (const color of [...randomColors(60), GRAYS[0], GRAYS[255]]) {
    const theme = createTheme({ color, contrast: ratio, presets: ["daisyui"] });
    for (const tokens of [theme.light, theme.dark]) {
      for (const role of [
        "primary",
        "secondary",
        "accent",
        "neutral",
        "info",
        "success",
        "warning",
        "error",
      ]) {
        expect(
          contrast(tokens[`${role}-content`], mix(tokens[role], "#000", 0.07)),
          `${color} ${role}`,
        ).toBeGreaterThan(ratio);
        expect(
          contrast(tokens[`${role}-text`], mix(tokens["base-100"], tokens[role], 0.08)),
          `${color} ${role}`,
        ).toBeGreaterThan(ratio);
      }
    }
  }
});

test("autotheme gives raw tints, shades and tones, each with its text", () => {
  const theme = createTheme({ color: "#4338ca", presets: ["autotheme"] });
  const rgb = (name) => `rgb(${theme.light[name]})`;
  const lightness = ["c0-l5", "c0-l1", "c0", "c0-d1", "c0-d5"].map((name) => oklch(rgb(name)).l);
  expect(lightness).toEqual(lightness.toSorted().reverse());
  expect(oklch(rgb("c0-g4")).c).toBeLessThan(oklch(rgb("c0-g1")).c);
  for (const name of ["bkgd", "c0", "c1-l3", "c2-d5", "c4-g4"])
    expect(contrast(rgb(`${name}-text`), rgb(name))).toBeGreaterThan(4.5);
  for (const text of ["--at-c0: 67 56 202;", "--at-opacity: 1;", ".at-dark", ".at-radial", "--at-noise"])
    expect(toCss(theme)).toContain(text);
});

test("the moods differ as their names say", () => {
  const chroma = (names, token) => oklch(createTheme({ color: "#52628a", presets: names }).light[token]).c;
  expect(chroma(["muted"], "accent")).toBeLessThan(chroma([], "accent"));
  expect(chroma(["vibrant"], "accent")).toBeGreaterThan(chroma([], "accent"));
  expect(chroma(["tinted"], "surface")).toBeGreaterThan(2 * chroma([], "surface"));
});

test.each(Object.keys(presets))("%s is plain data, and solves with other settings", (name) => {
  const copy = JSON.parse(JSON.stringify(presets[name]));
  for (const color of [...randomColors(20), "#000", "#fff"]) {
    const config = { color, label: "light", dark: { surface: "#101828" }, moreContrast: 9 } as const;
    expect(createTheme({ ...config, presets: [copy] }).dark).toEqual(
      createTheme({ ...config, presets: [name] }).dark,
    );
  }
});
