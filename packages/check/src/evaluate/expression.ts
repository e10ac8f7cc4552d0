// Evaluates an expression as far as the source alone allows. What only the running app knows is an unknown.
import type * as Babel from "@babel/types";
import type { Node } from "@babel/types";
import { isMember, spell } from "../languages/nodes";
import { not } from "../model/condition";
import { asValue, equals, exceeds, isMissing, truthy } from "../model/logic";
import type { Site } from "../model/source";
import {
  choice,
  each,
  either,
  fields,
  is,
  list,
  literalOf,
  member,
  optionsOf,
  spreadInto,
  text,
  unknown,
  type Value,
} from "../model/value";
import { asNative } from "./builtins";
import { classValue, closure } from "./function";
import { childrenValue, elementValue } from "./jsx";
import { call, callMethod, lookUp, mapOf } from "./methods";
import type { Scope } from "./scope";

const written = (content: string, start: number, scope: Scope): Value =>
  text(content, scope.siteAt(start, content));

export function add(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return left + right;
  const isString = (value: Value): boolean =>
    optionsOf(value).some(([, one]) => is(one, "text") || is(one, "joined") || is(one, "classes"));
  return isString(left) || isString(right) ? { kind: "joined", parts: [left, right] } : unknown();
}

function binary({ operator, left, right }: Babel.BinaryExpression, scope: Scope): Value {
  const [a, b] = [evaluate(left, scope), evaluate(right, scope)];
  switch (operator) {
    case "+":
      return add(a, b);
    case "==":
    case "===":
      return asValue(equals(a, b));
    case "!=":
    case "!==":
      return asValue(not(equals(a, b)));
    case ">":
      return asValue(exceeds(a, b));
    case "<":
      return asValue(exceeds(b, a));
    case ">=":
      return asValue(not(exceeds(b, a)));
    case "<=":
      return asValue(not(exceeds(a, b)));
    case "-":
      return typeof a === "number" && typeof b === "number" ? a - b : unknown();
    case "%":
      return typeof a === "number" && typeof b === "number"
        ? a % b
        : member(is(a, "unknown") ? a : unknown(), `%${literalOf(b)}`);
    default:
      return unknown();
  }
}

function logical({ operator, left, right }: Babel.LogicalExpression, scope: Scope): Value {
  const value = evaluate(left, scope);
  const goesOn =
    operator === "&&" ? truthy(value) : operator === "||" ? not(truthy(value)) : isMissing(value);
  if (goesOn === false) return value;
  // What stops an && is falsy, so it is neither a class nor text.
  const stopped =
    operator === "&&"
      ? false
      : choice(optionsOf(value).filter(([, one]) => one !== undefined && one !== null));
  return either(goesOn, evaluate(right, scope), stopped);
}

const TYPES = { text: "string", joined: "string", classes: "string", words: "string", function: "function" };

function typeOf(value: Value): Value {
  if (is(value, "unknown")) return member(value, "typeof");
  return text(typeof value === "object" && value ? (TYPES[value.kind as "text"] ?? "object") : typeof value);
}

export function items(nodes: (Node | null)[], scope: Scope): Value[] {
  return nodes.flatMap((node) => {
    if (node?.type !== "SpreadElement") return node ? evaluate(node, scope) : undefined;
    return optionsOf(evaluate(node.argument, scope)).flatMap(([when, source]) =>
      (is(source, "list") ? source.items : [unknown("item")]).map((item) => either(when, item, undefined)),
    );
  });
}

export const keyOf = (key: Node, isComputed: boolean | undefined, scope: Scope): string | undefined =>
  key.type === "Identifier" && !isComputed ? key.name : literalOf(evaluate(key, scope));

function object({ properties }: Babel.ObjectExpression, scope: Scope): Value {
  const result = fields();
  const sites = new Map<string, Site>();
  for (const property of properties) {
    if (property.type === "SpreadElement") {
      spreadInto(result, evaluate(property.argument, scope));
      continue;
    }
    const { key, computed } = property;
    const name = keyOf(key, computed, scope);
    if (name === undefined) result.rest = unknown();
    else {
      const value = evaluate(property.type === "ObjectProperty" ? property.value : property, scope);
      result.entries.set(
        name,
        property.type === "ObjectMethod" && property.kind === "get" ? call(value, []) : value,
      );
      if (!computed)
        sites.set(name, scope.siteAt((key.start ?? 0) + Number(key.type === "StringLiteral"), name));
    }
  }
  result.sites = sites;
  return result;
}

