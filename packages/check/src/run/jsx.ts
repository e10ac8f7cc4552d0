// Evaluates JSX, and the templates that were rewritten as JSX, to elements that are not yet rendered.
import type { JSXElement, Node } from "@babel/types";
import { spell } from "../read/nodes";
import { camelCase, slotProp } from "../read/template";
import type { Site } from "../source";
import { evaluate } from "./expression";
import { isMissing } from "./logic";
import { call } from "./methods";
import { mergeProps } from "./natives";
import type { Scope } from "./scope";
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
  unknown,
  type Value,
} from "./value";

/** The name under which a single-file component keeps its props. */
export const PROPS = "$$props";

/** Punctuation, symbols and emoji alone are decoration, to axe as well. */
const isReadable = (words: string): boolean => /[\p{L}\p{N}]/u.test(words.replace(/&#?\w+;/g, ""));

const PICTURE = /(icon|logo|svg|image|avatar|spinner|portal)s?$/i;
const SLOT = /(children|child|render\w*|slot\S*|content|element|node|component)$/i;

/** Marks the text in what an element holds as that element's, unless it was written in another. */
export function claim(value: Value, holder: Site): Value {
  return each(value, (one) => {
    if (typeof one === "number") return { kind: "words", holder, isSlot: false, value: one };
    if (typeof one !== "object" || one === null) return one;
    switch (one.kind) {
      case "list":
        return list(
          one.items.map((item) => claim(item, holder)),
          one.isLoose,
        );
      case "function":
        return { ...one, call: (args) => claim(one.call(args), holder) };
      case "unknown":
        return PICTURE.test(one.id)
          ? undefined
          : { kind: "words", holder, isSlot: SLOT.test(one.id), value: one };
      case "text":
      case "joined":
        return isReadable(literalOf(one) ?? "a")
          ? { kind: "words", holder, isSlot: false, value: one }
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

/** The tags that Vue and Svelte have beside HTML's, which choose what to render by a prop. */
const CHOSEN_BY: Record<string, string> = {
  component: "is",
  "svelte:component": "this",
  "svelte:element": "this",
};

function typeOf(name: string, props: Fields, scope: Scope): Value {
  const { dialect } = scope.module.program;
  if (dialect === "html") return text(name);
  if (dialect !== "jsx" && Object.hasOwn(CHOSEN_BY, name)) return member(props, CHOSEN_BY[name]);
  if (name === "svelte:self") return member(scope.module.import(scope.module.file.path), "default");
  const isKebab = dialect === "vue" && name.includes("-");
  if (!isKebab && !/^[A-Z]|\./.test(name)) return text(name);
  const [head, ...path] = (isKebab ? camelCase(`-${name}`) : name).split(".");
  return path.reduce(member, scope.has(head) ? scope.get(head) : scope.module.global(head));
}

function propsOf({ openingElement }: JSXElement, scope: Scope): Fields {
  const isVue = scope.module.program.dialect === "vue";
  let props = fields();
  for (const attribute of openingElement.attributes) {
    if (attribute.type === "JSXSpreadAttribute") {
      spreadInto(props, evaluate(attribute.argument, scope));
      continue;
    }
    const written = spell(attribute.name);
    if (/^(on[A-Z]|key$|ref$)/.test(written)) continue;
    const name = isVue && !/^(data-|aria-|slot:|v-)/.test(written) ? camelCase(written) : written;
    const value = attribute.value ? evaluate(attribute.value, scope) : true;
    if (isVue && name === "class") props = mergeProps([props, fields([[name, value]])]) as Fields;
    else props.entries.set(name, value);
  }
  return props;
}

/** A `<slot>` shows what the caller gave for it, or else its own children. */
function slotValue(node: JSXElement, props: Fields, scope: Scope): Value {
  const name = props.entries.has("name") ? literalOf(member(props, "name")) : "default";
  const given = name === undefined ? unknown("slot") : member(scope.get(PROPS), slotProp(name));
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
  if (name === "slot" && scope.module.program.template && scope.has(PROPS))
    return slotValue(node, props, scope);
  const site = tagSite(node, scope);
  if (node.children.some((child) => child.type !== "JSXText" || child.value.trim()))
    props.entries.set("children", childrenValue(node.children, scope) ?? list([]));
  for (const [key, value] of props.entries)
    if (key === "children" || key.startsWith("slot:")) props.entries.set(key, claim(value, site));
  return { kind: "element", type: typeOf(name, props, scope), props, site };
}
