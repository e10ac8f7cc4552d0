// Fills in `var()` and `light-dark()`, for the check and `init`. Each says what its variables hold.
import type ValueParser from "postcss-value-parser";
import type { Node } from "postcss-value-parser";
import { requireLazily } from "./lazy";

const valueParser = (): typeof ValueParser => requireLazily("postcss-value-parser");

/** Fixed text, and the variables between it. */
type Pattern = (string | { name: string; fallback?: Pattern })[];

function patternOf(nodes: Node[]): Pattern {
  return nodes.flatMap((node): Pattern => {
    if (node.type !== "function") return [node.type === "comment" ? "" : valueParser().stringify(node)];
    if (node.value !== "var") return [`${node.value}(`, ...patternOf(node.nodes), ")"];
    const comma = node.nodes.findIndex(({ type, value }) => type === "div" && value === ",");
    return [
      {
        name: node.nodes[0]?.value,
        fallback: comma < 0 ? undefined : patternOf(node.nodes.slice(comma + 1)),
      },
    ];
  });
}

const patterns = new Map<string, Pattern>();

/** A variable's value: `null` if it is surely not set, and `undefined` if it cannot be known. */
export type Lookup = (name: string) => string | null | undefined;

function fill(pattern: Pattern, lookUp: Lookup): ReturnType<Lookup> {
  let text = "";
  for (const part of pattern) {
    const value = typeof part === "string" ? part : lookUp(part.name);
    const piece =
      value === null && typeof part !== "string" && part.fallback ? fill(part.fallback, lookUp) : value;
    if (typeof piece !== "string") return piece;
    text += piece;
  }
  return text;
}

/** A value with each `var()` filled in. */
export function substitute(value: string, lookUp: Lookup): ReturnType<Lookup> {
  if (!value.includes("var(")) return value;
  if (!patterns.has(value)) patterns.set(value, patternOf(valueParser()(value).nodes));
  const text = fill(patterns.get(value) as Pattern, lookUp);
  return text ? text.trim() : text;
}

const schemes = new Map<string, [light: string, dark: string]>();

/** A value with each `light-dark()` replaced by one of its two colors. */
export function inScheme(value: string, isDark: boolean): string {
  if (!value.includes("light-dark(")) return value;
  const { stringify } = valueParser();
  const pick = (nodes: Node[], side: number): string =>
    stringify(nodes, (node) => {
      if (node.type !== "function" || node.value !== "light-dark") return undefined;
      const comma = node.nodes.findIndex(({ type, value }) => type === "div" && value === ",");
      return comma < 0 ? "" : pick(side ? node.nodes.slice(comma + 1) : node.nodes.slice(0, comma), side);
    });
  if (!schemes.has(value)) {
    const { nodes } = valueParser()(value);
    schemes.set(value, [pick(nodes, 0), pick(nodes, 1)]);
  }
  return (schemes.get(value) as string[])[Number(isDark)];
}