function property(node: Babel.MemberExpression | Babel.OptionalMemberExpression, scope: Scope): Value {
  const target = evaluate(node.object, scope);
  if (node.computed) return lookUp(target, evaluate(node.property, scope));
  const key = spell(node.property);
  const { runtime, program } = scope.module;
  const getter = runtime.getterOf(key);
  return getter ? each(target, (one) => getter(one, program.dialect)) : member(target, key);
}

function invoke(node: Babel.CallExpression | Babel.OptionalCallExpression, scope: Scope): Value {
  const { callee } = node;
  const args = items(node.arguments, scope).map((arg) =>
    is(arg, "unknown") && arg.path === "Boolean" ? asNative(arg, scope) : arg,
  );
  if (callee.type === "Import") return scope.module.import(literalOf(args[0]) ?? "");
  if (isMember(callee) && !callee.computed) {
    const target = evaluate(callee.object, scope);
    const name = spell(callee.property);
    const known = is(target, "unknown") && asNative(member(target, name), scope);
    return is(known, "function") ? known.call(args) : callMethod(target, name, args);
  }
  const result = call(asNative(evaluate(callee, scope), scope), args);
  const { used } = scope.module;
  // The components that one factory makes share their code, and are not the same.
  if (is(result, "function") && !scope.parent) result.key += `/${node.start}`;
  if (!is(result, "function") || !result.isRecipe) {
    used.add(node);
    return result;
  }
  const { call: apply } = result;
  return Object.assign(result, { call: (props: Value[]) => used.add(node) && apply(props) });
}

export function evaluate(node: Node, scope: Scope): Value {
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? undefined : scope.get(node.name);
    case "ThisExpression":
      return scope.has("this") ? scope.get("this") : unknown();
    case "StringLiteral":
      return written(node.value, (node.start ?? 0) + 1, scope);
    case "JSXText":
      return text(node.value);
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
    case "JSXEmptyExpression":
      return null;
    case "TemplateLiteral": {
      const parts = node.quasis.flatMap(({ value, start }, i) => [
        written(value.raw, start ?? 0, scope),
        ...items(node.expressions.slice(i, i + 1), scope),
      ]);
      return parts.length > 1 ? { kind: "joined", parts } : parts[0];
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
    case "ParenthesizedExpression":
    case "JSXExpressionContainer":
      return evaluate(node.expression, scope);
    case "AwaitExpression":
      return evaluate(node.argument, scope);
    case "ConditionalExpression": {
      const test = truthy(evaluate(node.test, scope));
      if (typeof test === "boolean") return evaluate(test ? node.consequent : node.alternate, scope);
      return either(test, evaluate(node.consequent, scope), evaluate(node.alternate, scope));
    }
    case "LogicalExpression":
      return logical(node, scope);
    case "BinaryExpression":
      return binary(node, scope);
    case "UnaryExpression":
      if (node.operator === "!") return asValue(not(truthy(evaluate(node.argument, scope))));
      return node.operator === "typeof" ? each(evaluate(node.argument, scope), typeOf) : unknown();
    case "ArrayExpression":
      return list(
        items(node.elements, scope),
        node.elements.some((item) => item?.type === "SpreadElement"),
      );
    case "ObjectExpression":
      return object(node, scope);
    case "MemberExpression":
    case "OptionalMemberExpression":
      return property(node, scope);
    case "CallExpression":
    case "OptionalCallExpression":
      return invoke(node, scope);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "ObjectMethod":
      return closure(node, scope);
    case "NewExpression":
      return spell(node.callee) === "Map" ? mapOf(items(node.arguments, scope)[0]) : unknown();
    case "ClassDeclaration":
    case "ClassExpression":
      return classValue(node, scope);
    case "JSXElement":
      return elementValue(node, scope);
    case "JSXFragment":
      return childrenValue(node.children, scope);
    default:
      return unknown();
  }
}
