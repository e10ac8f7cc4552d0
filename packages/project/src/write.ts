import { randomUUID } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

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

/** Writes a file whole or not at all. A symbolic link stays one, and the file keeps its permissions. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const file = exists ? realpathSync(path) : path;
  const draft = join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    if (exists) chmodSync(draft, statSync(file).mode);
    renamePatiently(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Leaves a file that already has the text alone, so that watchers and caches stay quiet. Says whether it wrote. */
export function writeIfChanged(file: string, text: string): boolean {
  if (existsSync(file) && readFileSync(file, "utf8") === text) return false;
  writeAtomically(file, text);
  return true;
}
