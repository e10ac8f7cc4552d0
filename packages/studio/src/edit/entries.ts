// Adds and removes an entry of an object or a list, in the layout that its neighbors have.
import { type Manner, printBlockEntry, printKey, printValue } from "../print";
import { cut, type Entry, lineEnd, lineStart, marginAt, type Node, splice } from "./tree";

/** The text between two entries, with its comments blanked out, so that a comma in one is not mistaken. */
const gapBetween = (text: string, start: number, end: number): string =>
  text.slice(start, end).replace(/\/\*[\s\S]*?\*\/|(\/\/|#).*/g, (comment) => "_".repeat(comment.length));

function commaAfter(text: string, node: Node, entry: Entry): number | undefined {
  const next = node.entries[node.entries.indexOf(entry) + 1];
  const index = gapBetween(text, entry.end, next?.start ?? node.end).indexOf(",");
  return index < 0 ? undefined : entry.end + index;
}

function appendToBlock(text: string, node: Node, key: string, value: unknown, manner: Manner): string {
  const { start } = node.entries[0];
  const margin = " ".repeat(start - lineStart(text, start));
  const entry =
    node.kind === "list" ? `- ${printValue(value, manner)}` : printBlockEntry(key, value, manner, margin);
  const at = lineEnd(text, node.end);
  return splice(text, at, at, manner.newline + margin + entry);
}

export function appendEntry(text: string, node: Node, key: string, value: unknown, manner: Manner): string {
  if (node.isBlock) return appendToBlock(text, node, key, value, manner);
  const print = (margin?: string): string =>
    (node.kind === "list" ? "" : `${printKey(key, manner)}: `) + printValue(value, manner, margin);
  return appendSource(text, node, print, manner);
}

/** Adds a last entry in brackets. `print` is given a margin if the entry gets a line of its own. */
export function appendSource(
  text: string,
  node: Node,
  print: (margin?: string) => string,
  manner: Manner,
): string {
  const last = node.entries.at(-1);
  const inside = node.start + 1;
  if (!last) {
    if (lineEnd(text, inside) < node.end) {
      const margin = marginAt(text, node.start) + manner.indent;
      return splice(text, inside, inside, manner.newline + margin + print(margin));
    }
    const pad = node.kind === "list" ? "" : " ";
    return splice(text, inside, inside, pad + print() + (text[inside] === " " ? "" : pad));
  }
  const comma = commaAfter(text, node, last);
  const from = comma === undefined ? last.end : comma + 1;
  const toLineEnd = gapBetween(text, from, node.end).search(/[\r\n]/);
  if (toLineEnd < 0 || lineEnd(text, inside) > last.start)
    return splice(text, last.end, last.end, `, ${print()}`);
  // The new line goes after the last one's comment, and has a trailing comma if that one had.
  const margin = marginAt(text, last.start);
  const line = manner.newline + margin + print(margin) + (comma === undefined ? "" : ",");
  const added = splice(text, from + toLineEnd, from + toLineEnd, line);
  return comma === undefined ? splice(added, last.end, last.end, ",") : added;
}

/** Puts an entry, already spelled, before all the others. */
export function prependSource(text: string, node: Node, source: string, manner: Manner): string {
  const [first] = node.entries;
  if (!first) return appendSource(text, node, () => source, manner);
  if (node.isBlock) {
    const margin = " ".repeat(first.start - lineStart(text, first.start));
    const entry = node.kind === "list" ? `- ${source}` : source;
    return splice(text, first.start, first.start, entry + manner.newline + margin);
  }
  // On a line of its own, it goes above the comments that belong to the first entry.
  const toLineEnd = gapBetween(text, node.start, first.start).search(/[\r\n]/);
  if (toLineEnd < 0) return splice(text, first.start, first.start, `${source}, `);
  const at = node.start + toLineEnd;
  return splice(text, at, at, `${manner.newline}${marginAt(text, first.start)}${source},`);
}

/** Whether an entry of YAML shares its line with the dash of a list. */
export const followsDash = (text: string, { start }: Entry): boolean =>
  text.slice(lineStart(text, start), start).trim() !== "";

/** A comment beside the entry stays: it is the user's to delete. */
export function removeEntry(text: string, node: Node, entry: Entry): string {
  const index = node.entries.indexOf(entry);
  const [previous, next] = [node.entries[index - 1], node.entries[index + 1]];
  if (node.isBlock)
    return followsDash(text, entry)
      ? splice(text, entry.start, next.start)
      : cut(text, entry.start, entry.end);
  const comma = commaAfter(text, node, entry);
  if (comma !== undefined) return cut(splice(text, comma, comma + 1), entry.start, entry.end);
  if (!previous) return cut(text, entry.start, entry.end);
  if (/^[ ,]*$/.test(text.slice(previous.end, entry.start))) return splice(text, previous.end, entry.end);
  const before = commaAfter(text, node, previous) as number;
  return splice(cut(text, entry.start, entry.end), before, before + 1);
}
