import { splitAt } from "./value";

/** A class's variants, and the rest of it. */
export function splitClass(text: string): [variants: string[], utility: string] {
  const parts = text.includes(":") ? splitAt(text, /:/) : [text];
  return [parts.slice(0, -1), parts.at(-1) ?? ""];
}
