// The tags and attributes that the template languages have beside HTML's, in the terms of JSX and the DOM.

import type { Node } from "@babel/types";
import { INTRINSIC } from "../../model/program";
import { identifier, NULL_NODE, spell, stringNode } from "../nodes";
import type { Dialect } from "./markup";

export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export function propName(name: string, dialect: Dialect): string {
  if (/^([vx]-|set:)text$/.test(name)) return "textContent";
  if (/^([vx]-|set:)html$/.test(name)) return "innerHTML";
  return dialect === "vue" && !/^(data-|aria-|v-)/.test(name) ? camelCase(name) : name;
}

/** The tags that choose what to render by an attribute. */
const CHOSEN_BY = new Map([
  ["component", "is"],
  ["svelte:component", "this"],
  ["svelte:element", "this"],
]);

const tag = (text: string): Node => stringNode({ text, start: 0 });

/** What an element is, where its tag does not say so as it would in JSX. */
export function typeOf(name: string, attributes: Node[], dialect: Dialect): Node | undefined {
  if (dialect === "html") return name.includes(".") ? tag(name) : undefined;
  const key = CHOSEN_BY.get(name);
  if (key) {
    const chosen = attributes.findLast((one) => one.type === "JSXAttribute" && spell(one.name) === key);
    return (chosen?.type === "JSXAttribute" && chosen.value) || NULL_NODE;
  }
  if (name === "svelte:self") return identifier(INTRINSIC.self);
  if (name === "teleport") return tag(INTRINSIC.portal);
  if (name === "svelte:boundary" || name === "transition") return tag(INTRINSIC.fragment);
  if (name.startsWith("svelte:")) return tag("head");
  return dialect === "vue" && name.includes("-") ? identifier(camelCase(`-${name}`)) : undefined;
}
