// Checked by `tsc`, and never run.
import { expectTypeOf } from "vitest";
import { createTheme, defineConfig, harmony, lightness, palette, scheme, simulate, withColor } from "..";
import type { ToolkitTokenName } from "../config/toolkit-types";

const shade = (color: string, key: "dark" | "light"): string => lightness(color, key === "dark" ? 25 : 75);

expectTypeOf(palette("red")).parameter(0).toEqualTypeOf<number>();
expectTypeOf(palette("red", shade)).parameter(0).toEqualTypeOf<"dark" | "light">();

expectTypeOf(scheme(harmony("red"), ({ accent }) => ({ button: accent(40) }))).toEqualTypeOf<{
  button: string;
}>();
scheme(
  { brand: "red" },
  (palettes) => expectTypeOf(palettes).toEqualTypeOf<{ brand: (key: "dark" | "light") => string }>(),
  { mapping: shade },
);

type Names<Scale> = ToolkitTokenName<{ scales: { sea: Scale } }>;

expectTypeOf<Names<{ ratios: readonly [-1.2, -1.1, 3, 4.5] }>>().toEqualTypeOf<
  "sea-33" | "sea-67" | "sea-100" | "sea-200"
>();
expectTypeOf<Names<{ tones: { DEFAULT: 50; pale: 90; 950: 5 } }>>().toEqualTypeOf<
  "sea" | "sea-pale" | "sea-950"
>();
expectTypeOf<Names<{ ratios: number[] }>>().toEqualTypeOf<`sea-${number}`>();
expectTypeOf<Names<false>>().toBeNever();
expectTypeOf<ToolkitTokenName<{ charts: 3 }>>().toEqualTypeOf<"chart-1" | "chart-2" | "chart-3">();
expectTypeOf<ToolkitTokenName<{ charts: number }>>().toEqualTypeOf<`chart-${number}`>();
expectTypeOf<ToolkitTokenName<{ color: "red" }>>().toBeNever();

const theme = createTheme({ color: "red", charts: 2, scales: { sea: { keys: ["teal"], ratios: [3, 7] } } });
expectTypeOf(theme.light).toHaveProperty("sea-200");
expectTypeOf(theme.light).not.toHaveProperty("sea-300");
expectTypeOf(simulate(theme, "protanopia")).toEqualTypeOf(theme);
expectTypeOf(simulate("red", "protanopia")).toBeString();

defineConfig({ check: { minCoverage: 80, modes: ["light"] } });
// @ts-expect-error A config that sets more than the check needs a color.
defineConfig({ check: "error", harmony: "triadic" });
const shared = defineConfig({ color: "red", colors: { cta: "gold" } });
const based = defineConfig({ presets: ["shadcn", shared] });
expectTypeOf(createTheme(based).light).toHaveProperty("cta-hover");
expectTypeOf(createTheme(withColor(based, "teal")).light).toHaveProperty("cta-hover");
// @ts-expect-error: nothing gives it a color
defineConfig({ presets: ["shadcn"] });
