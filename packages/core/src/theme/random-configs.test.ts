import fc from "fast-check";
import { expect, test } from "vitest";
import { contrast } from "../../test/colorjs";
import { hex, randomColors } from "../../test/samples";
import { createTheme, HueproofError } from "..";
import { HARMONIES } from "../config/harmonies";

const some = (keys) => fc.record(keys, { requiredKeys: [], noNullPrototype: true });
const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 100 })).map((share) => low + ((high - low) * share) / 100);
const anyColor = fc.oneof(
  fc.constantFrom(...randomColors(5000, 3)),
  fc.integer({ min: 0, max: 0xffffff }).map(hex),
);
const oklch = (l) =>
  fc.tuple(l, between(0, 0.04), between(0, 360)).map((coords) => `oklch(${coords.join(" ")})`);
const derived = (...names) =>
  fc.record(
    {
      from: fc.constantFrom(...names),
      lightness: between(-0.2, 0.2),
      chroma: between(-0.05, 0.05),
      hue: between(-90, 90),
      emphasis: between(-0.1, 0.2),
    },
    { requiredKeys: ["from"] },
  );

/** Ordinary configs have light and dark surfaces, and ratios that WCAG names. Wild ones have anything. */
function configs(isWild) {
  const ratio = isWild ? between(1, 16) : fc.constantFrom(4.5, 7, 3, 5.5);
  const shared = {
    label: fc.constantFrom("auto", "natural", "light", "dark"),
    saturation: between(0, 1),
    maxChroma: between(0.02, 0.3),
    tint: between(0, isWild ? 0.3 : 0.04),
  };
  const mode = (low, high) => {
    const lightness = isWild ? between(0, 1) : between(low, high);
    return some({
      ...shared,
      color: anyColor,
      surface: oklch(lightness),
      surfaceLightness: lightness,
      fillLightness: between(0.2, 0.95),
    });
  };
  const overrides = [
    "primary",
    "primary-foreground",
    "primary-hover",
    "foreground",
    "surface-raised",
    "info-soft",
    "ring",
  ];
  return fc
    .tuple(
      anyColor,
      some({ text: ratio, label: ratio }),
      some({
        ...shared,
        harmony: fc.oneof(
          fc.constantFrom(...Object.keys(HARMONIES)),
          fc.array(between(-180, 180), { maxLength: 4 }),
        ),
        hueShift: between(-20, 20),
        statusHues: some({ success: fc.constant([170, 200]), danger: fc.constant([350, 20]) }),
        colors: some({
          secondary: anyColor,
          neutral: anyColor,
          danger: anyColor,
          accent: derived("primary", "accent"),
          cta: fc.oneof(anyColor, derived("secondary")),
        }),
        light: mode(0.88, 1),
        dark: mode(0, 0.34),
        variants: some({
          pressed: derived("DEFAULT", "hover"),
          link: derived("text"),
          wash: derived("soft"),
          line: derived("border"),
        }),
        tokens: some({
          hint: derived("primary", "accent").map((value) => ({
            ...value,
            contrast: 4.5,
            on: ["surface", "primary-soft"],
          })),
          "foreground-muted": derived("foreground", "primary"),
          "surface-sunken": derived("surface"),
        }),
        ramps: some({ at: fc.constantFrom(100, 500, 700), labels: fc.boolean(), tones: fc.boolean() }),
        presets: fc.subarray(["muted", "vibrant", "tinted"]),
        format: fc.constantFrom("hex", "hex", "hex", "rgb", "oklch"),
      }),
      fc.dictionary(
        fc.constantFrom(...overrides),
        fc.oneof(fc.record({ light: anyColor }), fc.record({ dark: anyColor }), derived("brand", "warning")),
        { maxKeys: isWild ? 2 : 0 },
      ),
    )
    .map(([color, contrast, rest, tokens]) => ({
      color,
      contrast,
      ...rest,
      tokens: { ...rest.tokens, ...tokens },
    }));
}

/** The contrast promises that a theme breaks, with those of its added roles, variants and tokens. */
function faultsOf(config, theme) {
  const { text = 7, label = text } = config.contrast;
  const faults = [];
  for (const mode of ["light", "dark"]) {
    const tokens = theme[mode];
    const named = (pattern) => Object.keys(tokens).filter((name) => pattern.test(name));
    const require = (foregrounds, backgrounds, ratio) => {
      for (const foreground of foregrounds) {
        for (const background of backgrounds) {
          if (contrast(tokens[foreground], tokens[background]) < ratio)
            faults.push(`${mode} ${foreground} on ${background}`);
        }
      }
    };
    const quiet = named(/^surface|-(soft|soft-hover|wash)$/);
    require(named(/^foreground(-muted)?$|-(text|link)$/), quiet, text);
    if (!theme.notes.some(({ token }) => token === "foreground-subtle"))
      require(["foreground-subtle"], quiet, 4.5);
    require(named(/-(border|line)$|^(ring|border-strong)$/), quiet, 3);
    if (mode === "dark") require(theme.output.roles, ["surface"], 3);
    require(named(/^hint$/), ["surface", "primary-soft"], 4.5);
    for (const role of theme.output.roles)
      require([`${role}-foreground`], named(new RegExp(`^${role}(-hover|-active|-pressed)?$`)), label);
    for (const name of named(/\d-foreground$/)) require([name], [name.replace("-foreground", "")], 4.5);
  }
  return faults;
}

/** Solves a sample of configs, and gives the errors of those that throw. */
function solveAll(isWild, count) {
  return fc.sample(configs(isWild), { numRuns: count, seed: 11 }).flatMap((config) => {
    let theme: ReturnType<typeof createTheme>;
    try {
      theme = createTheme(config);
    } catch (error) {
      expect(error, JSON.stringify(config)).toBeInstanceOf(HueproofError);
      return [{ error, config }];
    }
    expect(faultsOf(config, theme), JSON.stringify(config)).toEqual([]);
    return [];
  });
}

const COUNT = Number(process.env.CONFIGS ?? 600);

test("ordinary configs keep every promise, and none throws", () => {
  expect(
    solveAll(false, COUNT)
      .slice(0, 3)
      .map(({ error, config }) => error.message + JSON.stringify(config)),
  ).toEqual([]);
});

test("a wild config keeps every promise, or throws an error that names the pair and the setting", async ({
  annotate,
}) => {
  const thrown = solveAll(true, COUNT);
  for (const { error, config } of thrown) {
    expect(error.message, JSON.stringify(config)).toMatch(
      /^[\w.-]+: [\w-]+ cannot reach [\d.]+:1 on [\w-]+ .* the best is [\d.]+:1\. Change /,
    );
  }
  await annotate(`${thrown.length} of ${COUNT} wild configs throw`);
  expect(thrown.length).toBeLessThan(COUNT * 0.7);
});
