// In a data file, 112233 is a hex color that lacks its #, and never a decimal one.
import { alternatives, joinPath, type Spec } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import { fullEngine } from "@hueproof/core/theme";

/** A number with the characters that it was typed as. */
export class TypedNumber {
  constructor(
    readonly value: number,
    readonly text: string,
  ) {}
}

/** A preset or a named theme is a whole config. */
const formsOf = (spec: Spec | undefined): Spec[] =>
  (spec ? alternatives(spec) : []).map((form) => (form.type === "config" ? fullEngine().spec : form));

function specsInside(specs: Spec[], key: string): Spec[] {
  return specs.flatMap((spec) => {
    if (spec.type === "object") return Object.hasOwn(spec.keys, key) ? formsOf(spec.keys[key]) : [];
    return formsOf(spec.type === "list" ? spec.item : spec.type === "record" ? spec.value : undefined);
  });
}

/** Replaces each typed number: by its text where the config takes a color, and by its value elsewhere. */
export function settleNumbers(data: unknown, specs: Spec[] = [fullEngine().spec], path = ""): unknown {
  if (data instanceof TypedNumber) {
    if (!specs.some(({ type }) => type === "color")) return data.value;
    // Three or four digits could as well be a ramp's step, and eight a decimal color.
    if (/^((0x)?[\da-f]{6}|0x[\da-f]{8})$/i.test(data.text)) return data.text;
    return fail(
      "invalid-color",
      path,
      `${data.text} is a number. For a hex color, add # and quotes: "#${data.text}".`,
    );
  }
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).map(([key, value]) => [
    key,
    settleNumbers(value, specsInside(specs, key), joinPath(path, key)),
  ]);
  return Array.isArray(data) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
