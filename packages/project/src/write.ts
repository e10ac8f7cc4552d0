import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fail } from "@hueproof/core/error";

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

/** The file that a path leads to, even through a link to one that does not exist yet. */
function follow(path: string): string {
  // A loop of links throws here.
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return follow(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** A rename would replace a read-only file, and root may write to one. Its owner meant neither. */
export function checkWritable(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  if (!(stats.mode & 0o222)) fail("file", "", `${path} is read-only. Make it writable, or choose another.`);
  accessSync(path, constants.W_OK);
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
let isHolding = false;

/** Holds Ctrl+C back until the running code is done, so that it cannot leave a draft behind. */
function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  // A signal that the program listens for already waits.
  const held = SIGNALS.filter((signal) => !process.listenerCount(signal));
  const release = (): void => {
    for (const signal of held) process.off(signal, raise);
    isHolding = false;
  };
  const raise = (signal: NodeJS.Signals): void => {
    release();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  for (const signal of held) process.on(signal, raise);
  // Between two immediates the event loop polls, which is when a signal is delivered.
  setImmediate(() => setImmediate(release));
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

/** Writes a file whole or not at all. A symbolic link stays one, and the file keeps its owner and permissions. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  checkWritable(path);
  const file = follow(path);
  const before = statSync(file, { throwIfNoEntry: false });
  const draft = join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  holdSignals();
  try {
    writeFileSync(draft, content);
    if (!before || takeOver(draft, before)) renamePatiently(draft, file);
    // Only root can give a file away. The draft has shown that the disk has room.
    else writeFileSync(file, content);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Leaves a file that already has the text alone, so that watchers and caches stay quiet. Says whether it wrote. */
export function writeIfChanged(file: string, text: string): boolean {
  if (existsSync(file) && readFileSync(file, "utf8") === text) return false;
  writeAtomically(file, text);
  return true;
}
