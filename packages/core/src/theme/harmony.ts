import { toHex } from "../color/rgb";
import type { ColorInput } from "../color/types";
import type { HarmonyName } from "../config/harmonies";
import { readOpaque } from "../toolkit/options";
import { createTheme } from "./full";

export type Harmony = Record<"primary" | "secondary" | "tertiary" | "accent" | "neutral" | "danger", string>;

/**
 * Six base colors that go together, the first of them the input. They are the light fills of a theme at AA, where
 * every color can carry a label as it is.
 * @param name A harmony, or hue offsets in degrees. Default: `"accented"`.
 */
export function harmony(color: ColorInput, name?: HarmonyName | readonly number[]): Harmony {
  const { primary, secondary, tertiary, accent, neutral, danger } = createTheme({
    color: toHex(readOpaque(color, "")),
    harmony: name,
    contrast: "AA",
  }).light;
  return { primary, secondary, tertiary, accent, neutral, danger };
}
