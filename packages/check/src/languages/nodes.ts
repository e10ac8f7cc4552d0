// Builds and reads Babel's nodes. Templates are rewritten as these, so that one evaluator serves every language.
import type * as Babel from "@babel/types";
import type { Node } from "@babel/types";
import type { Span } from "../model/source";

const node = <T extends Node>(fields: object): T => fields as T;

export const identifier = (name: string, start = 0): Babel.Identifier => ({
  type: "Identifier",
  name,
  start,
});

/** A node for a template's fixed text, as if a quote stood before it. */
export const stringNode = ({ text, start }: Span): Node => ({
  type: "StringLiteral",
  value: text,
  start: start - 1,
});

/** A node for a value that cannot be known. */
export const unknownNode = (start = 0): Node => ({ type: "TopicReference", start });

export const NULL_NODE: Node = { type: "NullLiteral" };
export const TRUE_NODE: Node = { type: "BooleanLiteral", value: true };

export const arrayNode = (elements: Node[]): Node => node({ type: "ArrayExpression", elements });

export const notNode = (argument: Node): Node => node({ type: "UnaryExpression", operator: "!", argument });

export const choiceNode = (test: Node, consequent: Node, alternate: Node): Node =>
  node({ type: "ConditionalExpression", test, consequent, alternate });

export const sumNode = (left: Node, right: Node): Node =>
  node({ type: "BinaryExpression", operator: "+", left, right });

export const callNode = (callee: Node, ...args: Node[]): Node =>
  node({ type: "CallExpression", callee, arguments: args });

export const constNode = (name: string, init: Node): Node =>
  node({
    type: "VariableDeclaration",
    kind: "const",
    declarations: [{ type: "VariableDeclarator", id: identifier(name), init }],
  });

export function functionNode(params: Node[], result: Node, statements: Node[] = []): Node {
  const body = statements.length
    ? { type: "BlockStatement", body: [...statements, { type: "ReturnStatement", argument: result }] }
    : result;
  return node({ type: "ArrowFunctionExpression", params, body });
}

/** An attribute of an element. The name of a spread is `...`. */
export const attributeNode = (name: string, value: Node): Node =>
  node(
    name === "..."
      ? { type: "JSXSpreadAttribute", argument: value }
      : { type: "JSXAttribute", name: { type: "JSXIdentifier", name }, value },
  );

export const elementNode = ({ text, start }: Span, attributes: Node[], children: Node[]): Node =>
  node({
    type: "JSXElement",
    start,
    openingElement: { type: "JSXOpeningElement", name: { type: "JSXIdentifier", name: text }, attributes },
    children,
  });

export const isFunction = (node: Node): node is Babel.Function =>
  /^(ArrowFunctionExpression|Function(Expression|Declaration)|(Object|Class|ClassPrivate)Method)$/.test(
    node.type,
  );

export const isCall = (node: Node) =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: Node) =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

/** A name, or a path of names such as `Dialog.Title`. Any other node has none. */
export function spell(node: Node): string {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (node.type === "StringLiteral") return node.value;
  if (node.type === "JSXNamespacedName") return `${node.namespace.name}:${node.name.name}`;
  return isMember(node) || node.type === "JSXMemberExpression"
    ? `${spell(node.object)}.${spell(node.property)}`
    : "";
}

const UNVISITED = new Set([
  "loc",
  "extra",
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "returnType",
]);

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (const key in parent) {
    const value = (parent as unknown as Record<string, Node | Node[] | null>)[key];
    if (typeof value !== "object" || !value || UNVISITED.has(key)) continue;
    if (!Array.isArray(value)) {
      if (value.type) children.push(value);
    } else for (const item of value) if (item?.type) children.push(item);
  }
  return children;
}

/** The names that a pattern binds. */
export function namesIn(pattern: Node): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  if (pattern.type === "AssignmentPattern") return namesIn(pattern.left);
  return pattern.type === "ObjectProperty" ? namesIn(pattern.value) : childrenOf(pattern).flatMap(namesIn);
}

/** The names that a declaration binds. */
export function declaredBy(declaration: Node | null | undefined): string[] {
  const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
  return declared.flatMap((one) => (one && "id" in one && one.id ? namesIn(one.id) : []));
}
