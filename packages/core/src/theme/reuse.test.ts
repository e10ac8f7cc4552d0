import { expect, test } from "vitest";
import { mixedConfigs } from "../../test/configs";
import { presets, toCss } from "..";
import { buildTheme } from "./create";
import { fullEngine } from "./full";

const cached = fullEngine();
const fresh = { ...cached, plan: undefined, describe: undefined };

/** Configs that differ in one key each, which a cache could take for one another. */
const NEIGHBORS = [
  {},
  { prefix: "app" },
  { format: "oklch" },
  { lean: true },
  { separator: "_" },
  { vars: { "color-scrim": "red" } },
  { vars: { "color-scrim": "red" }, prefix: "app" },
  { dark: { colors: { neutral: "#556677" } } },
  { dark: { saturation: 0.3 } },
  { saturation: 0.3 },
  { scaleMultiplier: 1.5 },
  { themes: { sea: { color: "#03525e" } } },
  { themes: { sun: { color: "#ffe629" } } },
].flatMap((own) => [
  { color: "#e50914", ...own },
  {
    color: "#4338ca",
    scales: { ink: { keys: ["#e50914"], ratios: [3] } },
    rules: presets.daisyui.rules,
    ...own,
  },
]);

const COUNT = Number(process.env.CONFIGS ?? 40);

test("configs give the same bytes with the cache and without, in any order", () => {
  const configs = [...NEIGHBORS, ...mixedConfigs(COUNT)];
  const bytes = (engine, config) => {
    const theme = buildTheme(engine, config);
    return JSON.stringify(theme) + toCss(theme);
  };
  const expected = configs.map((config) => bytes(fresh, config));
  // A prime stride that does not divide the count visits each config once.
  for (const stride of [1, 7919]) {
    for (let step = 0; step < configs.length; step++) {
      const i = (step * stride) % configs.length;
      expect(bytes(cached, configs[i]) === expected[i], JSON.stringify(configs[i])).toBe(true);
    }
  }
});

test("a key that the cache has never heard of gets a blueprint of its own", () => {
  const engine = {
    ...cached,
    spec: {
      ...cached.spec,
      keys: { ...cached.spec.keys, extra: { type: "text", pattern: /^/, expected: "" } },
    },
    addScales: (blueprint, { config }) => blueprint.add(config.extra, () => 0),
  };
  for (const extra of ["one", "two"])
    expect(buildTheme(engine, { color: "#4338ca", extra }).light[extra]).toBe("#000000");
});
