import { readFileSync, statSync } from "node:fs";
import { fail } from "@hueproof/core/error";
import { decodeText, encodingOf } from "./encoding";

const LARGEST = 1024 * 1024;

export function checkSize(file: string): void {
  if (statSync(file).size > LARGEST) fail("limit", "", "a config file has at most 1 MB.");
}

/** A file's text, whichever way an editor or a shell encoded it. */
export const readText = (file: string): string => decodeText(readFileSync(file));

export const isUtf16 = (file: string): boolean => encodingOf(readFileSync(file)) !== "utf-8";

/** What a decoder puts in the place of bytes that it cannot read. */
export const UNREADABLE = "\ufffd";
export const ENCODING_HINT = "The file is not in UTF-8 or UTF-16. Save it as UTF-8.";

/** Throws for a fault in a file's text, with its place and its line. */
export function failAt(text: string, offset: number, cause: string): never {
  const before = text.slice(0, offset).split("\n");
  const line = text.split("\n")[before.length - 1];
  const place = `line ${before.length}, column ${before[before.length - 1].length + 1}`;
  const hint = line.includes(UNREADABLE) ? ` ${ENCODING_HINT}` : "";
  // Control characters in the line could garble a terminal.
  const excerpt = line
    .replace(/\p{Cc}/gu, " ")
    .trim()
    .slice(0, 80);
  return fail("file", "", `${place}: ${cause}${hint}${excerpt && `\n  ${excerpt}`}`);
}
