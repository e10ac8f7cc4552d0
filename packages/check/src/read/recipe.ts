// The variants of `cva` and `tv`.
import type { Node } from "@babel/types";
import { all, any, type Condition } from "../condition";
import { type Branch, equals } from "./branches";
import { entriesOf, follow, literalOf, type Scope, type Value } from "./scope";

type Fields = Map<string, Value>;

/** The properties of a constant object. No object has none, and one that cannot be read gives nothing. */
function fieldsOf(value: Value | undefined): Fields | undefined {
  if (!value) return new Map();
  const { node, scope } = follow(value);
  const entries = node.type === "ObjectExpression" ? entriesOf(node) : undefined;
  return entries && new Map([...entries].map(([key, entry]) => [key, { node: entry, scope }]));
}

function itemsOf(value: Value | undefined): Value[] {
  if (!value) return [];
  const { node, scope } = follow(value);
  const items = node.type === "ArrayExpression" ? node.elements : [node];
  return items.flatMap((item) => (item ? [{ node: item, scope }] : []));
}

const CLASS_KEYS = ["class", "className"];

const classesIn = (fields: Fields | undefined, when: Condition): Branch[] =>
  [...(fields ?? [])].flatMap(([key, value]) => (CLASS_KEYS.includes(key) ? [{ ...value, when }] : []));

/**
 * The class expressions of a recipe, each with the choice of variants that brings it in.
 * `props` is what the recipe is called with. Gives nothing if part of the recipe cannot be read.
 */
export function recipeBranches(
  definition: Node[],
  scope: Scope,
  props: Value | "any" | undefined,
): Branch[] | undefined {
  const [first, second] = definition.map((node) => ({ node, scope }));
  const isOneObject = first && !second && follow(first).node.type === "ObjectExpression";
  const config = fieldsOf(isOneObject ? first : second);
  const variants = fieldsOf(config?.get("variants"));
  const defaults = fieldsOf(config?.get("defaultVariants"));
  if (!config || !variants || !defaults || config.has("slots") || config.has("extend")) return;

  const given = props === "any" ? undefined : fieldsOf(props);
  const isChosen = (variant: string, option: string): Condition => {
    const prop: Value = {
      node: { type: "Identifier", name: variant },
      scope: { ...scope, parent: undefined, names: new Map() },
    };
    const value = given ? (given.get(variant) ?? defaults.get(variant)) : prop;
    return value ? equals(value, option, true) : option === "false";
  };

  const base = isOneObject ? config.get("base") : first;
  const branches: Branch[] = base ? [{ ...base, when: true }] : [];
  for (const [variant, value] of variants) {
    const options = fieldsOf(value);
    if (!options) return;
    for (const [option, classes] of options) branches.push({ ...classes, when: isChosen(variant, option) });
  }
  for (const compound of itemsOf(config.get("compoundVariants")).map(fieldsOf)) {
    if (!compound) return;
    const tests = [...compound]
      .filter(([key]) => !CLASS_KEYS.includes(key))
      .map(([variant, options]) =>
        any(...itemsOf(options).map(({ node }) => isChosen(variant, literalOf(node) ?? ""))),
      );
    branches.push(...classesIn(compound, all(...tests)));
  }
  return [...branches, ...classesIn(given, true)];
}
