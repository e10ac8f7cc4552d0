// CSS color values as a browser paints them.
import { color as parseColor, serializeRGB } from "@csstools/css-color-parser";
import { parseComponentValue } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { clamp, readColor, spaceById } from "@hueproof/core/color";
import { HueproofError } from "@hueproof/core/error";
import { inScheme } from "@hueproof/project";

/** Channels from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

export const CLEAR: Rgba = [0, 0, 0, 0];

/** A color that is written out is converted as the solver does it, so that both see a token as the same pixel. */
function literalColor(text: string): Rgba | undefined {
  // A config may leave out the `#`, or the function. CSS may not.
  if (/^(0x)?[\da-f]+$|^[\d.]/.test(text)) return;
  try {
    const { space, coords, alpha } = readColor(text);
    const rgb = space === "srgb" ? coords : spaceById(space)?.to("srgb", coords);
    // Browsers clip what is out of gamut, where the solver would map it.
    return rgb && ([...rgb.map((value) => Math.round(clamp(value || 0) * 255)), alpha] as Rgba);
  } catch (error) {
    if (!(error instanceof HueproofError)) throw error;
  }
}

/** `color-mix()`, relative colors, and colors that hold a calculation. */
function computedColor(text: string): Rgba | undefined {
  // Tailwind's own function, in a stylesheet that it has not compiled.
  const css = text.replace(/^--alpha\((.*)\/([^/]*)\)$/s, "color-mix(in oklab, $1 $2, transparent)");
  const node = parseComponentValue(tokenize({ css }));
  const color = node && parseColor(node);
  if (!color || typeof color.alpha !== "number") return;
  const [r, g, b] = `${serializeRGB(color, false)}`.match(/[\d.]+/g)?.map(Number) ?? [];
  return [r, g, b, color.alpha || 0];
}

/** A color value with `currentcolor` and `light-dark()` filled in. */
export const withScheme = (value: string, isDark: boolean, current: Rgba | undefined): string =>
  inScheme(current ? value.replace(/currentcolor/gi, () => `rgba(${current})`) : value, isDark);

const known = new Map<string, Rgba | undefined>();

/** A color value that holds no variable, or nothing if it is not a color that can be worked out. */
export function paintedColor(written: string): Rgba | undefined {
  if (!known.has(written)) {
    const text = written.trim().toLowerCase();
    known.set(
      written,
      /\(.*\(|\bfrom\s|^(color-mix|contrast-color|--alpha)\(/s.test(text)
        ? computedColor(text)
        : literalColor(text),
    );
  }
  return known.get(written);
}
