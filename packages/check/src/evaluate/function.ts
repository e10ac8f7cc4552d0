// Declarations, statements and calls of the app's own functions. Both sides of an unknown test are taken.
import type * as Babel from "@babel/types";
import type { Node } from "@babel/types";
import { childrenOf, isCall, isMember, namesIn, spell } from "../languages/nodes";
import { all, any, type Condition, not } from "../model/condition";
import { DEEPEST_CALL, MOST_CALLS } from "../model/limits";
import { equals, truthy } from "../model/logic";
import {
  choice,
  cutOff,
  each,
  either,
  fields,
  is,
  list,
  member,
  native,
  unknown,
  unknownMarkup,
  type Value,
  without,
} from "../model/value";
import { add, evaluate, items, keyOf } from "./expression";
import { mapItems } from "./methods";
import { Scope } from "./scope";

function once(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** What a handler or an effect assigns to may be anything. */
function isVolatile(name: string, { module, owner }: Scope): boolean {
  const owners = module.program.assigned.get(name);
  return !!owners && (owners.size > 1 || !owners.has(owner));
}

export function bind(pattern: Node, make: () => Value, scope: Scope): void {
  if (pattern.type === "Identifier") {
    const { name } = pattern;
    scope.define(name, () => {
      const value = isVolatile(name, scope) ? unknown(name) : make();
      if (is(value, "unknown"))
        return value.from || value.id.endsWith(`.${name}`) ? value : { ...value, id: `${value.id}.${name}` };
      return is(value, "object") && scope.module.program.mutated.has(name) ? unknown(name) : value;
    });
    return;
  }
  const whole = once(make);
  if (pattern.type === "AssignmentPattern") {
    const fallback = once(() => evaluate(pattern.right, scope));
    const orDefault = (value: Value): Value => (value === undefined ? fallback() : value);
    bind(pattern.left, () => each(whole(), orDefault), scope);
  } else if (pattern.type === "ArrayPattern") {
    for (const [i, item] of pattern.elements.entries())
      if (item)
        bind(
          item.type === "RestElement" ? item.argument : item,
          () => (item.type === "RestElement" ? unknown() : member(whole(), `${i}`)),
          scope,
        );
  } else if (pattern.type === "ObjectPattern") {
    const keys = pattern.properties.map((one) =>
      one.type === "RestElement" ? "" : (keyOf(one.key, one.computed, scope) ?? ""),
    );
    for (const [i, one] of pattern.properties.entries()) {
      if (one.type === "RestElement") bind(one.argument, () => without(whole(), keys), scope);
      else bind(one.value, () => member(whole(), keys[i]), scope);
    }
  }
}

/** Makes a block's names known, before any of its statements runs. */
export function declare(statement: Node, scope: Scope): void {
  switch (statement.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      if (statement.declaration) declare(statement.declaration, scope);
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (statement.id) scope.define(statement.id.name, () => evaluate(statement, scope));
      break;
    case "VariableDeclaration":
      for (const { id, init } of statement.declarations)
        bind(id, () => (init ? evaluate(init, scope) : undefined), scope);
      break;
    case "ImportDeclaration":
      for (const one of statement.specifiers) {
        const name = one.type === "ImportSpecifier" ? spell(one.imported) : "default";
        scope.define(one.local.name, () => {
          const exports = scope.module.import(statement.source.value);
          return one.type === "ImportNamespaceSpecifier" ? exports : member(exports, name);
        });
      }
      break;
    // A reactive declaration: `$: name = …`.
    case "LabeledStatement": {
      const { body } = statement;
      const assignment = body.type === "ExpressionStatement" && body.expression;
      if (assignment && assignment.type === "AssignmentExpression")
        bind(assignment.left, () => evaluate(assignment.right, scope), scope);
      else for (const name of scope.module.program.assigned.keys()) scope.define(name, () => unknown(name));
    }
  }
}

export function enter(statements: Node[], outer: Scope): Scope {
  const scope = new Scope(outer.module, outer);
  for (const statement of statements) declare(statement, scope);
  return scope;
}

/** The statements that matter to markup change a string, add to a list or give a component a part. */
function perform(node: Node, scope: Scope, when: Condition): void {
  if (node.type === "AssignmentExpression") {
    const { left, right, operator } = node;
    if (isMember(left)) {
      const target = /^[A-Z]/.test(spell(left.property)) && evaluate(left.object, scope);
      if (is(target, "function"))
        target.statics = new Map(target.statics).set(spell(left.property), evaluate(right, scope));
    } else if (left.type === "Identifier" && !isVolatile(left.name, scope)) {
      const [old, value] = [scope.get(left.name), evaluate(right, scope)];
      scope.set(
        left.name,
        operator === "+="
          ? add(old, either(when, value, { kind: "text", text: "" }))
          : either(when, operator === "=" ? value : unknown(), old),
      );
    } else for (const name of namesIn(left)) scope.set(name, unknown(name));
  } else if (isCall(node) && isMember(node.callee)) {
    const method = spell(node.callee.property);
    const target = /^(push|unshift|forEach)$/.test(method) && evaluate(node.callee.object, scope);
    if (method === "forEach") mapItems(target, items(node.arguments, scope)[0]);
    else if (is(target, "list")) {
      target.items = [
        ...target.items,
        ...items(node.arguments, scope).map((item) => either(when, item, undefined)),
      ];
      target.isLoose = true;
    }
  }
}

type Returns = [Condition, Value][];

function runSwitch(
  { discriminant, cases }: Babel.SwitchStatement,
  outer: Scope,
  when: Condition,
  returns: Returns,
): Condition {
  const scope = enter(
    cases.flatMap(({ consequent }) => consequent),
    outer,
  );
  const subject = evaluate(discriminant, scope);
  let unmatched: Condition = true;
  const tests = cases.map(({ test }) => {
    const matches = !!test && equals(subject, evaluate(test, scope));
    const isFirst = all(unmatched, matches);
    unmatched = all(unmatched, not(matches));
    return isFirst;
  });
  const exits: Condition[] = [cases.every(({ test }) => test) && all(when, unmatched)];
  let falling: Condition = false;
  for (const [i, { test, consequent }] of cases.entries()) {
    falling = runAll(consequent, scope, any(falling, all(when, test ? tests[i] : unmatched)), returns);
    const last = consequent.at(-1);
    if ((last?.type === "BlockStatement" ? last.body.at(-1) : last)?.type !== "BreakStatement") continue;
    exits.push(falling);
    falling = false;
  }
  return any(...exits, falling);
}

/** Runs a statement under a condition, and gives the condition under which the next one runs. */
function run(node: Node, scope: Scope, when: Condition, returns: Returns): Condition {
  const before = returns.length;
  switch (node.type) {
    case "ReturnStatement":
      returns.push([when, node.argument ? evaluate(node.argument, scope) : undefined]);
      return false;
    case "ThrowStatement":
      return false;
    case "ExpressionStatement":
      perform(node.expression, scope, when);
      return when;
    case "BlockStatement":
      return runAll(node.body, enter(node.body, scope), when, returns);
    case "IfStatement": {
      const test = truthy(evaluate(node.test, scope));
      const sides = [all(when, test), all(when, not(test))];
      const ends = [node.consequent, node.alternate].map((side, i) =>
        side ? runAll([side], scope, sides[i], returns) : sides[i],
      );
      return returns.length === before ? when : any(...ends);
    }
    case "SwitchStatement": {
      const after = runSwitch(node, scope, when, returns);
      return returns.length === before ? when : after;
    }
    case "TryStatement":
    case "ForStatement":
    case "ForOfStatement":
    case "ForInStatement":
    case "WhileStatement": {
      // The body runs once, or not at all, with its variables unknown.
      const inner = new Scope(scope.module, scope);
      for (const head of childrenOf(node))
        if (head.type === "VariableDeclaration")
          for (const { id } of head.declarations) bind(id, unknown, inner);
      const runs = truthy(unknown());
      run(node.type === "TryStatement" ? node.block : node.body, inner, all(when, runs), returns);
      if (node.type === "TryStatement" && node.handler)
        return run(node.handler.body, inner, all(when, not(runs)), returns);
      return returns.length === before ? when : all(when, not(runs));
    }
    default:
      return when;
  }
}

export function runAll(
  statements: Node[],
  scope: Scope,
  when: Condition = true,
  returns: Returns = [],
): Condition {
  return statements.reduce<Condition>(
    (reached, node) => reached !== false && run(node, scope, reached, returns),
    when,
  );
}

export function enterFunction(
  node: Babel.Function,
  outer: Scope,
  argument: (index: number) => Value,
  rest: Value = unknown(),
): Scope {
  const scope = new Scope(outer.module, outer, node);
  for (const [i, parameter] of node.params.entries()) {
    if (parameter.type === "RestElement") bind(parameter.argument, () => rest, scope);
    else bind(parameter, () => argument(i), scope);
  }
  return scope;
}

/** The functions that are running, and how many calls the outermost has made. */
const running: Node[] = [];
let calls = 0;

let functions = 0;
const IDS = new WeakMap<Node, number>();

export function closure(node: Babel.Function, outer: Scope): Value {
  if (!IDS.has(node)) IDS.set(node, ++functions);
  return native(`${outer.module.version}:${IDS.get(node)}`, (args) => {
    if (!running.length) calls = 0;
    // A function that is inside itself twice has shown all that it can.
    if (running.indexOf(node) !== running.lastIndexOf(node)) return unknownMarkup();
    if (++calls > MOST_CALLS || running.length > DEEPEST_CALL)
      return cutOff(`calls are followed ${DEEPEST_CALL} deep, and ${MOST_CALLS} in all`);
    running.push(node);
    try {
      const scope = enterFunction(node, outer, (i) => args[i], list(args.slice(node.params.length - 1)));
      if (node.body.type !== "BlockStatement") return evaluate(node.body, scope);
      const returns: Returns = [];
      const falls = run(node.body, scope, true, returns);
      return choice([...returns, [falls, undefined]]);
    } finally {
      running.pop();
    }
  });
}

/** A class component is the function that makes an instance and renders it. */
export function classValue(node: Babel.Class, outer: Scope): Value {
  const methods = node.body.body.filter((one) => one.type === "ClassMethod");
  if (!methods.some(({ key }) => spell(key) === "render")) return unknown();
  return native(`${outer.module.version}@${node.start}`, ([props]) => {
    const scope = new Scope(outer.module, outer);
    const self = fields(
      [["props", props], ...methods.map((one): [string, Value] => [spell(one.key), closure(one, scope)])],
      unknown(),
    );
    scope.define("this", () => self);
    const render = member(self, "render");
    return is(render, "function") ? render.call([]) : unknown();
  });
}
