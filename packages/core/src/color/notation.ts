import type { Format } from "./types";

/** Puts a raw value, or a `var()` that holds one, in its color function. Any other format needs none. */
export function wrapRaw(value: string, format: Format): string {
  if (!format.endsWith("-raw")) return value;
  return format === "p3-raw" ? `color(display-p3 ${value})` : `${format.slice(0, -4)}(${value})`;
}
