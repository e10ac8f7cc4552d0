import { fail, show } from "@hueproof/core/error";
import { decode, decodeText } from "./encoding";

export interface TextEdit {
  /** An offset into what `decodeText` gives. */
  start: number;
  /** The text that must stand there. */
  expected: string;
  /** What takes its place. */
  text: string;
}

/** Two readings of a file differ only within these pieces: in a line's end, or in how they take what is not ASCII. */
const PIECE = /\r\n|\p{ASCII}|\P{ASCII}+/gu;

/** Carries ascending offsets over from one reading of a file to another. */
function offsetsIn(saved: string, read: string, offsets: number[]): number[] {
  const [from, to] = [read, saved].map((text) => text.match(PIECE) ?? []);
  let [piece, inRead, inSaved] = [0, 0, 0];
  return offsets.map((offset) => {
    for (; piece < from.length && inRead + from[piece].length <= offset; piece++) {
      inRead += from[piece].length;
      inSaved += to[piece]?.length ?? 0;
    }
    return inSaved + offset - inRead;
  });
}

/** A file's bytes with the edits made, and all else as it was. Throws if an edit's text is not at its place. */
export function editText(original: Uint8Array, edits: TextEdit[], name: string): Buffer {
  const { text: saved, encode } = decode(original);
  const ordered = edits.toSorted((a, b) => a.start - b.start);
  const bounds = ordered.flatMap(({ start, expected }) => [start, start + expected.length]);
  const offsets = offsetsIn(saved, decodeText(original), bounds);
  const [lineEnd] = /\r\n?|\n/.exec(saved) ?? ["\n"];
  const parts = ordered.flatMap(({ start, expected, text }, i) => {
    const [from, to] = offsets.slice(2 * i, 2 * i + 2);
    const isInPlace =
      start >= (bounds[2 * i - 1] ?? 0) &&
      to <= saved.length &&
      saved.slice(from, to).replace(/\r\n?/g, "\n") === expected;
    if (!isInPlace)
      fail(
        "file",
        "",
        `${name} does not have ${show(expected)} where it was to be changed. Nothing was written.`,
      );
    return [saved.slice(offsets[2 * i - 1] ?? 0, from), text.replaceAll("\n", lineEnd)];
  });
  return encode(parts.join("") + saved.slice(offsets.at(-1) ?? 0));
}
