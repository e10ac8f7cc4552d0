// Colors that are written out, which no variable reaches.
import type { Rgb } from "@hueproof/core/color";
import { colorIn } from "./values";

/** A color written out, in any notation but a name. */
export const LITERAL: RegExp =
  /(?<![\w&]|url\(|href=["'])#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![\w-])|\b(?:rgba?|hsla?|oklch|oklab|lab|lch)\([^()]*\)/gi;

/** A step of a palette, with the color to use on a page that lacks the theme. */
const STEP_WITH_FALLBACK = /var\(--color-[\w-]+-\d+, (?:[^()]|\([^()]*\))*\)/g;

/** The numbers of the lines that spell out a color of some kind. */
export const linesWithColor = (text: string, isSought: (color: Rgb) => boolean): number[] =>
  text.split(/\r\n?|\n/).flatMap((line, i) => {
    const colors = (line.replace(STEP_WITH_FALLBACK, "").match(LITERAL) ?? []).map(colorIn);
    return colors.some((color) => color !== undefined && isSought(color)) ? i + 1 : [];
  });
