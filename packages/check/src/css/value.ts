// The parts of CSS values: lists and lengths.
import { calc } from "@csstools/css-calc";

/** Splits at a separator that is outside brackets and strings. */
export function splitAt(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|"[^"]*"|'[^']*'|./gs)) {
    depth += Number(token === "(" || token === "[") - Number(token === ")" || token === "]");
    if (!depth && token.length === 1 && separator.test(token)) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export interface Units {
  rem: number;
  em?: number;
  /** What 100% is. */
  whole?: number;
}

const LENGTH = /(?<![\w.])([+-]?[\d.]+(?:e-?\d+)?)(px|pt|deg|r?em|%)/g;

const calculations = new Map<string, number>();

/** A number, a length in pixels, or a calculation of those. */
export function numberOf(value: string | null | undefined, units: Units = { rem: 16 }): number | undefined {
  if (!value) return;
  const { rem, em, whole } = units;
  const scales: Record<string, number | undefined> = {
    px: 1,
    deg: 1,
    pt: 4 / 3,
    rem,
    em,
    "%": whole && whole / 100,
  };
  const plain = value.replace(LENGTH, (_, number, unit) => `${number * (scales[unit] ?? Number.NaN)}`);
  if (plain.includes("(") && !calculations.has(plain)) calculations.set(plain, Number(calc(plain)));
  const result = calculations.get(plain) ?? Number(plain);
  return Number.isNaN(result) ? undefined : result;
}
