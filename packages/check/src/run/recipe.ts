// `cva` and `tv`: a base, variants, compound variants and defaults.
import { all, any, type Condition } from "../condition";
import { joinClasses, mergeClasses } from "./classes";
import { equalsText, isMissing } from "./logic";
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
} from "./value";

const entriesOf = (value: Value): [string, Value][] => (is(value, "object") ? [...value.entries] : []);

/** The classes of the variants that `props` choose, for the whole or for one of `tv`'s slots. */
function chosen(config: Value, props: Value, slot: string): Value[] {
  const pick = (classes: Value): Value =>
    is(classes, "object") ? member(classes, slot) : slot === "base" ? classes : undefined;
  const isChosen = (name: string, option: string): Condition => {
    const given = member(props, name);
    const fallback = member(member(config, "defaultVariants"), name) ?? false;
    return equalsText(
      each(given, (one) => (is(one, "unknown") ? one : either(isMissing(one), fallback, one))),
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

const CONFIGS = new WeakMap<Callable, Value[]>();

export function cva([base, config]: Value[]): Value {
  if (is(base, "object") && config === undefined) return cva([member(base, "base"), base]);
  return native("cva", ([props]) =>
    joinClasses([base, ...chosen(config, props, "base"), ...extrasOf(props)]),
  );
}

export function tv([config]: Value[]): Value {
  const parent = member(config, "extend");
  const configs = [...((is(parent, "function") && CONFIGS.get(parent)) || []), config];
  const defaultVariants = merged(...configs.map((one) => member(one, "defaultVariants")));
  const classesFor = (slot: string, props: Value): Value =>
    mergeClasses([
      ...configs.flatMap((one) => [
        slot === "base" ? member(one, "base") : undefined,
        member(member(one, "slots"), slot),
      ]),
      ...configs.flatMap((one) =>
        chosen(merged(one, fields([["defaultVariants", defaultVariants]])), props, slot),
      ),
      ...extrasOf(props),
    ]);
  const slots = configs.flatMap((one) => entriesOf(member(one, "slots")).map(([name]) => name));
  const recipe = native("tv", ([props]) =>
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
