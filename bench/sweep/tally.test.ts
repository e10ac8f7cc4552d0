import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { colorjs } from "../../packages/core/test/colorjs";
import { distance } from "../../packages/core/test/promises";
import { randomColors } from "../../packages/core/test/samples";
import { quickJudge } from "./judge";
import { combine, tally } from "./tally";

test.each(["AAA", "AA"] as const)("a seeded sample has no failure at %s", (level) => {
  const total = combine(
    tally(createTheme, { contrast: level }, randomColors(10_000, 21)),
    tally(createTheme, { contrast: level }, randomColors(10_000, 22)),
  );
  expect(total).toMatchObject({ count: 20_000, failed: 0, examples: [] });
});

test.each([
  { contrast: { label: "AA" }, label: "natural" },
  { contrast: "AAA", label: "natural" },
  { contrast: "AA", presets: ["shadcn"] },
  { contrast: "AAA", presets: ["daisyui"] },
] as const)("a seeded sample has no failure under %j", (run) => {
  expect(tally(createTheme, run, randomColors(500, 23))).toMatchObject({ failed: 0, examples: [] });
});

test("the sweep's judge agrees with colorjs.io", () => {
  for (const color of randomColors(300)) {
    expect(quickJudge.luminance(color)).toBeCloseTo(colorjs.luminance(color), 3.8);
    const theirs = [colorjs.oklab(color), ...colorjs.dichromat(color)];
    for (const [i, point] of [quickJudge.oklab(color), ...quickJudge.dichromat(color)].entries()) {
      expect(distance(point, theirs[i])).toBeLessThan(0.02);
    }
  }
});

test.each([
  ["light", "foreground-muted", "#6b6b6b", "has text"],
  ["dark", "info-soft-hover", "#405060", "has text"],
  ["light", "accent-border", "#cccccc", "has edge"],
  ["dark", "primary-foreground", "#555555", "has label"],
  ["dark", "primary", "#4338ca", "has darkFill"],
  ["light", "primary-hover", "#4338cb", "has stateRatio"],
  ["light", "primary-active", "#4338ca", "turns back"],
  ["light", "success", "#8a5a00", "has statusGap"],
  ["light", "danger", "#4338c0", "has dangerGap"],
  ["light", "info-600", "#ffffff", "has rampStep"],
  ["light", "warning-700", "#8f7a00", "has rampPair"],
  ["dark", "foreground-subtle", "#666666", "has subtle"],
  ["light", "primary", "#3b30c0", "moved, though a label passes"],
  ["dark", "surface-overlay", "#0b0b10", "has overlayLift"],
  ["dark", "surface-overlay", "#50505a", "has text"],
  ["light", "surface-hover", "#fbfbfe", "has hoverGap"],
  ["light", "primary-gradient", "#a040e0", "has gradient"],
  ["light", "primary-gradient", "#4338ca", "is flat"],
  ["light", "scrim", "#000000", "is not translucent"],
  ["light", "danger-text", "#3b30b8", "looks like a link"],
  ["light", "danger-text", "#004400", "is not red"],
  ["dark", "brand", "#4338cb", "is not the input"],
  ["dark", "ring", "#NaN000", "is not #rrggbb"],
])("it catches a theme whose %s %s is %s", (mode, token, value, fault) => {
  const broken = (config) => {
    const theme = createTheme(config);
    theme[mode][token] = value;
    return theme;
  };
  expect(tally(broken, { contrast: "AAA" }, ["#4338ca"])).toMatchObject({
    failed: 1,
    examples: [expect.stringContaining(fault)],
  });
});
