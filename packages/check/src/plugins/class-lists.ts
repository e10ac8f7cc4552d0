// The libraries that build class lists. A recipe, of `cva` or `tv`, has a base, variants, compound variants and defaults.

import { joinClasses } from "../model/class-list";
import { all, any, type Condition } from "../model/condition";
import { equalsText } from "../model/logic";
import {
  type Callable,
  each,
  either,
  fields,
  is,
  literalOf,
  member,
  merged,
  native,
  unknown,
  type Value,
} from "../model/value";
import type { Plugin } from "./plugin";
import { allOf } from "./shared/functions";
import { mergeClasses } from "./tailwind-merge";

const entriesOf = (value: Value): [string, Value][] => (is(value, "object") ? [...value.entries] : []);

/** The classes of the variants that `props` choose, for the whole or for one of `tv`'s slots. */
function chosen(config: Value, props: Value, slot: string): Value[] {
  const pick = (classes: Value): Value =>
    is(classes, "object") ? member(classes, slot) : slot === "base" ? classes : undefined;
  const isChosen = (name: string, option: string): Condition => {
    const given = member(props, name);
    const fallback = member(member(config, "defaultVariants"), name) ?? false;
    return equalsText(
      each(given, (one) => (one === undefined ? fallback : one)),
      option,
      true,
    );
  };
  const variants = entriesOf(member(config, "variants")).flatMap(([name, options]) =>
    is(options, "object")
      ? entriesOf(options).map(([option, classes]) =>
          either(isChosen(name, option), pick(classes), undefined),
        )
      : unknown(),
  );
  const compounds = member(config, "compoundVariants");
  const compounded = (is(compounds, "list") ? compounds.items : []).map((compound) => {
    const tests = entriesOf(compound)
      .filter(([name]) => !/^class(Name)?$/.test(name))
      .map(([name, wanted]) =>
        any(
          ...(is(wanted, "list") ? wanted.items : [wanted]).map((option) =>
            isChosen(name, literalOf(option) ?? "false"),
          ),
        ),
      );
    return either(all(...tests), pick(member(compound, "class") ?? member(compound, "className")), undefined);
  });
  return [...variants, ...compounded];
}

const extrasOf = (props: Value): Value[] => [
  member(merged(props), "class"),
  member(merged(props), "className"),
];

const recipeOf = (key: string, apply: Callable["call"]): Callable => ({
  ...native(key, apply),
  isRecipe: true,
});

const CONFIGS = new WeakMap<Callable, Value[]>();

function cvaRecipe([base, config]: Value[]): Value {
  if (is(base, "object") && config === undefined) return cvaRecipe([member(base, "base"), base]);
  return recipeOf("cva", ([props]) =>
    joinClasses([base, ...chosen(config, props, "base"), ...extrasOf(props)]),
  );
}

function tvRecipe([config]: Value[], importer: string): Value {
  const parent = member(config, "extend");
  const configs = [...((is(parent, "function") && CONFIGS.get(parent)) || []), config];
  const defaultVariants = merged(...configs.map((one) => member(one, "defaultVariants")));
  const classesFor = (slot: string, props: Value): Value =>
    mergeClasses(
      [
        ...configs.flatMap((one) => [
          slot === "base" ? member(one, "base") : undefined,
          member(member(one, "slots"), slot),
        ]),
        ...configs.flatMap((one) =>
          chosen(merged(one, fields([["defaultVariants", defaultVariants]])), props, slot),
        ),
        ...extrasOf(props),
      ],
      importer,
    );
  const slots = configs.flatMap((one) => entriesOf(member(one, "slots")).map(([name]) => name));
  const recipe = recipeOf("tv", ([props]) =>
    slots.length
      ? fields(
          ["base", ...slots].map((slot) => [
            slot,
            native(slot, ([own]) => classesFor(slot, merged(props, own))),
          ]),
        )
      : classesFor("base", props),
  );
  CONFIGS.set(recipe, configs);
  return recipe;
}

export const clsx: Plugin = {
  classFunctions: allOf("clsx clsx/lite cx classNames classnames classcat", joinClasses),
};

export const cva: Plugin = { classFunctions: { cva: cvaRecipe } };

export const tailwindVariants: Plugin = { classFunctions: { tv: tvRecipe } };
