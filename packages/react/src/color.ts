import type { ColorInput, Theme } from "@hueproof/core";
import { readRgb } from "@hueproof/core/color";
import { COLOR, object } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import { buildTheme } from "@hueproof/core/theme";
import { useMemo } from "react";

export interface ColorProps {
  /**
   * A brand color, in place of `theme`: the same as `theme={createTheme(color)}`, with the default settings.
   * To keep the build's settings, pass `theme={createTheme(withColor(config, color))}`.
   */
  color?: ColorInput;
}

/** `createTheme` for a color alone, which needs no presets, scales or formats in the bundle. */
const solve = (color: ColorInput): Theme =>
  buildTheme({ spec: object({ color: COLOR }), read: readRgb }, { color });

/** The theme that the props give, if any. */
export function useSolved(theme: Theme | undefined, color: ColorInput | undefined): Theme | undefined {
  if (theme != null && color != null) fail("invalid-value", "color", "pass a theme or a color, not both.");
  // Compared by value, as `[r, g, b]` is a new array on every render.
  const solved = useMemo(() => (color == null ? undefined : solve(color)), [JSON.stringify(color)]);
  return theme ?? solved;
}
