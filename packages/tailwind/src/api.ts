import type { Node } from "@hueproof/core/emit";

export interface CssInJs {
  [head: string]: string | CssInJs[];
}

export interface MatchOptions {
  values: Record<string, unknown>;
  modifiers?: "any";
  supportsNegativeValues?: boolean;
}

/** The part of Tailwind's plugin API that hueproof uses. */
export interface PluginApi {
  addBase(rules: CssInJs[]): void;
  addUtilities(utilities: Record<string, CssInJs[]>): void;
  addVariant(name: string, formats: string[]): void;
  matchUtilities(utilities: Record<string, (value: string) => CssInJs[]>, options: MatchOptions): void;
  theme(path: string): unknown;
}

/** Rules as Tailwind takes them. An object cannot hold a key twice, so a repeat starts the next object. */
export function toObjects(nodes: Node[]): CssInJs[] {
  const objects: CssInJs[] = [];
  for (const [head, body] of nodes) {
    if (!objects.length || Object.hasOwn(objects[objects.length - 1], head)) objects.push({});
    objects[objects.length - 1][head] = typeof body === "string" ? body : toObjects(body);
  }
  return objects;
}
