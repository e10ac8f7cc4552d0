// A value that is replaced or removed may hold comments. They are the user's to delete, so they move above it.
import type { Manner } from "../print";
import { type Entry, lineStart, marginAt, type Node, splice } from "./tree";

type Range = [start: number, end: number];

/** The ranges of keys and scalars, in which `//` and `#` start no comment. */
const wordsOf = ({ start, keyEnd, value }: Entry): Range[] => [[start, keyEnd], ...wordsIn(value)];

const wordsIn = ({ kind, start, end, entries }: Node): Range[] =>
  kind === "object" || kind === "list" ? entries.flatMap(wordsOf) : [[start, end]];

/** Copies the comments in a range of an entry to just before that entry. */
export function copyComments(text: string, entry: Entry, range: Range, manner: Manner): string {
  const isYaml = manner.language === "yaml";
  const gaps = wordsOf(entry)
    .reduce((rest, [start, end]) => splice(rest, start, end, " ".repeat(end - start)), text)
    .slice(...range);
  const comments = gaps.match(isYaml ? /#.*/g : /\/\*[\s\S]*?\*\/|\/\/.*/g) ?? [];
  const margin = marginAt(text, entry.start);
  const first = lineStart(text, entry.start) + margin.length;
  const at = isYaml ? first : entry.start;
  const copies = comments.map((comment) =>
    at !== first && comment.startsWith("/*") ? `${comment} ` : comment + manner.newline + margin,
  );
  return splice(text, at, at, copies.join(""));
}
