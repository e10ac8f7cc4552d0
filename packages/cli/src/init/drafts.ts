// The edits to a project's files, held in memory until all of them are made at once.
import { accessSync, constants, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { fail } from "@hueproof/core/error";
import { isFile, writeAtomically } from "@hueproof/project";
import { decode } from "@hueproof/studio/edit";

export interface Edit {
  file: string;
  /** The file's text and bytes as they were read, unless it is new. */
  before?: { text: string; bytes: Buffer };
  text: string;
}

/** A path as the user would type it. */
export const shown = (path: string): string => relative(process.cwd(), path).replaceAll(sep, "/") || ".";

export class Drafts {
  private readonly drafts = new Map<string, Edit>();

  private open(file: string): Edit {
    let draft = this.drafts.get(file);
    if (!draft) {
      const bytes = isFile(file) ? readFileSync(file) : undefined;
      const before = bytes && { text: decode(bytes).text, bytes };
      draft = { file, before, text: before?.text ?? "" };
      this.drafts.set(file, draft);
    }
    return draft;
  }

  /** A file's text with the edits so far, and with its own line ends. One that does not exist is empty. */
  read(file: string): string {
    return this.open(file).text;
  }

  write(file: string, text: string): void {
    this.open(file).text = text;
  }

  get edits(): Edit[] {
    return [...this.drafts.values()].filter(({ before, text }) => text !== (before?.text ?? ""));
  }
}

function checkUntouched({ file, before }: Edit): void {
  const now = isFile(file) ? readFileSync(file) : undefined;
  if (now && before ? !now.equals(before.bytes) : now || before)
    fail("file", "", `${shown(file)} has changed since it was read. Nothing was written; run init again.`);
  // Replacing a file needs no right to write to it, but a read-only file is meant to stay.
  if (before) accessSync(file, constants.W_OK);
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Makes all the edits, or leaves every file as it was. */
export function applyEdits(edits: Edit[]): void {
  const undos: (() => void)[] = [];
  // With a listener, a signal cannot end the process between two files.
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    for (const edit of edits) checkUntouched(edit);
    for (const { file, before, text } of edits) {
      const folder = mkdirSync(dirname(file), { recursive: true });
      if (folder) undos.push(() => rmSync(folder, { recursive: true }));
      writeAtomically(file, before ? decode(before.bytes).encode(text) : text);
      undos.push(() => (before ? writeAtomically(file, before.bytes) : rmSync(file)));
    }
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    if (error instanceof Error && "syscall" in error) error.message += ". Every file is as it was.";
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}
