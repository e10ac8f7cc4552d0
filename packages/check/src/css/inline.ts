// An element's `style`, as a string, an object or `style:` directives.

import type { Box } from "../model/box";
import { HOLE } from "../model/class-list";
import { all, type Condition } from "../model/condition";
import type { Site } from "../model/source";
import { is, literalOf, optionsOf, type Value } from "../model/value";
import { longhands } from "./longhands";
import type { Rule } from "./sheet";

function addDeclaration(
  rules: Rule[],
  name: string,
  written: string | undefined,
  when: Condition,
  at?: Site,
): void {
  const value = written?.replace(/\s*!important$/i, "");
  const site = at && { ...at, text: `${name}: ${written}` };
  const declarations = new Map(
    longhands(name, value).map(([property, one]) => [
      property,
      { property, value: one, isImportant: value !== written, site },
    ]),
  );
  if (declarations.size) rules.push({ selectors: [], when, layer: "", declarations });
}

function addProperty(rules: Rule[], key: string, value: Value, when: Condition, site?: Site): void {
  const name = key.startsWith("--") ? key : key.replace(/[A-Z]/g, "-$&").toLowerCase();
  for (const [taken, one] of optionsOf(value)) {
    if (one === undefined || one === null || one === false) continue;
    const literal = typeof one === "number" && name === "font-size" ? `${one}px` : literalOf(one);
    addDeclaration(rules, name, literal, all(when, taken), site);
  }
}

const spelled = (value: Value): string =>
  is(value, "joined") ? value.parts.map(spelled).join("") : (literalOf(value) ?? HOLE);

function addStyle(rules: Rule[], style: Value, outer: Condition): void {
  for (const [taken, one] of optionsOf(style)) {
    const when = all(outer, taken);
    if (is(one, "list")) for (const item of one.items) addStyle(rules, item, when);
    else if (is(one, "object"))
      for (const [key, value] of one.entries) addProperty(rules, key, value, when, one.sites?.get(key));
    else if (is(one, "unknown")) addDeclaration(rules, "all", undefined, when);
    else if (is(one, "text") || is(one, "joined")) {
      const site = is(one, "text") ? one.site : undefined;
      for (const { 1: name, 2: value, index } of spelled(one).matchAll(
        /([\w-]+)\s*:((?:[^;("']|\([^)]*\)|"[^"]*"|'[^']*')*)/g,
      ))
        addDeclaration(
          rules,
          name,
          value.includes(HOLE) ? undefined : value.trim(),
          when,
          site && { ...site, start: site.start + index },
        );
    }
  }
}

export function inlineRules({ props }: Box): Rule[] {
  const rules: Rule[] = [];
  for (const [key, value] of props.entries) {
    if (key === "style") addStyle(rules, value, true);
    else if (key.startsWith("style:"))
      addProperty(rules, key.slice("style:".length).split("|")[0], value, true);
  }
  return rules;
}
