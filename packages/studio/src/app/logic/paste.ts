import { readRgb } from "@hueproof/core/color";
import { fail } from "@hueproof/core/error";

export interface Pasted {
  name?: string;
  color: string;
}

/** A color as it was typed, but that bare hex gets its `#`. It throws if the text is no color. */
export function checkedColor(text: string, path = ""): string {
  readRgb(text, path);
  return text.replace(/^(?=[\da-f]+$)/i, "#");
}

const ENTRY = /(?:([\w-]+)\s*[:=]\s*)?([\w-]+\([^)]*\)?|[^\s,;{}[\]]+)/g;

/**
 * Reads colors as people copy them: a list, CSS or SCSS variables, JSON, or a palette site's address.
 * @throws {HueproofError} at the first word that is no color.
 */
export function readPasted(text: string): Pasted[] {
  const plain = text
    .replace(/https?:\/\/\S*?((?:[\da-f]{6}-)+[\da-f]{6})\S*/gi, (_, colors: string) =>
      colors.replaceAll("-", " "),
    )
    .replace(/\/\*[\s\S]*?\*\/|(?<!:)\/\/.*|(:root|@theme)[\w ]*(?=\{)|["'`“”‘’$]|^\s*[-*] /gm, " ");
  const entries = [...plain.matchAll(ENTRY)].map(
    ([, name, color]): Pasted => ({
      name: name?.replace(/^--(color-)?/, ""),
      color: checkedColor(color, name),
    }),
  );
  return entries.length ? entries : fail("invalid-color", "", "Paste at least one color, such as #635bff.");
}

/** Reads "1.5, 3, 4.5:1" as a list, and "subtle: 1.5, text: 7" as an object. The config's validator judges the values. */
export function readStops(text: string): number[] | Record<string, number> {
  const entries = [...text.replace(/(?<=[\s,=]-?[\d.]+|^-?[\d.]+):1(?![\d.])/g, "").matchAll(ENTRY)].map(
    ([, name, value]) => {
      if (Number.isNaN(Number(value))) fail("invalid-value", "", `"${value}" is not a number.`);
      return [name, Number(value)] as const;
    },
  );
  if (entries.every(([name]) => !name)) return entries.map(([, value]) => value);
  if (entries.some(([name]) => !name)) fail("invalid-value", "", "Name all of the values, or none.");
  return Object.fromEntries(entries);
}

export const printStops = (stops: object): string =>
  Object.entries(stops)
    .map(([name, value]) => (Array.isArray(stops) ? value : `${name}: ${value}`))
    .join(", ");
