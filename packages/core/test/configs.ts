// Seeded configs that mix many keys at once.
import fc from "fast-check";
import { HARMONIES } from "../src/config/harmonies";
import { hex, randomColors } from "./samples";

const some = (keys: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(keys, { requiredKeys: [], noNullPrototype: true });
const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 100 })).map((share) => low + ((high - low) * share) / 100);
const anyColor = fc.oneof(
  fc.constantFrom(...randomColors(5000, 3)),
  fc.integer({ min: 0, max: 0xffffff }).map(hex),
);
const oklch = (l: fc.Arbitrary<number>) =>
  fc.tuple(l, between(0, 0.04), between(0, 360)).map((coords) => `oklch(${coords.join(" ")})`);
const derived = (...names: string[]) =>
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
export function configs(isWild: boolean) {
  const ratio = isWild ? between(1, 16) : fc.constantFrom(4.5, 7, 3, 5.5);
  const shared = {
    label: fc.constantFrom("auto", "natural", "light", "dark"),
    saturation: between(0, 1),
    maxChroma: between(0.02, 0.3),
    tint: between(0, isWild ? 0.3 : 0.04),
  };
  const mode = (low: number, high: number) => {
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
      tokens: { ...(rest.tokens as object), ...tokens },
    }));
}

/** Keys that no other config here has, to go with a brand alone or with a whole config. */
const EXTRAS = [
  {},
  { presets: ["shadcn"] },
  { presets: ["daisyui"] },
  { contrast: "AA", charts: 4 },
  { moreContrast: 8.5 },
  { gamut: "p3", prefix: "app" },
  { rename: { danger: "error" }, separator: "_" },
];

/** Ordinary configs and nearly bare ones by turns, with the kits' presets among them. */
export const mixedConfigs = (count: number): object[] =>
  fc
    .sample(configs(false), { numRuns: count, seed: 12 })
    .map((config, i) => ({ ...(i % 2 ? config : { color: config.color }), ...EXTRAS[i % EXTRAS.length] }));
