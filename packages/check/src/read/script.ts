// Reads JavaScript: its JSX, and the class lists that it builds and puts on no element of its own.
import type { JSXElement, JSXFragment, Node } from "@babel/types";
import type { Condition } from "../condition";
import { childrenOf, parseProgram } from "./babel";
import { branchesOf, returnsOf } from "./branches";
import { classesOf, roleOf } from "./classes";
import { type Attribute, buildElement, isTransparent } from "./element";
import {
  declare,
  enter,
  isCall,
  isFunction,
  isMember,
  isNothing,
  literalOf,
  type Scope,
  spell,
  type Value,
} from "./scope";
import { createElement, type Element, emptyTree, isReadable, type Span, type Tree } from "./tree";

/** Places markup that a template has put inside an expression, and says whether the tag stood for some. */
export type Embed = (name: string, parent: Element, when: Condition) => boolean;

const isJsx = (node: Node): node is JSXElement | JSXFragment =>
  node.type === "JSXElement" || node.type === "JSXFragment";

function addJsx(
  parent: Element,
  node: JSXElement | JSXFragment,
  scope: Scope,
  when: Condition,
  embed?: Embed,
): void {
  scope.module.used.add(node);
  const opening = node.type === "JSXElement" ? node.openingElement : undefined;
  const name = opening ? spell(opening.name) : "";
  if (embed?.(name, parent, when)) return;
  const attributes = (opening?.attributes ?? []).map(
    (attribute): Attribute =>
      attribute.type === "JSXSpreadAttribute"
        ? { name: "...", value: attribute.argument }
        : { name: spell(attribute.name), value: attribute.value ?? { type: "BooleanLiteral", value: true } },
  );
  let holder = parent;
  let inner = when;
  // Solid's <Show when> is a condition that is not followed, so it stays a component.
  if (!isTransparent(name) || name === "Show") {
    holder = buildElement({ text: name, start: node.start ?? 0 }, attributes, scope, when);
    inner = true;
    parent.children.push(holder);
    // Children that are written out replace those of a spread.
    if (node.children.length && !/^(textarea|select)$/.test(name)) holder.texts = [];
  }
  for (const child of node.children) addContent(holder, { node: child, scope }, inner, embed);
}

/** Adds what an expression renders to an element: text, elements, or nothing. */
export function addContent(parent: Element, value: Value, outer: Condition, embed?: Embed): void {
  for (const { node, scope, when } of branchesOf(value, outer)) {
    const literal = node.type === "JSXText" ? node.value : literalOf(node);
    const callback =
      isCall(node) &&
      isMember(node.callee) &&
      /\.(map|flatMap)$/.test(spell(node.callee)) &&
      node.arguments[0];
    if (isJsx(node)) {
      // JSX held in a constant has been read where it was written.
      if (!scope.module.used.has(node)) addJsx(parent, node, scope, when, embed);
    } else if (callback && isFunction(callback)) {
      for (const branch of returnsOf(callback, scope, when)) addContent(parent, branch, branch.when, embed);
    } else if (literal !== undefined) {
      if (node.type !== "BooleanLiteral" && isReadable(literal)) parent.texts.push({ when, isSlot: false });
    } else if (!isNothing(node) && node.type !== "JSXEmptyExpression" && !isFunction(node)) {
      const name = spell(isCall(node) ? node.callee : node);
      if (/(icon|logo|svg|image|avatar|spinner|portal)s?$/i.test(name)) continue;
      parent.texts.push({ when, isSlot: /children|render|slot|content|element|node|component/i.test(name) });
    }
  }
}

/** The reading of one file's code, which may come in several scripts and many template expressions. */
export class Script {
  readonly tree: Tree = emptyTree();
  readonly scope: Scope;
  private readonly calls: Value[] = [];
  private readonly exported = new Set<Node>();

  constructor(source: string) {
    this.scope = { module: { source, used: new Set() }, names: new Map() };
  }

  addProgram(code: Span, language: string): void {
    const program = parseProgram(code, language, this.tree.comments);
    for (const statement of childrenOf(program)) declare(statement, this.scope);
    this.visit(program, this.scope);
  }

  /** Finds the JSX that is no other element's child, and the calls that build class lists. */
  visit(node: Node, outer: Scope, embed?: Embed): void {
    const scope = enter(node, outer);
    if (isJsx(node) && !scope.module.used.has(node)) {
      const top = createElement("", node.start ?? 0);
      addJsx(top, node, scope, true, embed);
      this.tree.roots.push(top);
    } else if (isCall(node) && roleOf(node.callee, scope)) this.calls.push({ node, scope });
    else if (node.type === "ExportNamedDeclaration" && node.declaration?.type === "VariableDeclaration") {
      for (const { init } of node.declaration.declarations) if (init) this.exported.add(init);
    }
    for (const child of childrenOf(node)) this.visit(child, scope, embed);
  }

  /** A class list that is on no element here, or is exported, is checked as an element of its own. */
  finish(): Tree {
    for (const call of this.calls) {
      if (this.scope.module.used.has(call.node) && !this.exported.has(call.node)) continue;
      const element = createElement("", call.node.start ?? 0);
      element.classes = classesOf(call, true);
      element.texts.push({ when: true, isSlot: true });
      this.tree.roots.push(element);
    }
    return this.tree;
  }
}

export function readScript(source: string, language: string): Tree {
  const script = new Script(source);
  script.addProgram({ text: source, start: 0 }, language);
  return script.finish();
}
