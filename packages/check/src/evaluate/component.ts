// A single-file component as a function from props to markup.
import type { Node } from "@babel/types";
import { INTRINSIC } from "../model/program";
import { type Fields, merged, native, type Value } from "../model/value";
import { evaluate } from "./expression";
import { declare, runAll } from "./function";
import type { Instance } from "./runtime";
import { Scope } from "./scope";

/** Runs a component's script for one instance. */
export function instantiate(props: Fields, shared: Scope): Instance {
  const { program, runtime } = shared.module;
  const statements = program.template?.statements ?? [];
  const own = runtime.instantiatorOf(program.dialect)?.(props, shared);
  own?.scope.define(INTRINSIC.props, () => props);
  const instance = own ?? { scope: new Scope(shared.module, shared) };
  for (const statement of statements) declare(statement, instance.scope);
  instance.onDeclared?.();
  runAll(statements, instance.scope);
  return instance;
}

export function componentOf(shared: Scope): Value {
  const { version, program } = shared.module;
  return native(`${version}:file`, ([props]) => {
    const { scope, decorate } = instantiate(merged(props), shared);
    const result = evaluate(program.template?.result as Node, scope);
    return decorate ? decorate(result) : result;
  });
}
