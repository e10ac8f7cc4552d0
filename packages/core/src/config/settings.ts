import { HARMONIES } from "./harmonies";
import { merge, type ValidConfig, type ValidMode } from "./merge";
import type { ModeName, Ratio } from "./types";

/** What the solver needs for one mode, with the defaults filled in. */
export interface Settings {
  mode: ModeName;
  /** The config as both modes share it. */
  config: ValidConfig;
  /** The config with this mode's overrides on top. */
  own: ValidConfig & ValidMode;
  offsets: readonly number[];
  text: number;
  label: number;
  saturation: number;
  maxChroma: number;
  hueShift: number;
  strict: boolean;
}

export const toRatio = (ratio: Ratio): number => (ratio === "AAA" ? 7 : ratio === "AA" ? 4.5 : ratio);

/** `least` raises both ratios, for the second solution of `moreContrast`. */
export function settingsFor(config: ValidConfig, mode: ModeName, least = 1): Settings {
  const own = merge<ValidConfig & ValidMode>(config, config[mode] ?? {});
  const { harmony = "accented", contrast } = own;
  const text = contrast?.text ?? 7;
  return {
    mode,
    config,
    own,
    offsets: typeof harmony === "string" ? HARMONIES[harmony] : harmony,
    text: Math.max(toRatio(text), least),
    label: Math.max(toRatio(contrast?.label ?? text), least),
    saturation: own.saturation ?? 1,
    maxChroma: own.maxChroma ?? 1,
    hueShift: own.hueShift ?? 0,
    strict: own.strict ?? true,
  };
}
