// A kill can come between two of init's writes, and a project that is half edited no longer shows what it was.
// So the edits are recorded before the first is made, and the next run takes up those that are left.
import { readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fail } from "@hueproof/core/error";
import { boundaryOf, changeFiles, decode, isFile, isInside, shownPath } from "@hueproof/project";
import type { Edit } from "./drafts";

const NAME = ".hueproof-init.json";

/** A file's path from the journal, its bytes as they were read, in base64, and its new text. */
type Entry = [path: string, before: string | null, text: string];

const bytesAfter = ({ before, text }: Edit): Buffer =>
  before ? decode(before.bytes).encode(text) : Buffer.from(text);

/** What the edits take out of a stylesheet is in the config, and old files come to refer to new ones. */
const rankOf = ({ file, before }: Edit): number => (/hueproof\.config\.\w+$/.test(file) ? 0 : before ? 2 : 1);

/** Makes all the edits, or leaves every file as it was. */
export function applyEdits(root: string, edits: Edit[]): void {
  const journal = join(root, NAME);
  const changes = edits
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((edit) => ({ path: edit.file, before: edit.before?.bytes ?? null, after: bytesAfter(edit) }));
  const entries = edits.map(
    ({ file, before, text }): Entry => [relative(root, file), before?.bytes.toString("base64") ?? null, text],
  );
  const isResumed = isFile(journal);
  if (edits.length < 2 && !isResumed) {
    changeFiles(changes);
    return;
  }
  changeFiles([
    ...(isResumed ? [] : [{ path: journal, before: null, after: JSON.stringify(entries) }]),
    ...changes,
  ]);
  rmSync(journal);
}

function readJournal(root: string): Edit[] | undefined {
  try {
    return (JSON.parse(readFileSync(join(root, NAME), "utf8")) as Entry[]).map(([path, before, text]) => {
      const bytes = before === null ? undefined : Buffer.from(before, "base64");
      return {
        file: resolve(root, path),
        before: bytes && { bytes, text: decode(bytes).text },
        text: text.toString(),
      };
    });
  } catch {
    return undefined;
  }
}

/** The edits that an earlier run did not get to, if it was cut off. */
export function unfinishedEdits(root: string): Edit[] | undefined {
  if (!isFile(join(root, NAME))) return undefined;
  const refuse = (reason: string): never =>
    fail("file", "", `An earlier init was cut off, and ${reason}. Delete ${NAME}, and run init again.`);
  const edits = readJournal(root) ?? refuse("its record cannot be read");
  const holds = (file: string, bytes?: Buffer): boolean =>
    isFile(file) ? !!bytes?.equals(readFileSync(file)) : !bytes;
  const left = edits.filter((edit) => !holds(edit.file, bytesAfter(edit)));
  for (const { file, before } of left) {
    if (!isInside(file, boundaryOf(root) ?? root))
      refuse(`its record names ${shownPath(file)}, outside the project`);
    if (!holds(file, before?.bytes)) refuse(`${shownPath(file)} has changed since`);
  }
  return left;
}
