// Finds the object literal that a JavaScript or TypeScript config exports.
import { parse } from "@babel/parser";
import type * as Babel from "@babel/types";
import { type Entry, leaf, type Node } from "./tree";

export const rangeOf = ({ start, end }: Babel.Node): [number, number] => [start as number, end as number];

/** Looks through what leaves a value as it is: types, parentheses and `defineConfig`. */
export function unwrap(node: Babel.Node): Babel.Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TSNonNullExpression":
    case "ParenthesizedExpression":
      return unwrap(node.expression);
    case "CallExpression": {
      const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
      const isDefine = callee.type === "Identifier" && callee.name === "defineConfig";
      return isDefine && node.arguments.length === 1 ? unwrap(node.arguments[0]) : node;
    }
    default:
      return node;
  }
}

export function isScalar(node: Babel.Node): boolean {
  if (node.type === "TemplateLiteral") return !node.expressions.length;
  if (node.type === "UnaryExpression")
    return /[-+]/.test(node.operator) && node.argument.type === "NumericLiteral";
  if (node.type === "Identifier") return node.name === "undefined";
  return /^(String|Numeric|Boolean|Null)Literal$/.test(node.type);
}

export function nameOf(key: Babel.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" || key.type === "NumericLiteral" ? String(key.value) : undefined;
}

export function toEntry(
  property: Babel.ObjectExpression["properties"][number],
  read: (value: Babel.Node) => Node,
): Entry {
  const [start, end] = rangeOf(property);
  const isNamed = property.type !== "SpreadElement" && !property.computed;
  return {
    key: isNamed ? nameOf(property.key) : undefined,
    start,
    keyEnd: isNamed ? rangeOf(property.key)[1] : start,
    end,
    value: property.type === "ObjectProperty" ? read(property.value) : leaf("computed", start, end),
  };
}

function toNode(wrapped: Babel.Node): Node {
  const node = unwrap(wrapped);
  const [start, end] = rangeOf(node);
  if (node.type === "ObjectExpression")
    return {
      kind: "object",
      start,
      end,
      entries: node.properties.map((property) => toEntry(property, toNode)),
    };
  // After a spread or a hole, an item's place in the text is not its index.
  if (
    node.type === "ArrayExpression" &&
    node.elements.every((item) => item && item.type !== "SpreadElement")
  ) {
    const entries = (node.elements as Babel.Node[]).map((item, index): Entry => {
      const [from, to] = rangeOf(item);
      return { key: `${index}`, start: from, keyEnd: from, end: to, value: toNode(item) };
    });
    return { kind: "list", start, end, entries };
  }
  return leaf(isScalar(node) ? "scalar" : "computed", start, end);
}

export function exportedBy(statement: Babel.Statement, text: string): Babel.Node[] {
  if (statement.type === "ExportDefaultDeclaration") return [statement.declaration];
  if (statement.type === "TSExportAssignment") return [statement.expression];
  if (statement.type === "ExportNamedDeclaration" && !statement.source) {
    return statement.specifiers.flatMap((item) =>
      item.type === "ExportSpecifier" && nameOf(item.exported) === "default" ? [item.local] : [],
    );
  }
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return [];
  const { left, right } = statement.expression;
  return text.slice(...rangeOf(left)) === "module.exports" ? [right] : [];
}

export function initializerOf(name: string, body: Babel.Statement[]): Babel.Node | undefined {
  return (
    body
      .map((statement) => (statement.type === "ExportNamedDeclaration" ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === "VariableDeclaration" ? statement.declarations : []))
      .find(({ id }) => nameOf(id) === name)?.init ?? undefined
  );
}

export interface Parsed {
  program: Babel.Program;
  /** The tokens, comments among them. */
  words: string[];
  /** How often a name is declared or used. */
  uses(name: string): number;
}

export function parseScript(text: string): Parsed {
  const { program, tokens } = parse(text, {
    sourceType: "unambiguous",
    plugins: ["typescript"],
    createParenthesizedExpressions: true,
    errorRecovery: true,
    tokens: true,
  });
  const words = (tokens as { start: number; end: number }[]).map(({ start, end }) => text.slice(start, end));
  const uses = (name: string): number =>
    words.filter((word, index) => word === name && !/^(\.|typeof)$/.test(words[index - 1])).length;
  return { program, words, uses };
}

export function readScript(text: string): Node {
  const { program, uses } = parseScript(text);
  // An object that other code can reach may be changed after its literal, so that the literal is not the config.
  const computed = leaf("computed", 0, text.length);
  const exported = program.body.flatMap((statement) => exportedBy(statement, text));
  if (exported.length !== 1 || uses("module") > 1) return computed;
  const value = unwrap(exported[0]);
  if (value.type !== "Identifier") return toNode(value);
  const initializer = uses(value.name) === 2 && initializerOf(value.name, program.body);
  return initializer ? toNode(initializer) : computed;
}
