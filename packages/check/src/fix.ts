// Writes the suggestions that are safe wherever their class is used.
import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Theme } from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import { encodingOf, writeAtomically } from "@hueproof/project";
import type { Checker, CheckOptions } from "./checker";
import type { DetailedFinding, Report } from "./finding";

/** One mend can make another safe, so the check runs again after each round. */
const MOST_ROUNDS = 20;

/** What a finding's class becomes, if its place in the source can take that. */
export function replacementOf({
  edit,
  suggestion,
  replaces,
  culprit,
  sourceLine,
  column,
}: DetailedFinding): string | undefined {
  if (!edit || !suggestion || !sourceLine.startsWith(culprit, column - 1)) return;
  const text = replaces ? suggestion : `${culprit} ${suggestion}`;
  // An unquoted attribute, an object's key and Svelte's class:name hold one plain class.
  const isInString = /^[\s"'`]{2}$/.test(
    (sourceLine[column - 2] ?? " ") + (sourceLine[column - 1 + culprit.length] ?? " "),
  );
  return isInString || (/^[\w:-]+$/.test(text) && culprit.includes("-")) ? text : undefined;
}

function encode(text: string, encoding: ReturnType<typeof encodingOf>): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Works on bytes, so that line ends, a byte-order mark and even a legacy code page stay as they are. */
function edited(original: Buffer, lines: string[], findings: DetailedFinding[]): Buffer {
  const encoding = encodingOf(original);
  let bytes = original;
  for (const finding of findings.toSorted((a, b) => b.line - a.line || b.column - a.column)) {
    const { line, column, culprit } = finding;
    const earlier =
      [...lines.slice(0, line - 1), lines[line - 1].slice(0, column - 1)].join("\n").split(culprit).length -
      1;
    const old = encode(culprit, encoding);
    let at = bytes.indexOf(old);
    for (let i = 0; i < earlier; i++) at = bytes.indexOf(old, at + old.length);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      encode(replacementOf(finding) as string, encoding),
      bytes.subarray(at + old.length),
    ]);
  }
  return bytes;
}

/** The safe edits of which no two bear on the same text. Each was tried alone, so only those can be made together. */
function independentEdits({ findings }: Report): DetailedFinding[] {
  const reached = new Set<number>();
  return findings.filter((finding) => {
    const { edit, file } = finding;
    if (
      !edit?.isSafe ||
      file.startsWith("../") ||
      !replacementOf(finding) ||
      edit.reach.some((use) => reached.has(use))
    )
      return false;
    for (const use of edit.reach) reached.add(use);
    return true;
  });
}

/** Mends what it can, and gives the report of what is left with the findings whose classes it changed. */
export async function fix(
  checker: Checker,
  theme: Theme | undefined,
  options: CheckOptions,
): Promise<[Report, DetailedFinding[]]> {
  const { graph } = checker;
  const made: DetailedFinding[] = [];
  const contents = new Map<string, Buffer>();
  const stamps = new Map<string, string | undefined>();
  let report = await checker.check(theme, options);
  for (let round = 0, edits = independentEdits(report); edits.length && round < MOST_ROUNDS; round++) {
    const changed = [...new Set(edits.map(({ file }) => join(graph.root, file)))];
    for (const path of changed) {
      const { source, stamp } = graph.open(path);
      if (!contents.has(path)) stamps.set(path, stamp);
      const bytes = edited(
        contents.get(path) ?? readFileSync(path),
        source.text.split("\n"),
        edits.filter(({ file }) => file === source.name),
      );
      contents.set(path, bytes);
      graph.drafts.set(path, new TextDecoder(encodingOf(bytes)).decode(bytes));
    }
    made.push(...edits);
    report = await checker.check(theme, { ...options, changed });
    edits = independentEdits(report);
  }
  graph.drafts.clear();
  // Nothing is written unless all can be.
  for (const [path, stamp] of stamps) {
    if (graph.stampOf(path) !== stamp)
      fail("file", "", `${graph.nameOf(path)} changed while it was being checked. Nothing was written.`);
    accessSync(path, constants.W_OK);
  }
  for (const [path, bytes] of contents) writeAtomically(path, bytes);
  return [report, made];
}
