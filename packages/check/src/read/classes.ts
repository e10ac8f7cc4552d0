// Follows class names through strings, conditionals, clsx and its kin, and cva.
import type { Node } from "@babel/types";
import { all, type Condition } from "../condition";
import { stringNode } from "./babel";
import { type Branch, branchesOf, truthy } from "./branches";
import { recipeBranches } from "./recipe";
import { follow, isCall, isMember, isNothing, keyOf, ownerOf, type Scope, spell, type Value } from "./scope";
import { type ClassName, HOLE, splitClasses } from "./tree";

/** A class, and whether it touches the start or the end of its string, where more text may be glued on. */
interface Piece extends ClassName {
  isFirst?: boolean;
  isLast?: boolean;
}

const JOINERS = /^(clsx|cx|class[nN]ames|twJoin)$/;
const JOINER_PACKAGES = /^(clsx|classnames|classcat)(\/lite)?$/;
const DEEPEST = 12;

/** Whether a call joins class names, merges them as tailwind-merge does, or defines variants. */
export function roleOf(callee: Node, scope: Scope): "join" | "merge" | "recipe" | undefined {
  if (callee.type !== "Identifier") return;
  const { name } = callee;
  if (name === "cva" || name === "tv") return "recipe";
  const origin = ownerOf(name, scope)?.names.get(name);
  if (JOINERS.test(name) || (typeof origin === "string" && JOINER_PACKAGES.test(origin))) return "join";
  if (name !== "cn" && name !== "twMerge") return;
  const isOwnJoiner = typeof origin === "object" && !scope.module.source.includes("twMerge");
  return isOwnJoiner ? "join" : "merge";
}

const apart = (pieces: Piece[], isMerged?: boolean): Piece[] =>
  pieces.map((piece) => ({ ...piece, isFirst: false, isLast: false, isMerged: isMerged || piece.isMerged }));

/** Strings end to end. Where two classes touch they make one, whose name Tailwind never saw either. */
function concatenate(parts: Piece[][]): Piece[] {
  return parts.reduce((left, right) => {
    const isGlued = left.some(({ isLast }) => isLast) && right.some(({ isFirst }) => isFirst);
    return [
      ...left.map((piece) => ({
        ...piece,
        text: piece.text + (isGlued && piece.isLast ? HOLE : ""),
        isLast: false,
      })),
      ...right.map((piece) => ({
        ...piece,
        text: isGlued && piece.isFirst ? HOLE : piece.text,
        isFirst: false,
      })),
    ];
  });
}

function piecesOf({ node, scope, when }: Branch, depth: number): Piece[] {
  const read = (part: Node, test: Condition = true): Piece[] =>
    classesOf({ node: part, scope }, all(when, test), depth + 1);
  const readAll = (parts: (Node | null)[]): Piece[] => parts.flatMap((part) => (part ? read(part) : []));
  const start = (node.start ?? 0) + 1;
  const unknown = [{ text: HOLE, start, when, isFirst: true, isLast: true }];
  if (isNothing(node) || node.type === "BooleanLiteral") return [];
  if (node.type === "StringLiteral") {
    return splitClasses({ text: node.value, start }, when).map((piece) => ({
      ...piece,
      isFirst: piece.start === start,
      isLast: piece.start + piece.text.length === start + node.value.length,
    }));
  }
  if (depth > DEEPEST) return unknown;
  if (node.type === "TemplateLiteral") {
    const parts = node.quasis.flatMap(({ value, start: at }, i) => [
      ...(value.raw ? [stringNode({ text: value.raw, start: at ?? 0 })] : []),
      ...node.expressions.slice(i, i + 1),
    ]);
    return parts.length ? concatenate(parts.map((part) => read(part))) : [];
  }
  if (node.type === "BinaryExpression" && node.operator === "+")
    return concatenate([read(node.left), read(node.right)]);
  if (node.type === "SpreadElement") return read(node.argument);
  if (node.type === "ArrayExpression") return apart(readAll(node.elements));
  if (node.type === "ObjectExpression") {
    return node.properties.flatMap((property) => {
      if (property.type !== "ObjectProperty") return read(property);
      const { key, computed, value } = property;
      const name =
        key.type === "Identifier" && !computed ? stringNode({ text: key.name, start: key.start ?? 0 }) : key;
      return apart(read(name, truthy({ node: value, scope })));
    });
  }
  if (!isCall(node)) return unknown;

  const { callee } = node;
  if (isMember(callee)) {
    const method = keyOf(callee.property, callee.computed);
    const [first] = node.arguments;
    const keepsClasses =
      method === "trim" ||
      (method === "filter" && first && spell(first) === "Boolean") ||
      (method === "join" && first?.type === "StringLiteral" && first.value === " ");
    return keepsClasses ? read(callee.object) : unknown;
  }
  const role = roleOf(callee, scope);
  if (role === "join" || role === "merge") {
    scope.module.used.add(node);
    return apart(readAll(node.arguments), role === "merge");
  }
  const recipe = role ? { node, scope } : follow({ node: callee, scope });
  if (!isCall(recipe.node) || roleOf(recipe.node.callee, recipe.scope) !== "recipe") return unknown;
  const [argument] = node.arguments;
  const branches = recipeBranches(
    recipe.node.arguments,
    recipe.scope,
    role ? "any" : argument && { node: argument, scope },
  );
  if (!branches) return unknown;
  scope.module.used.add(recipe.node);
  const pieces = branches.flatMap((branch) => classesOf(branch, all(when, branch.when), depth + 1));
  // A recipe that is read on its own is taken as its author means it: a variant overrides the base.
  return apart(pieces, !!role || spell(recipe.node.callee) === "tv");
}

/** The classes that an expression can give. The definition of a recipe gives those of all its variants. */
export function classesOf(value: Value, when: Condition, depth = 0): Piece[] {
  return branchesOf(value, when).flatMap((branch) => piecesOf(branch, depth));
}
