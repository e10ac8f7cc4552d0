import type { ColorInput } from "../color/types";
import { fail, show } from "../error";
import type { Preset } from "./types";
import { isSettings } from "./validate";

/** A config without the colors of its modes, which its presets may set too. */
function withoutModeColors<T>(config: T): T {
  if (!isSettings(config)) return config;
  const own: Record<string, unknown> = { ...config };
  for (const mode of ["light", "dark"]) {
    if (!isSettings(own[mode])) continue;
    const { color: _, ...rest } = own[mode];
    own[mode] = rest;
  }
  if (Array.isArray(own.presets)) own.presets = own.presets.map(withoutModeColors);
  return own as T;
}

/** The config for another brand, such as a tenant's. `light.color` and `dark.color` are cleared, and all else stays. */
export function withColor<const C extends Preset>(
  config: C,
  color: ColorInput,
): Omit<C, "color"> & { color: ColorInput } {
  if (!isSettings(config)) fail("invalid-value", "config", `${show(config)} is not a config.`);
  // `null` is refused by createTheme, where `undefined` would let a preset's brand through.
  return { ...withoutModeColors(config), color: color ?? null };
}
