// The parts of CSS values: lists and lengths.
import { calc } from "@csstools/css-calc";

export const INHERITS = /^(inherit|unset|currentcolor)$/i;

function split(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|"[^"]*"|'[^']*'|./gs)) {
    depth += Number(token === "(" || token === "[") - Number(token === ")" || token === "]");
    if (!depth && token.length === 1 && separator.test(token)) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

const splits = new Map<string, Map<string, readonly string[]>>();

/** Splits at a separator that is outside brackets and strings. */
export function splitAt(text: string, separator: RegExp): readonly string[] {
  if (!splits.has(separator.source)) splits.set(separator.source, new Map());
  const known = splits.get(separator.source) as Map<string, readonly string[]>;
  if (!known.has(text)) known.set(text, split(text, separator));
  return known.get(text) as readonly string[];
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
  // Most values are a plain number or length.
  const number = Number(value.endsWith("px") ? value.slice(0, -2) : value);
  if (!Number.isNaN(number)) return number;
  const rems = value.endsWith("rem") ? Number(value.slice(0, -3)) : Number.NaN;
  if (!Number.isNaN(rems)) return rems * rem;
  const scales: Record<string, number | undefined> = {
    px: 1,
    deg: 1,
    pt: 4 / 3,
    rem,
    em,
    "%": whole && whole / 100,
  };
  const plain = value.replace(LENGTH, (_, amount, unit) => `${amount * (scales[unit] ?? Number.NaN)}`);
  if (plain.includes("(") && !calculations.has(plain)) calculations.set(plain, Number(calc(plain)));
  const result = calculations.get(plain) ?? Number(plain);
  return Number.isNaN(result) ? undefined : result;
}
