import { readFileSync, statSync } from "node:fs";
import { fail } from "@hueproof/core/error";

const LARGEST = 1024 * 1024;

export function checkSize(file: string): void {
  if (statSync(file).size > LARGEST) fail("limit", "", "a config file has at most 1 MB.");
}

/** UTF-16 shows by its byte-order mark, or else by the zero byte in the first character, which is ASCII. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

/** A file's text, whichever way an editor or a shell encoded it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}

export function describePosition(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}
