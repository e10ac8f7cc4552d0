// Reads another tool's config loosely: far enough to add to one of its lists, though not to know what is in them.
import type * as Babel from "@babel/types";
import type { Manner } from "../print";
import { exportedBy, initializerOf, isScalar, nameOf, parseScript, rangeOf, toEntry, unwrap } from "./script";
import { type Entry, leaf, lineEnd, type Node, splice } from "./tree";

/** The calls that give back their argument. `unwrap` knows `defineConfig`. */
const DEFINERS = /^define(Nuxt)?Config$/;

/** The methods after which a list's first item is still its first. */
const KEEPS_FIRST = /^(filter|concat|flat)$/;

const FUNCTIONS =
  /^(ArrowFunctionExpression|FunctionExpression|FunctionDeclaration|ObjectMethod|ClassMethod)$/;

/** The `return` statements of a function's body, less those of the functions in it. */
function returnsIn(node: unknown): Babel.ReturnStatement[] {
  if (typeof node !== "object" || !node) return [];
  const { type } = node as Babel.Node;
  if (type === "ReturnStatement") return [node as Babel.ReturnStatement];
  return FUNCTIONS.test(type) ? [] : Object.values(node).flatMap(returnsIn);
}

/** What a module exports, through names, `defineConfig` and a function that returns one thing. */
export function readModule(text: string): Node {
  const { program, uses } = parseScript(text);

  function read(wrapped: Babel.Node, scope: Babel.Statement[]): Node {
    const node = unwrap(wrapped);
    const [start, end] = rangeOf(node);
    const computed = leaf("computed", start, end);
    if (isScalar(node)) return leaf("scalar", start, end);
    switch (node.type) {
      case "ObjectExpression": {
        const entries = node.properties.map((property) => toEntry(property, (value) => read(value, scope)));
        return { kind: "object", start, end, entries };
      }
      case "ArrayExpression": {
        const entries = node.elements.flatMap((item): Entry[] => {
          if (!item) return [];
          const [from, to] = rangeOf(item);
          return [{ key: undefined, start: from, keyEnd: from, end: to, value: read(item, []) }];
        });
        return { kind: "list", start, end, entries };
      }
      case "Identifier": {
        const others = scope.filter((statement) => !initializerOf(node.name, [statement]));
        const initializer = scope.length - others.length === 1 && initializerOf(node.name, scope);
        const value = initializer ? read(initializer, others) : computed;
        // Other code may push to a list, but may have replaced it, or any part of an object.
        const isAssigned =
          text.split(new RegExp(`(?<![\\w$.])${node.name.replaceAll("$", "\\$")}\\s*=[^=>]`)).length > 2;
        return uses(node.name) === 2 || (value.kind === "list" && !isAssigned) ? value : computed;
      }
      case "CallExpression": {
        const { callee } = node;
        if (DEFINERS.test(nameOf(callee) ?? "") && node.arguments.length === 1)
          return read(node.arguments[0], scope);
        const isKept = callee.type === "MemberExpression" && KEEPS_FIRST.test(nameOf(callee.property) ?? "");
        return isKept ? read(callee.object, scope) : computed;
      }
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration": {
        if (node.body.type !== "BlockStatement") return read(node.body, scope);
        const [only, ...more] = returnsIn(node.body);
        return only?.argument && !more.length ? read(only.argument, [...node.body.body, ...scope]) : computed;
      }
      default:
        return computed;
    }
  }

  const exported = program.body.flatMap((statement) => exportedBy(statement, text));
  return exported.length === 1 ? read(exported[0], program.body) : leaf("computed", 0, text.length);
}

/** The quotes and layout that a script mostly has. */
export function mannerOfScript(text: string): Manner {
  const { words } = parseScript(text);
  const count = (quote: string): number => words.filter((word) => word.startsWith(quote)).length;
  return {
    language: "script",
    quote: count("'") > count('"') ? "'" : '"',
    indent: /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? "  ",
    newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
  };
}

const isRequire = (statement: Babel.Statement, text: string): boolean =>
  statement.type === "VariableDeclaration" && /^[^=]+=\s*require\(/.test(text.slice(...rangeOf(statement)));

/** Adds a statement after the imports or requires that a script starts with, with a semicolon if it uses them. */
export function addAfterImports(text: string, statement: string, isApart = false): string {
  const { body } = parseScript(text).program;
  const { newline } = mannerOfScript(text);
  const end = body.findIndex((one) => one.type !== "ImportDeclaration" && !isRequire(one, text));
  const last = body[(end < 0 ? body.length : end) - 1];
  const model = last ?? body[0];
  const line = statement + (model && text[rangeOf(model)[1] - 1] !== ";" ? "" : ";");
  if (!last) {
    // A doc comment types the statement under it, while `// @ts-check` and a license belong at the top.
    const doc = model?.leadingComments?.find(({ value }) => /^\*[\s\S]*@(type|satisfies)/.test(value));
    const at = doc?.start ?? model?.start ?? text.length;
    return splice(text, at, at, line + newline + newline);
  }
  const [, after] = rangeOf(last);
  const isAlone = /^\s*(\/\/.*|\/\*.*\*\/\s*)?$/.test(text.slice(after, lineEnd(text, after)));
  const at = isAlone ? lineEnd(text, after) : after;
  return splice(text, at, at, (isApart ? newline : "") + newline + line);
}
