// A file's new content, written out beside it. Putting it in place then needs no more room on the disk.
import { randomUUID } from "node:crypto";
import {
  chmodSync,
  chownSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isAnotherRunning } from "./processes";

/** Milliseconds to wait before each further try. */
const PAUSES = [10, 30, 100, 300];

/** On Windows a rename fails for as long as a virus scanner, an indexer or a watcher has the file open. */
function renamePatiently(from: string, to: string, [pause, ...pauses] = PAUSES): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if (!pause || !/^(EPERM|EBUSY|EACCES)$/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    renamePatiently(from, to, pauses);
  }
}

/** Gives the draft the file's owner and permissions. Says whether it could. */
function takeOver(draft: string, { uid, gid, mode }: Stats): boolean {
  const own = statSync(draft);
  try {
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
  } catch {
    return false;
  }
  chmodSync(draft, mode);
  return true;
}

/** Removes the drafts that a killed process left in a folder. */
export function removeOrphans(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = Number(/^\.hueproof-(\d+)-[\da-f-]{36}\.tmp$/.exec(name)?.[1]);
    if (pid && pid !== process.pid && !isAnotherRunning(pid)) rmSync(join(folder, name), { force: true });
  }
}

export class Draft {
  private readonly path: string;
  private keepsOwner = true;

  constructor(
    private readonly file: string,
    private readonly content: Uint8Array,
  ) {
    this.path = join(dirname(file), `.hueproof-${process.pid}-${randomUUID()}.tmp`);
  }

  /** With `flush` it waits for the disk, so that neither a power cut nor a late error can empty the file. */
  write(flush: boolean): void {
    const before = statSync(this.file, { throwIfNoEntry: false });
    writeFileSync(this.path, this.content, { flush, mode: before?.mode });
    this.keepsOwner = !before || takeOver(this.path, before);
  }

  putInPlace(): void {
    if (this.keepsOwner) renamePatiently(this.path, this.file);
    // Only root can give a file away. The draft has shown that the disk has room.
    else writeFileSync(this.file, this.content);
  }

  discard(): void {
    rmSync(this.path, { force: true });
  }
}
