import type * as Jsonc from "jsonc-parser";
import { requireLazily } from "./lazy";
import { DEEPEST, tooDeep } from "./nesting";
import { TypedNumber } from "./numbers";
import { failAt } from "./text";

function toData(node: Jsonc.Node, text: string): unknown {
  const { type, children = [], offset, length } = node;
  if (type === "number") return new TypedNumber(node.value, text.slice(offset, offset + length));
  if (type === "array") return children.map((child) => toData(child, text));
  if (type !== "object") return node.value;
  const entries = new Map<string, unknown>();
  for (const property of children) {
    const [key, value] = property.children as Jsonc.Node[];
    if (entries.has(key.value)) failAt(text, key.offset, `"${key.value}" is set twice.`);
    entries.set(key.value, toData(value, text));
  }
  return Object.fromEntries(entries);
}

function hintAt(rest: string): string {
  if (/^[“”‘’']/.test(rest)) return ' JSON takes straight double quotes (").';
  return /^(#|\d)[\da-f]{2,}/i.test(rest)
    ? ' Write a hex color with # and in quotes, such as "#001122".'
    : "";
}

/** The parser recurses, so the depth is counted first, by its scanner. */
function checkDepth(scanner: Jsonc.JSONScanner, text: string): void {
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const mark = text[scanner.getTokenOffset()];
    if (mark === "[" || mark === "{") depth++;
    if (mark === "]" || mark === "}") depth = Math.max(depth - 1, 0);
    if (depth > DEEPEST) tooDeep();
  }
}

/** Reads JSON, with comments and trailing commas allowed. */
export function parseJson(text: string): unknown {
  const { createScanner, parseTree, printParseErrorCode } = requireLazily("jsonc-parser") as typeof Jsonc;
  checkDepth(createScanner(text), text);
  const errors: Jsonc.ParseError[] = [];
  // No valid config tells a no-break space from a plain one, and text pasted from a web page is full of them.
  const tree = parseTree(text.replaceAll("\u00a0", " "), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  if (errors.length) {
    const [{ error, offset }] = errors;
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const start = text.slice(0, offset).search(/\w*$/);
    failAt(text, offset, `${cause}.${hintAt(text.slice(start))}`);
  }
  return tree && toData(tree, text);
}
