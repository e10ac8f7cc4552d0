// The edits to a project's files, held in memory until all of them are made at once.
import { readFileSync } from "node:fs";
import { decode, isFile, realPath } from "@hueproof/project";

export interface Edit {
  file: string;
  /** The file's text and bytes as they were read, unless it is new. */
  before?: { text: string; bytes: Buffer };
  text: string;
}

export class Drafts {
  private readonly drafts = new Map<string, Edit>();

  private open(file: string): Edit {
    let draft = this.drafts.get(realPath(file));
    if (!draft) {
      const bytes = isFile(file) ? readFileSync(file) : undefined;
      const before = bytes && { text: decode(bytes).text, bytes };
      draft = { file, before, text: before?.text ?? "" };
      this.drafts.set(realPath(file), draft);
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
