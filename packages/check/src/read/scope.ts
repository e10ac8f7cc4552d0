// Follows a name to the constant that it stands for, within one file.
import type { Function as FunctionNode, Node, ObjectExpression } from "@babel/types";
import { childrenOf } from "./babel";

/** What all the scopes of a file share. */
export interface Module {
  source: string;
  /** The JSX and the class calls that are already part of an element. */
  used: Set<Node>;
}

export interface Scope {
  module: Module;
  parent?: Scope;
  /** Each name declared here, with its value if it is constant, or the package that it is imported from. */
  names: Map<string, Node | string | undefined>;
}

/** An expression, and the scope in which its names are looked up. */
export interface Value {
  node: Node;
  scope: Scope;
}

/** Calls that give their argument, or what it returns. */
const DERIVED = /^(computed|useMemo|\$derived(\.by)?|Object\.freeze)$/;

export const isFunction = (node: Node): node is FunctionNode =>
  /^(ArrowFunctionExpression|Function(Expression|Declaration)|(Object|Class|ClassPrivate)Method)$/.test(
    node.type,
  );

export const isCall = (node: Node) =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: Node) =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

/** An expression in a standard spelling, so that two mentions of one thing compare equal. */
export function spell(node: Node): string {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (isMember(node) || node.type === "JSXMemberExpression") {
    const isComputed = "computed" in node && node.computed;
    return spell(node.object) + (isComputed ? `[${spell(node.property)}]` : `.${spell(node.property)}`);
  }
  if (node.type === "JSXNamespacedName") return `${node.namespace.name}:${node.name.name}`;
  if (node.type === "TemplateElement") return node.value.raw;
  const own = "operator" in node ? node.operator : literalOf(node);
  return `${own ?? node.type}(${childrenOf(node).map(spell)})`;
}

/** The text of a string, number or boolean. */
export function literalOf(node: Node): string | undefined {
  if (node.type === "TemplateLiteral") return node.expressions.length ? undefined : node.quasis[0].value.raw;
  const isLiteral =
    node.type === "StringLiteral" || node.type === "NumericLiteral" || node.type === "BooleanLiteral";
  return isLiteral ? String(node.value) : undefined;
}

export const isNothing = (node: Node): boolean =>
  node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");

export function keyOf(key: Node, isComputed?: boolean): string | undefined {
  return key.type === "Identifier" && !isComputed ? key.name : literalOf(key);
}

/** An object's properties, or nothing if a spread or a computed key hides some. */
export function entriesOf({ properties }: ObjectExpression): Map<string, Node> | undefined {
  const entries = new Map<string, Node>();
  for (const property of properties) {
    if (property.type === "SpreadElement") return;
    const key = keyOf(property.key, property.computed);
    if (key === undefined) return;
    entries.set(key, property.type === "ObjectProperty" ? property.value : property);
  }
  return entries;
}

function hide(pattern: Node, scope: Scope): void {
  if (pattern.type === "Identifier") scope.names.set(pattern.name, undefined);
  else if (pattern.type === "AssignmentPattern") hide(pattern.left, scope);
  else if (pattern.type === "ObjectProperty") hide(pattern.value, scope);
  else for (const child of childrenOf(pattern)) hide(child, scope);
}

export function declare(statement: Node, scope: Scope): void {
  if (statement.type === "ExportNamedDeclaration" && statement.declaration)
    declare(statement.declaration, scope);
  else if (statement.type === "FunctionDeclaration" && statement.id)
    scope.names.set(statement.id.name, statement);
  else if (statement.type === "ImportDeclaration") {
    for (const { local } of statement.specifiers) scope.names.set(local.name, statement.source.value);
  } else if (statement.type === "VariableDeclaration") {
    for (const { id, init } of statement.declarations) {
      const isDerived = init && isCall(init) && spell(init.callee).startsWith("$derived");
      if (id.type === "Identifier" && init && (statement.kind === "const" || isDerived))
        scope.names.set(id.name, init);
      else hide(id, scope);
    }
  }
}

/** The scope inside a node. */
export function enter(node: Node, parent: Scope): Scope {
  if (!isFunction(node) && !/^(BlockStatement|For(In|Of)?Statement|SwitchCase)$/.test(node.type))
    return parent;
  const scope: Scope = { module: parent.module, parent, names: new Map() };
  if (isFunction(node)) for (const parameter of node.params) hide(parameter, scope);
  else for (const child of childrenOf(node)) declare(child, scope);
  return scope;
}

export function ownerOf(name: string, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.names.has(name) ? scope : ownerOf(name, scope.parent);
}

/** Whether the file ever adds to the array or object of this name. */
function isMutated(name: string, { source }: Module): boolean {
  const change = String.raw`(\.(push|unshift|splice)\(|(\.\w+|\[[^\]]*\])\s*\+?=[^=>])`;
  return new RegExp(String.raw`\b${name.replaceAll("$", "\\$")}${change}`).test(source);
}

function step({ node, scope }: Value, depth: number): Value | undefined {
  if (
    /^(TS(As|Satisfies|NonNull)|TypeCast|Parenthesized)Expression$|^JSXExpressionContainer$/.test(node.type)
  ) {
    return { node: (node as { expression: Node }).expression, scope };
  }
  if (node.type === "Identifier") {
    const owner = ownerOf(node.name, scope);
    const value = owner?.names.get(node.name);
    if (!owner || typeof value !== "object") return;
    const isOpen = /^(Array|Object)Expression$/.test(value.type) && isMutated(node.name, scope.module);
    return isOpen ? undefined : { node: value, scope: owner };
  }
  if (isCall(node) && node.arguments[0] && DERIVED.test(spell(node.callee))) {
    const [argument] = node.arguments;
    return { node: isFunction(argument) ? { ...node, callee: argument, arguments: [] } : argument, scope };
  }
  if (!isMember(node)) return;
  const object = follow({ node: node.object, scope }, depth + 1);
  const key = keyOf(node.property, node.computed);
  // The `.value` of a Vue computed.
  if (key === "value" && isCall(object.node) && isFunction(object.node.callee)) return object;
  const found =
    key !== undefined && object.node.type === "ObjectExpression" && entriesOf(object.node)?.get(key);
  return found ? { node: found, scope: object.scope } : undefined;
}

/** Constants can refer to each other in a circle. */
export const DEEPEST = 24;

/** The expression that a value comes down to, through constants, casts and properties of constant objects. */
export function follow(value: Value, depth = 0): Value {
  const next = depth < DEEPEST ? step(value, depth) : undefined;
  return next ? follow(next, depth + 1) : value;
}
