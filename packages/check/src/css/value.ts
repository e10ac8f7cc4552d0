// The parts of CSS values: lists and lengths.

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

function sum(tokens: string[], units: Units): number {
  const factor = (): number => {
    const token = tokens.shift() ?? "";
    if (token.endsWith("(")) {
      const values = [sum(tokens, units)];
      while (tokens.shift() === ",") values.push(sum(tokens, units));
      if (token === "clamp(") return Math.max(values[0], Math.min(values[1], values[2]));
      return token === "min("
        ? Math.min(...values)
        : token === "max("
          ? Math.max(...values)
          : /^(calc)?\($/.test(token)
            ? values[0]
            : Number.NaN;
    }
    const [, number, unit] = /^([+-]?[\d.]+(?:e-?\d+)?)(.*)$/.exec(token) ?? [];
    const scale = {
      "": 1,
      px: 1,
      deg: 1,
      pt: 4 / 3,
      rem: units.rem,
      em: units.em,
      "%": units.whole && units.whole / 100,
    }[unit];
    return Number(number) * (scale ?? Number.NaN);
  };
  const product = (): number => {
    let value = factor();
    while (tokens[0] === "*" || tokens[0] === "/")
      value = tokens.shift() === "*" ? value * factor() : value / factor();
    return value;
  };
  let total = product();
  while (tokens[0] === "+" || tokens[0] === "-") total += tokens.shift() === "+" ? product() : -product();
  return total;
}

/** A number, a length in pixels, or a calculation of those. */
export function numberOf(value: string | null | undefined, units: Units = { rem: 16 }): number | undefined {
  const tokens = [...(value?.match(/[a-z]*\(|[),*/]|[^\s(),*/]+/g) ?? [])];
  const result = sum(tokens, units);
  return Number.isNaN(result) || tokens.length ? undefined : result;
}
