// `@plugin` options are flat, and Tailwind has turned whatever looks like a number into one.
import { fail } from "@hueproof/core/error";
import { fullEngine } from "@hueproof/core/theme";
import type { ProjectOptions } from "@hueproof/project";

/** CSS is written in kebab case, and formatters lowercase a property's name. */
const fold = (key: string): string => key.toLowerCase().replaceAll("-", "");

function readValue(key: string, value: unknown): unknown {
  if (key === "color" && typeof value === "number") {
    // 001122, 1122 and 0x462 all arrive as 1122, so the digits that were typed are lost.
    fail(
      "invalid-color",
      key,
      `Tailwind read this as the number ${value}. Add # before a hex color: #635bff.`,
    );
  }
  const isLoneItem = key === "presets" || (key === "harmony" && typeof value === "number");
  return isLoneItem ? [value].flat() : value;
}

export function readCssOptions(options: Record<string, unknown>): ProjectOptions {
  const { spec } = fullEngine();
  const known = ["config", ...Object.keys(spec.type === "object" ? spec.keys : {})];
  return Object.fromEntries(
    Object.entries(options).map(([typed, value]) => {
      const key = known.find((name) => fold(name) === fold(typed)) ?? typed;
      return [key, readValue(key, value)];
    }),
  );
}
