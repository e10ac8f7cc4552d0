import type { Sheet } from "@hueproof/project";
import type { AtRule, ChildNode, Helpers, Root } from "postcss";
import valueParser from "postcss-value-parser";

export interface SheetImport {
  sheet: Sheet;
  /** What follows the path: `layer()`, `supports()` and a media query. */
  conditions: string;
}

/** Reads an `@import` or `@reference`, if it asks for one of hueproof's stylesheets. */
export function readImport({ name, params }: AtRule): SheetImport | undefined {
  if (!/^(import|reference)$/i.test(name) || !params.includes("hueproof/")) return undefined;
  const [first] = valueParser(params).nodes;
  const path = first.type === "function" ? first.nodes[0]?.value : first.value;
  const sheet = /^hueproof\/(theme|tailwind)\.css$/.exec(path)?.[1] as Sheet | undefined;
  return sheet && { sheet, conditions: params.slice(first.sourceEndIndex).trim() };
}

/** The at-rules, outermost first, that mean what an import's conditions do. */
function wrappersFor(conditions: string): string[] {
  const [first] = valueParser(conditions).nodes;
  if (!first) return [];
  const name = first.value.toLowerCase();
  if (name !== "layer" && name !== "supports") return [`@media ${conditions}`];
  const inner = first.type === "function" ? valueParser.stringify(first.nodes) : "";
  const rest = wrappersFor(conditions.slice(first.sourceEndIndex).trim());
  return [...rest, name === "layer" ? `@layer ${inner}` : `@supports (${inner})`];
}

const isImport = (node: ChildNode): boolean => node.type === "atrule" && /^import$/i.test(node.name);

/** Parses CSS into nodes that source maps trace to a rule. */
export function parseAt(rule: ChildNode, css: string, { parse }: Helpers): Root {
  const sheet = parse(css);
  sheet.walk((node) => {
    node.source = rule.source;
  });
  return sheet;
}

/** Puts CSS in the place of a rule, or as near to it as the stylesheet's imports allow. */
export function inline(rule: ChildNode, css: string, conditions: string, helpers: Helpers): void {
  const wrapped = wrappersFor(conditions).reduceRight((inner, head) => `${head} {\n${inner}}\n`, css);
  const sheet = parseAt(rule, wrapped, helpers);

  // A browser ignores an @import that follows a rule. So the theme goes after them, and its layer is named first.
  const siblings = rule.parent?.nodes ?? [];
  const lastImport = siblings.slice(siblings.indexOf(rule) + 1).findLast(isImport);
  const layer = sheet.first;
  if (lastImport && layer?.type === "atrule" && layer.name === "layer" && layer.params) {
    siblings
      .find(isImport)
      ?.before(helpers.atRule({ name: "layer", params: layer.params, source: rule.source }));
  }
  (lastImport ?? rule).after([...sheet.nodes]);
  rule.remove();
}
