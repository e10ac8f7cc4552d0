// A stylesheet as a flat list of rules, with nesting resolved.
import { type AtRule, type Container, type CssSyntaxError, parse, type Root } from "postcss";
import { type Span, syntaxError } from "../read/tree";
import { splitAt } from "./selector";

export interface Property {
  name: string;
  value: string;
  isImportant: boolean;
  start: number;
}

export interface Rule {
  /** None for the declarations of an at-rule such as `@theme`. */
  selectors: string[];
  /** The at-rules around it, outermost first, each as `name params`. */
  within: string[];
  /** Its declarations in order. An `@apply` has that name, and starts at its first class. */
  properties: Property[];
  start: number;
}

export interface Sheet {
  rules: Rule[];
  /** Statements such as `@import`, each as `name params`. */
  statements: string[];
  comments: Span[];
}

/** Nested selector lists multiply. */
const MOST_SELECTORS = 200;

const headOf = ({ name, params }: AtRule): string => `${name} ${params}`.trim();

function nest(outer: string[], list: string): string[] {
  const inner = splitAt(list.replace(/\s+/g, " "), /,/);
  if (!outer.length) return inner;
  return outer
    .flatMap((parent) =>
      inner.map((child) => (child.includes("&") ? child.split("&").join(parent) : `${parent} ${child}`)),
    )
    .slice(0, MOST_SELECTORS);
}

export function parseSheet({ text, start: base }: Span): Sheet {
  const sheet: Sheet = { rules: [], statements: [], comments: [] };
  function visit(container: Container, selectors: string[], within: string[], from: number): void {
    const rule: Rule = { selectors, within, properties: [], start: from };
    sheet.rules.push(rule);
    for (const node of container.nodes ?? []) {
      const start = base + (node.source?.start?.offset ?? 0);
      if (node.type === "comment")
        sheet.comments.push({
          text: text.slice(start - base + 2, node.source?.end?.offset),
          start: start + 2,
        });
      else if (node.type === "rule") visit(node, nest(selectors, node.selector), within, start);
      else if (node.type === "decl") {
        const name = node.prop.startsWith("--") ? node.prop : node.prop.toLowerCase();
        rule.properties.push({ name, value: node.value.trim(), isImportant: !!node.important, start });
      } else if (node.name === "apply") {
        const at = start + "@apply".length + (node.raws.afterName?.length ?? 0);
        rule.properties.push({ name: "@apply", value: node.params, isImportant: false, start: at });
      } else if (node.name === "utility")
        visit(node, [`.${node.params}`], [...within, "layer utilities"], start);
      else if (!node.nodes || node.name === "custom-variant") sheet.statements.push(node.toString().slice(1));
      else if (!node.name.endsWith("keyframes")) visit(node, selectors, [...within, headOf(node)], from);
    }
  }
  try {
    visit(parse(text, { map: false }) as Root, [], [], base);
  } catch (error) {
    const { reason, input } = error as CssSyntaxError;
    throw reason ? syntaxError(reason, base + (input?.offset ?? 0)) : error;
  }
  return sheet;
}
