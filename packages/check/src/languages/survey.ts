// One walk over a file's code, for all that is needed of it before it is evaluated.
import type { CallExpression, Node } from "@babel/types";
import type { Nested, Survey } from "../model/program";
import { childrenOf, isCall, isFunction, isMember, spell } from "./nodes";

/** The last name of what a call calls, through a call of a call. */
export const calleeName = ({ callee }: CallExpression): string =>
  callee.type === "CallExpression" ? calleeName(callee) : spell(callee).replace(/.*\./, "");

/** What is inside these is not text on the page. */
const DRAWN = /^(svg|math|head|svelte:head|Head|noscript|video|audio|canvas|select)$/;

/** What could be a class. Tailwind decides whether it is. */
const WORD = /^[!-]?[a-z@*[\d][^\n]{0,300}$/;

function addWords(text: string, words: Set<string>): void {
  for (const word of text.split(/\s+/)) if (WORD.test(word)) words.add(word);
  if (!text.includes("<")) return;
  // The string may be markup.
  for (const [, double, single, bare] of text.matchAll(/\sclass=(?:"([^"<]*)"|'([^'<]*)'|([^\s<>]+))/g))
    addWords(double ?? single ?? bare, words);
}

const emptySurvey = (): Survey => ({
  elements: [],
  calls: [],
  words: new Set(),
  imports: new Set(),
  assigned: new Map(),
  mutated: new Set(),
});

/** `wanted` are the names of the functions whose calls are noted. */
export function survey(roots: Node[], wanted: ReadonlySet<string>): Survey {
  const found = emptySurvey();
  const assign = (target: Node, owner: Node | undefined): void => {
    if (isMember(target)) found.mutated.add(spell(target).split(".")[0]);
    else found.assigned.set(spell(target), (found.assigned.get(spell(target)) ?? new Set()).add(owner));
  };
  const visit = (node: Node, outer: Nested | undefined, owner: Node | undefined, isDrawn = false): void => {
    let isInside = isDrawn;
    // Places take half of a tree's memory, and offsets say the same.
    if (node.loc) node.loc = null;
    switch (node.type) {
      case "StringLiteral":
        addWords(node.value, found.words);
        break;
      case "TemplateElement":
        addWords(node.value.raw, found.words);
        break;
      case "ObjectProperty":
        addWords(spell(node.key), found.words);
        break;
      case "JSXElement":
        if (!isDrawn) found.elements.push({ node, outer });
        isInside ||= DRAWN.test(spell(node.openingElement.name));
        break;
      case "AssignmentExpression":
        assign(node.left, owner);
        break;
      case "UpdateExpression":
        assign(node.argument, node);
        break;
      case "ImportDeclaration":
        if (node.importKind !== "type") found.imports.add(node.source.value);
        return;
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        if (node.source && node.exportKind !== "type") found.imports.add(node.source.value);
        break;
      case "CallExpression": {
        const name = calleeName(node);
        const [first] = node.arguments;
        if (node.callee.type === "Import" && first?.type === "StringLiteral") found.imports.add(first.value);
        else if (wanted.has(name) && !(isCall(node.callee) && !first)) found.calls.push({ node, outer });
      }
    }
    const isOwner = isFunction(node);
    const inner = isOwner || node.type === "BlockStatement" ? { node, outer } : outer;
    for (const child of childrenOf(node)) visit(child, inner, isOwner ? node : owner, isInside);
  };
  for (const root of roots) visit(root, undefined, undefined);
  return found;
}

/** The words and imports of a script that has no markup. It is parsed only if something needs its values. */
export function skim(text: string): Survey {
  const found = emptySurvey();
  for (const [, keyword, , string] of text.matchAll(
    /(\b(?:from|import)\s*\(?\s*)?(["'`])((?:\\.|(?!\2)[^\\\n])*)\2/g,
  )) {
    if (keyword) found.imports.add(string);
    else addWords(string, found.words);
  }
  // A template literal may run over lines, and hold strings of its own.
  for (const [literal] of text.matchAll(/`[^`]*`/g)) addWords(literal.replace(/[`"'{}$]/g, " "), found.words);
  return found;
}
