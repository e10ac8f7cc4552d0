// Turns conditional code into its alternatives, each with the condition under which it is taken.
import type { BinaryExpression, Function as FunctionNode, Node } from "@babel/types";
import { all, any, type Condition, not } from "../condition";
import { childrenOf } from "./babel";
import {
  DEEPEST,
  enter,
  entriesOf,
  follow,
  isCall,
  isFunction,
  isMember,
  isNothing,
  literalOf,
  type Scope,
  spell,
  type Value,
} from "./scope";

export interface Branch extends Value {
  when: Condition;
}

/** When a value equals a literal. */
export function equals(value: Value, literal: string, isFree?: boolean, depth = 0): Condition {
  if (literal === "true") return truthy(value, depth + 1);
  if (literal === "false") return not(truthy(value, depth + 1));
  const { node, scope } = follow(value);
  const fixed = literalOf(node);
  if (fixed !== undefined) return fixed === literal;
  if (node.type !== "ConditionalExpression" || depth > DEEPEST)
    return { subject: spell(node), value: literal, isFree };
  const test = truthy({ node: node.test, scope }, depth + 1);
  const [yes, no] = [node.consequent, node.alternate].map((side) =>
    equals({ node: side, scope }, literal, false, depth + 1),
  );
  return any(all(test, yes), all(not(test), no));
}

function compare(
  { operator, left, right }: BinaryExpression,
  scope: Scope,
  depth: number,
): Condition | undefined {
  if (/^[<>]=?$/.test(operator)) {
    const [larger, smaller] = operator === ">" || operator === "<=" ? [left, right] : [right, left];
    const exceeds = { subject: `${spell(larger)} > ${spell(smaller)}` };
    return operator.endsWith("=") ? not(exceeds) : exceeds;
  }
  if (!/^[!=]==?$/.test(operator)) return;
  let same: Condition = { subject: [spell(left), spell(right)].sort().join(" = ") };
  for (const [node, other] of [
    [left, right],
    [right, left],
  ]) {
    const literal = isNothing(other) ? "false" : literalOf(follow({ node: other, scope }).node);
    if (literal !== undefined) same = equals({ node, scope }, literal, false, depth);
  }
  return operator.startsWith("!") ? not(same) : same;
}

/** When a value is truthy. */
export function truthy(value: Value, depth = 0): Condition {
  const { node, scope } = follow(value);
  const inner = (part: Node): Condition => truthy({ node: part, scope }, depth + 1);
  if (isNothing(node)) return false;
  if (node.type === "StringLiteral" || node.type === "NumericLiteral" || node.type === "BooleanLiteral") {
    return Boolean(node.value);
  }
  if (depth < DEEPEST / 2) {
    if (node.type === "UnaryExpression" && node.operator === "!") return not(inner(node.argument));
    if (node.type === "LogicalExpression")
      return (node.operator === "&&" ? all : any)(inner(node.left), inner(node.right));
    const compared = node.type === "BinaryExpression" ? compare(node, scope, depth + 1) : undefined;
    if (compared !== undefined) return compared;
  }
  // Two calls of `ref(false)` are two things, so a call goes by the name that it was given.
  return { subject: spell(isCall(node) ? value.node : node) };
}

/** Collects what a statement returns, and gives the condition under which the code after it runs. */
function collectReturns(node: Node, outer: Scope, when: Condition, found: Branch[]): Condition {
  const scope = enter(node, outer);
  const run = (statements: Node[], from: Condition): Condition =>
    statements.reduce((reached, statement) => collectReturns(statement, scope, reached, found), from);
  if (node.type === "ReturnStatement" && node.argument) found.push({ node: node.argument, scope, when });
  if (node.type === "ReturnStatement" || node.type === "ThrowStatement") return false;
  if (node.type === "IfStatement") {
    const test = truthy({ node: node.test, scope });
    return any(
      run([node.consequent], all(when, test)),
      run(node.alternate ? [node.alternate] : [], all(when, not(test))),
    );
  }
  if (node.type === "SwitchStatement") {
    const tests = node.cases.map(
      ({ test }) => !!test && equals({ node: node.discriminant, scope }, literalOf(test) ?? spell(test)),
    );
    let falling: Condition = false;
    for (const [i, { test, consequent }] of node.cases.entries()) {
      falling = run(consequent, any(falling, all(when, test ? tests[i] : not(any(...tests)))));
      if (consequent.at(-1)?.type === "BreakStatement") falling = false;
    }
    return all(when, not(any(...found.map((branch) => branch.when))));
  }
  return run(
    childrenOf(node).filter(({ type }) => type.endsWith("Statement")),
    when,
  );
}

export function returnsOf(node: FunctionNode, outer: Scope, when: Condition): Branch[] {
  const scope = enter(node, outer);
  if (node.body.type !== "BlockStatement") return [{ node: node.body, scope, when }];
  const found: Branch[] = [];
  collectReturns(node.body, scope, when, found);
  return found;
}

function split({ node, scope, when }: Branch): Branch[] | undefined {
  const under = (part: Node, test: Condition): Branch => ({ node: part, scope, when: all(when, test) });
  if (node.type === "ConditionalExpression") {
    const test = truthy({ node: node.test, scope });
    return [under(node.consequent, test), under(node.alternate, not(test))];
  }
  if (node.type === "LogicalExpression") {
    const test = truthy({ node: node.left, scope });
    return node.operator === "&&"
      ? [under(node.right, test)]
      : [under(node.left, test), under(node.right, not(test))];
  }
  if (isMember(node) && node.computed) {
    const table = follow({ node: node.object, scope });
    const entries = table.node.type === "ObjectExpression" ? entriesOf(table.node) : undefined;
    if (!entries) return;
    return [...entries].map(([key, entry]) => ({
      ...under(entry, equals({ node: node.property, scope }, key)),
      scope: table.scope,
    }));
  }
  if (isCall(node)) {
    const callee = follow({ node: node.callee, scope });
    // A function's parameters are not bound to its arguments, so only one without any can be followed.
    if (isFunction(callee.node) && !callee.node.params.length)
      return returnsOf(callee.node, callee.scope, when);
  }
}

/** The expressions that a value can turn out to be. */
export function branchesOf(value: Value, when: Condition, depth = 0): Branch[] {
  if (when === false) return [];
  const branch = { ...follow(value), when };
  const parts = depth < DEEPEST ? split(branch) : undefined;
  return parts ? parts.flatMap((part) => branchesOf(part, part.when, depth + 1)) : [branch];
}
