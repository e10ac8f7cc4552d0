// How a Vue component takes its props, attributes and slots.

import { evaluate } from "../../evaluate/expression";
import { call } from "../../evaluate/methods";
import { mergeProps, slotKeys, slotsOf } from "../../evaluate/props";
import type { Instance } from "../../evaluate/runtime";
import { Scope } from "../../evaluate/scope";
import { spell } from "../../languages/nodes";
import { INTRINSIC } from "../../model/program";
import {
  each,
  type Fields,
  fields,
  is,
  list,
  member,
  merged,
  native,
  unknown,
  type Value,
  without,
} from "../../model/value";
import { declarationsOf } from "./declarations";

export const MACROS = ["defineProps", "withDefaults"];

/** Fills in the props that the caller left out. */
function applyDefaults(props: Fields, defaults: [string, Value][]): Fields {
  for (const [key, value] of defaults)
    if (member(props, key) === undefined)
      props.entries.set(key, is(value, "function") ? call(value, []) : value);
  return props;
}

/** Vue puts on a component's root the attributes that are not its props. These are the ones that bear on color. */
const FALLS_THROUGH = /^(class|style|disabled|hidden|href|type|placeholder|asChild|id|for|data-.*|aria-.*)$/;

function inheritAttributes(result: Value, attributes: Fields): Value {
  const passed = fields([...attributes.entries].filter(([key]) => FALLS_THROUGH.test(key)));
  if (!passed.entries.size) return result;
  return each(result, (root) =>
    is(root, "element") ? { ...root, props: mergeProps([root.props, passed]) } : root,
  );
}

/** What a component with no template renders, by its `render` or by the function that its `setup` returns. */
function renderFunctionOf(options: Value, props: Fields, given: Fields, shared: Scope): Value {
  const asCall = ([name, slot]: [string, Value]): [string, Value] => [
    name,
    native(name, (args) => {
      const content = call(slot, args);
      return is(content, "list") ? content : list([content]);
    }),
  ];
  const slots = fields([...slotsOf(given).entries].map(asCall));
  const render =
    member(options, "render") ??
    call(member(options, "setup"), [props, fields([["slots", slots]], unknown())]);
  shared.define("this", () => merged(unknown(), props, fields([["$slots", slots]])));
  return is(render, "function") ? render.call([]) : undefined;
}

export function instantiateVue(given: Fields, shared: Scope): Instance {
  const { module } = shared;
  const options = shared.get(INTRINSIC.options);
  const { props: declared, inheritsAttributes, called } = declarationsOf(module.program);
  const isDeclared = (key: string): boolean => declared.has(key);
  const props = without(given, slotKeys(given));
  const attributes = without(
    props,
    [...props.entries.keys()].filter((key) => /^\w+$/.test(key) && isDeclared(key)),
  );
  for (const key of ["class", "style"]) if (!isDeclared(key)) props.entries.delete(key);
  const define = (schema: Value): Value =>
    applyDefaults(
      props,
      is(schema, "object")
        ? [...schema.entries].map(([key, one]) => [
            key,
            is(one, "object") ? member(one, "default") : undefined,
          ])
        : [],
    );
  define(member(options, "props"));
  const scope = new Scope(module, shared, undefined, (name) => {
    if (props.entries.has(name)) return member(props, name);
    const isProp =
      /^[a-z]/.test(name) &&
      !/^use[A-Z]/.test(name) &&
      (options === undefined || member(member(options, "props"), name) !== undefined);
    const global = module.global(name);
    // A name that is called is a function that the framework supplies.
    return isProp && is(global, "unknown") && !called.has(name) ? member(props, name) : global;
  });
  const values = {
    defineProps: native("", ([schema]) => define(schema)),
    withDefaults: native("", ([, defaults]) => applyDefaults(props, [...merged(defaults).entries])),
    useAttrs: native("", () => attributes),
    useSlots: native("", () => slotsOf(given)),
    $props: props,
    $attrs: attributes,
    $slots: slotsOf(given),
  };
  for (const [name, value] of Object.entries(values)) scope.define(name, () => value);
  for (const [name, value] of merged(member(options, "components")).entries) scope.define(name, () => value);
  return {
    scope,
    onDeclared() {
      // Defaults must be in place before the template reads a prop by its bare name.
      for (const { node } of module.program.calls)
        if (MACROS.includes(spell(node.callee))) evaluate(node, scope);
    },
    decorate(result) {
      const root =
        is(result, "list") && !result.items.length ? renderFunctionOf(options, props, given, shared) : result;
      return inheritsAttributes ? inheritAttributes(root, attributes) : root;
    },
  };
}
