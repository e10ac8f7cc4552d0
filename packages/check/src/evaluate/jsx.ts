// Evaluates JSX, and the templates that were rewritten as JSX, to elements that are not yet rendered.
import type { JSXElement, Node } from "@babel/types";
import { spell } from "../languages/nodes";
import { isMissing } from "../model/logic";
import { INTRINSIC, slotProp } from "../model/program";
import type { Site } from "../model/source";
import {
  each,
  either,
  type Fields,
  fields,
  is,
  list,
  literalOf,
  member,
  spreadInto,
  text,
  unknownMarkup,
  type Value,
} from "../model/value";
import { evaluate } from "./expression";
import { call } from "./methods";
import { mergeProps } from "./props";
import type { Scope } from "./scope";

/** Punctuation, symbols and emoji alone are decoration, to axe as well. */
const isReadable = (words: string): boolean => /[\p{L}\p{N}]/u.test(words.replace(/&#?\w+;/g, ""));

/** Marks the text in what an element holds as that element's, unless it was written in another. */
export function assignOwner(value: Value, owner: Site): Value {
  return each(value, (one) => {
    if (typeof one === "number") return { kind: "words", owner, isSlot: false, value: one };
    if (typeof one !== "object" || one === null) return one;
    switch (one.kind) {
      case "list":
        return list(
          one.items.map((item) => assignOwner(item, owner)),
          one.isLoose,
        );
      case "function":
        return { ...one, call: (args) => assignOwner(one.call(args), owner) };
      case "unknown":
        return { kind: "words", owner, isSlot: !!one.isMarkup, value: one };
      case "text":
      case "joined":
        return isReadable(literalOf(one) ?? "a")
          ? { kind: "words", owner, isSlot: false, value: one }
          : undefined;
      default:
        return one;
    }
  });
}

export function childrenValue(nodes: Node[], scope: Scope): Value {
  const children = nodes
    .filter((node) => node.type !== "JSXText" || node.value.trim())
    .map((node) => evaluate(node, scope));
  return children.length > 1 ? list(children) : children[0];
}

function typeOf(name: string, props: Fields, scope: Scope): Value {
  if (props.entries.has(INTRINSIC.type)) {
    const type = props.entries.get(INTRINSIC.type);
    props.entries.delete(INTRINSIC.type);
    return type;
  }
  if (!/^[A-Z]|\./.test(name)) return text(name);
  const [head, ...path] = name.split(".");
  return path.reduce(member, scope.has(head) ? scope.get(head) : scope.module.global(head));
}

function propsOf({ openingElement }: JSXElement, scope: Scope): Fields {
  let props = fields();
  for (const attribute of openingElement.attributes) {
    if (attribute.type === "JSXSpreadAttribute") {
      spreadInto(props, evaluate(attribute.argument, scope));
      continue;
    }
    const name = spell(attribute.name);
    if (/^(on[A-Z]|key$|ref$)/.test(name)) continue;
    const value = attribute.value ? evaluate(attribute.value, scope) : true;
    if (name === INTRINSIC.class) props = mergeProps([props, fields([["class", value]])]);
    else props.entries.set(name, value);
  }
  return props;
}

/** A `<slot>` shows what the caller gave for it, or else its own children. */
function slotValue(node: JSXElement, props: Fields, scope: Scope): Value {
  const name = props.entries.has("name") ? literalOf(member(props, "name")) : "default";
  const given = name === undefined ? unknownMarkup() : member(scope.get(INTRINSIC.props), slotProp(name));
  if (is(given, "unknown")) return node.children.length ? childrenValue(node.children, scope) : given;
  const isEmpty = isMissing(given);
  return either(
    isEmpty,
    isEmpty === false ? undefined : childrenValue(node.children, scope),
    call(given, [props]),
  );
}

export const tagSite = (node: JSXElement, scope: Scope): Site =>
  scope.siteAt(node.start ?? 0, `<${spell(node.openingElement.name)}`);

export function elementValue(node: JSXElement, scope: Scope): Value {
  const name = spell(node.openingElement.name);
  const props = propsOf(node, scope);
  if (name === "slot" && scope.module.program.template && scope.has(INTRINSIC.props))
    return slotValue(node, props, scope);
  const site = tagSite(node, scope);
  if (node.children.some((child) => child.type !== "JSXText" || child.value.trim()))
    props.entries.set("children", childrenValue(node.children, scope) ?? list([]));
  for (const [key, value] of props.entries)
    if (key === "children" || key.startsWith("slot:")) props.entries.set(key, assignOwner(value, site));
  return { kind: "element", type: typeOf(name, props, scope), props, site };
}
