// A Vue, Svelte or Astro file as a function from props to markup.
import type { Node } from "@babel/types";
import { not } from "../condition";
import type { Program } from "../read";
import { evaluate } from "./expression";
import { bind, declare, runAll } from "./function";
import { PROPS } from "./jsx";
import { asValue, isMissing } from "./logic";
import { call } from "./methods";
import { mergeProps } from "./natives";
import { Scope } from "./scope";
import {
  each,
  type Fields,
  fields,
  is,
  literalOf,
  member,
  merged,
  native,
  unknown,
  type Value,
  without,
} from "./value";

const slotKeys = ({ entries }: Fields): string[] =>
  [...entries.keys()].filter((key) => key === "children" || key.startsWith("slot:"));

const slotsOf = (props: Fields): Fields =>
  fields(
    slotKeys(props).map((key) => [
      key === "children" ? "default" : key.slice("slot:".length),
      member(props, key),
    ]),
    props.rest?.isProps ? props.rest : undefined,
  );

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
    is(root, "element") ? { ...root, props: mergeProps([root.props, passed]) as Fields } : root,
  );
}

function vueScope(given: Fields, shared: Scope, options: Value): [Scope, Fields] {
  const { module } = shared;
  const script = module.file.text.replace(/<template[\s\S]*<\/template>|<style[\s\S]*<\/style>/g, "");
  // A type's keys are not followed into other files, where `class` seldom is one.
  const isDeclared = (key: string): boolean =>
    new RegExp(`\\b${key}["']?\\??\\s*:|props\\.${key}\\b|["']${key}["']\\s*[,\\]]`).test(script);
  const props = without(given, slotKeys(given));
  const attributes = without(
    props,
    [...props.entries.keys()].filter((key) => /^\w+$/.test(key) && isDeclared(key)),
  );
  for (const key of ["class", "style"]) if (!isDeclared(key)) props.entries.delete(key);
  const define = (declared: Value): Value =>
    applyDefaults(
      props,
      is(declared, "object")
        ? [...declared.entries].map(([key, one]) => [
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
    return isProp && is(global, "unknown") && !new RegExp(`\\b${name}[(<]`).test(module.file.text)
      ? member(props, name)
      : global;
  });
  const values = {
    defineProps: native("", ([declared]) => define(declared)),
    withDefaults: native("", ([, defaults]) => applyDefaults(props, [...merged(defaults).entries])),
    useAttrs: native("", () => attributes),
    useSlots: native("", () => slotsOf(given)),
    $props: props,
    $attrs: attributes,
    $slots: slotsOf(given),
  };
  for (const [name, value] of Object.entries(values)) scope.define(name, () => value);
  for (const [name, value] of merged(member(options, "components")).entries) scope.define(name, () => value);
  return [scope, /inheritAttrs\s*:\s*false/.test(script) ? fields() : attributes];
}

/** Svelte's `export let`, which declares a prop. */
function declareExports(statements: Node[], props: Fields, scope: Scope): void {
  const keys: string[] = [];
  for (const statement of statements) {
    if (statement.type !== "ExportNamedDeclaration") continue;
    const { declaration, specifiers } = statement;
    for (const one of declaration?.type === "VariableDeclaration" && declaration.kind === "let"
      ? declaration.declarations
      : []) {
      const key = one.id.type === "Identifier" ? one.id.name : "";
      keys.push(key);
      bind(one.id, () => member(props, key) ?? (one.init ? evaluate(one.init, scope) : undefined), scope);
    }
    for (const one of specifiers) {
      if (one.type !== "ExportSpecifier") continue;
      const key = one.exported.type === "Identifier" ? one.exported.name : one.exported.value;
      keys.push(key);
      if (member(props, key) !== undefined) scope.define(one.local.name, () => member(props, key));
    }
  }
  scope.define("$$restProps", () => without(props, [...keys, ...slotKeys(props)]));
}

/** The scope of one instance, and the attributes that go on its root. `options` is what a Vue script exports. */
export function instantiate(given: Fields, shared: Scope, options: Value): [Scope, Fields] {
  const { dialect, template } = shared.module.program;
  const { statements } = template as NonNullable<Program["template"]>;
  const [scope, attributes] =
    dialect === "vue" ? vueScope(given, shared, options) : [new Scope(shared.module, shared), fields()];
  if (dialect !== "html") scope.define(PROPS, () => given);
  if (dialect === "svelte") {
    scope.define("$props", () => ({ ...native("", () => given), statics: new Map() }));
    scope.define("$$slots", () => slotsOf(given));
  } else if (dialect === "astro") {
    const slot = ([name]: Value[]): Value => member(slotsOf(given), literalOf(name) ?? "");
    const slots = fields([
      ["has", native("", (args) => asValue(not(isMissing(slot(args)))))],
      ["render", native("", (args) => call(slot(args), []))],
    ]);
    scope.define("Astro", () =>
      fields(
        [
          ["props", without(given, slotKeys(given))],
          ["slots", slots],
        ],
        unknown("Astro"),
      ),
    );
  }
  for (const statement of statements) declare(statement, scope);
  if (dialect === "svelte") declareExports(statements, given, scope);
  // Defaults must be in place before the template reads a prop by its bare name.
  for (const { node } of dialect === "vue" ? shared.module.program.calls : [])
    if (node.callee.type === "Identifier" && /^(withDefaults|defineProps)$/.test(node.callee.name))
      evaluate(node, scope);
  runAll(statements, scope);
  return [scope, attributes];
}

export function componentOf(shared: Scope, options: () => Value): Value {
  const { version, program } = shared.module;
  return native(`${version}:file`, ([props]) => {
    const [scope, attributes] = instantiate(merged(props), shared, options());
    return inheritAttributes(evaluate(program.template?.result as Node, scope), attributes);
  });
}
