// Builds an element from its attributes, which JSX and every template language hand over as expressions.
import type { Node } from "@babel/types";
import { any, type Condition, not } from "../condition";
import { branchesOf, equals, truthy } from "./branches";
import { classesOf } from "./classes";
import { follow, isNothing, keyOf, literalOf, type Scope, type Value } from "./scope";
import { createElement, type Element, HOLE, type Span } from "./tree";

export interface Attribute {
  /** `...` for a spread. */
  name: string;
  value: Node;
}

/** Tags and components that put their children in the page and add no box of their own. */
const TRANSPARENT =
  /^(|template|slot|(React\.)?(Fragment|Suspense|StrictMode)|[tT]ransition|KeepAlive|keep-alive|ClientOnly|AnimatePresence|Show|For|Index|\w+\.Provider|svelte:(fragment|boundary))$/;

const LINK = /^(Link|NavLink|(Router|Nuxt)Link|(router|nuxt)-link)$/;

/** Headless components paint nothing of their own. Those that float over the page still count as components. */
const UNSTYLED = /^svelte:element$|Primitive(?!\.(Portal|(Sub)?Content|Popup|Overlay))/;

/** Attributes that put text in an element. */
const CONTENT =
  /^(v-(html|text)|x-(html|text)|set:(html|text)|dangerouslySetInnerHTML|innerHTML|textContent|children|\.\.\.)$/;

const NO_TEXT_INPUT = /^(hidden|checkbox|radio|range|color|file|image)$/i;

export const isTransparent = (name: string): boolean => TRANSPARENT.test(name);

function addDeclarations(element: Element, { text, start }: Span, when: Condition): void {
  for (const match of text.matchAll(/([\w-]+)\s*:((?:[^;("']|\([^)]*\)|"[^"]*"|'[^']*')*)/g)) {
    const value = match[2].includes(HOLE) ? undefined : match[2].trim();
    element.styles.push({ property: match[1], value, start: start + match.index, when });
  }
}

function addProperty(element: Element, name: string, value: Value, when: Condition, start: number): void {
  const property = name.startsWith("--") ? name : name.replace(/[A-Z]/g, "-$&").toLowerCase();
  for (const { node, when: taken } of branchesOf(value, when)) {
    const unit = node.type === "NumericLiteral" && property === "font-size" ? "px" : "";
    if (!isNothing(node))
      element.styles.push({ property, value: literalOf(node)?.concat(unit), start, when: taken });
  }
}

function addStyle(element: Element, value: Value, outer: Condition): void {
  for (const { node, scope, when } of branchesOf(value, outer)) {
    const start = (node.start ?? 0) + 1;
    const addUnknown = (): number => element.classes.push({ text: HOLE, start, when });
    if (node.type === "StringLiteral") addDeclarations(element, { text: node.value, start }, when);
    else if (node.type === "TemplateLiteral") {
      const text = node.quasis.map((quasi) => quasi.value.raw).join(HOLE);
      addDeclarations(element, { text, start }, when);
      if (/(^|;)\s*\0/.test(text)) addUnknown();
    } else if (node.type === "ObjectExpression") {
      for (const property of node.properties) {
        const name = property.type === "ObjectProperty" && keyOf(property.key, property.computed);
        if (name) addProperty(element, name, { node: property.value, scope }, when, property.start ?? start);
        else addUnknown();
      }
    } else if (!isNothing(node)) addUnknown();
  }
}

function addAttribute(element: Element, name: string, value: Value): void {
  const start = value.node.start ?? element.start;
  const addClass = (text: string, when: Condition): number => element.classes.push({ text, start, when });
  const { node } = follow(value);
  element.attributes.set(name, literalOf(node));
  if (/^(class|className|class:list|classList)$/.test(name)) element.classes.push(...classesOf(value, true));
  else if (name === "style") addStyle(element, value, true);
  else if (name.startsWith("style:")) addProperty(element, name.slice(6).split("|")[0], value, true, start);
  else if (name === "data-theme") {
    for (const branch of branchesOf(value, true))
      addClass(`[data-theme="${literalOf(branch.node) ?? HOLE}"]`, branch.when);
  } else if (/^(disabled|isDisabled|inert|hidden)$/.test(name)) {
    element.exempt = any(element.exempt, node.type === "StringLiteral" || truthy(value));
  } else if (name === "aria-disabled") {
    element.exempt = any(element.exempt, literalOf(node) !== "false" && equals(value, "true"));
  } else if (name === "v-show") element.exempt = any(element.exempt, not(truthy(value)));
  else if (CONTENT.test(name)) element.texts.push({ when: true, isSlot: !/text/i.test(name) });
  // Angular's bindings, and what a CSS-in-JS library adds.
  else if (/^(\[(ng)?(class|style).*\]|css|sx)$/i.test(name)) addClass(HOLE, true);
}

/** The HTML tag that a name is known to render, or else the name. */
function tagOf(name: string, scope: Scope): string {
  if (LINK.test(name)) return "a";
  // As in `const Comp = asChild ? Slot : "button"`.
  const choices = /^[A-Z]/.test(name) ? branchesOf({ node: { type: "Identifier", name }, scope }, true) : [];
  return (
    choices.map(({ node }) => literalOf(node)).find(Boolean) ??
    name.replace(/^(motion|m|animated)\.(?=[a-z])/, "")
  );
}

export function buildElement(tag: Span, attributes: Attribute[], scope: Scope, when: Condition): Element {
  const name = tagOf(tag.text, scope);
  const element = createElement(name, tag.start, when);
  element.isComponent = /^[A-Z]|[-.:]|^component$/.test(name) && !UNSTYLED.test(name);
  for (const attribute of attributes) addAttribute(element, attribute.name, { node: attribute.value, scope });
  if (element.attributes.has("...") && !element.classes.length)
    element.classes.push({ text: HOLE, start: tag.start, when: true });

  if (name === "input") {
    const type = element.attributes.has("type") ? element.attributes.get("type") : "text";
    element.texts = NO_TEXT_INPUT.test(type ?? "") ? [] : [{ when: true, isSlot: type === undefined }];
  } else if (name === "textarea" || name === "select") element.texts.push({ when: true, isSlot: false });
  else if (name === "img" || name === "hr") element.texts = [];
  return element;
}

/** Svelte's `class:name={test}`. */
export function addToggledClass(element: Element, name: Span, test: Value): void {
  element.classes.push({ ...name, when: truthy(test) });
}
