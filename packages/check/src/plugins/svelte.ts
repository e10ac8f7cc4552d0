import type { Node } from "@babel/types";
import { identity } from "../evaluate/builtins";
import { evaluate } from "../evaluate/expression";
import { bind } from "../evaluate/function";
import { slotKeys, slotsOf } from "../evaluate/props";
import type { Instantiate } from "../evaluate/runtime";
import { Scope } from "../evaluate/scope";
import { type Fields, member, native, without } from "../model/value";
import type { Plugin } from "./plugin";
import { derived } from "./shared/functions";

/** `export let` declares a prop. */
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

const instantiate: Instantiate = (props, shared) => {
  const scope = new Scope(shared.module, shared);
  scope.define("$props", () => ({ ...native("", () => props), statics: new Map() }));
  scope.define("$$slots", () => slotsOf(props));
  return {
    scope,
    onDeclared: () => declareExports(shared.module.program.template?.statements ?? [], props, scope),
  };
};

export const svelte: Plugin = {
  functions: { $derived: identity, "$derived.by": derived },
  dialects: { svelte: instantiate },
  mounts: { mount: 0, hydrate: 0 },
};
