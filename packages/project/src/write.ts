// The one way in which hueproof changes files: all of them or none, and each only if it is as it was read.
import { accessSync, constants, mkdirSync, readFileSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { HueproofError } from "@hueproof/core/error";
import { Draft, removeOrphans } from "./draft";
import { isFile, shownPath, targetOf, upward } from "./paths";
import { holdSignals } from "./processes";

type Content = Uint8Array | string;

export interface FileChange {
  path: string;
  /** What the file must hold now, or `null` if it must not exist. Left out, it may hold anything. */
  before?: Content | null;
  /** What it is to hold, or `null` to remove it. */
  after: Content | null;
}

interface Step {
  change: FileChange;
  /** The real path. A symbolic link that is written through stays a link. */
  file: string;
  old: Buffer | null;
  next: Buffer | null;
  draft?: Draft;
}

const REASONS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EROFS: "the disk is read-only",
  EACCES: "there is no permission",
  EPERM: "there is no permission",
  EBUSY: "another program has it open",
};

const UNTOUCHED = "Every file is as it was.";

const bytesOf = (content: Content | null): Buffer | null => (content === null ? null : Buffer.from(content));
const isSame = (a: Buffer | null, b: Buffer | null): boolean => (a && b ? a.equals(b) : a === b);
const contentAt = (file: string): Buffer | null => (isFile(file) ? readFileSync(file) : null);

/** `code` is the system's word for the fault, by which a caller can tell one from another. */
function refuse({ path }: FileChange, reason: string, code?: string): never {
  const error = new HueproofError("file", "", `${shownPath(path)} ${reason} ${UNTOUCHED}`);
  throw Object.assign(error, { cause: { code } });
}

/** Runs one part of a change, and words a refusal by the system. */
function attempt<Result>(change: FileChange, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof HueproofError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code && REASONS[code] ? `${REASONS[code]} (${code})` : message;
    return refuse(change, `cannot be ${change.after === null ? "removed" : "written"}: ${reason}.`, code);
  }
}

function checkPermitted({ change, file }: Step): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isFile()) refuse(change, "is not a file.", "EISDIR");
  // A rename would replace a read-only file, and root may write to one. Its owner meant neither.
  if (!(stats.mode & 0o222)) refuse(change, "is read-only. Make it writable, and try again.", "EACCES");
  accessSync(file, constants.W_OK);
}

function checkExpected({ change, file }: Step): void {
  if (change.before !== undefined && !isSame(contentAt(file), bytesOf(change.before)))
    refuse(change, "has changed since it was read. Try again.");
}

/** One step for each file that is not yet as it should be. */
function plan(changes: FileChange[]): Step[] {
  const steps: Step[] = [];
  const planned = new Map<string, Buffer | null>();
  for (const change of changes) {
    attempt(change, () => {
      const file = change.after === null ? resolve(change.path) : targetOf(change.path);
      const step = { change, file, old: contentAt(file), next: bytesOf(change.after) };
      const earlier = planned.get(file);
      if (earlier && !isSame(earlier, step.next))
        refuse(change, "would be changed in two ways, under two names.");
      planned.set(file, step.next);
      if (earlier) return;
      if (isSame(step.old, step.next) && earlier === undefined) {
        checkExpected(step);
        return;
      }
      checkPermitted(step);
      steps.push(step);
    });
  }
  return steps;
}

/** Gives a file back what it held. Says whether it could. */
function restore({ file, old }: Step): boolean {
  const draft = old && new Draft(file, old);
  try {
    draft?.write(true);
    if (draft) draft.putInPlace();
    else rmSync(file, { force: true });
    return true;
  } catch {
    return false;
  } finally {
    draft?.discard();
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // What it holds is not ours.
  }
}

/**
 * Makes every change or none, and gives the paths of the files that changed. Each file keeps its owner and
 * permissions. They are put in place in the order given, so a caller puts first what a kill must not lose.
 */
export function changeFiles(changes: FileChange[]): string[] {
  const steps = plan(changes);
  if (!steps.length) return [];
  const done: Step[] = [];
  const newFolders: string[] = [];
  const swept = new Set<string>();
  const forEach = (action: (step: Step) => void): void => {
    for (const step of steps) attempt(step.change, () => action(step));
  };
  holdSignals();
  try {
    forEach((step) => {
      if (!step.next) return;
      const folder = dirname(step.file);
      const made = mkdirSync(folder, { recursive: true });
      if (made) newFolders.unshift(...upward(folder, made));
      if (swept.size < swept.add(folder).size) removeOrphans(folder);
      step.draft = new Draft(step.file, step.next);
      step.draft.write(Boolean(step.change.before));
    });
    forEach(checkExpected);
    forEach((step) => {
      if (step.draft) step.draft.putInPlace();
      else rmSync(step.file);
      done.push(step);
    });
    return steps.map(({ change }) => change.path);
  } catch (error) {
    for (const { draft } of steps) draft?.discard();
    const stuck = done.reverse().filter((step) => !restore(step));
    for (const folder of newFolders) removeIfEmpty(folder);
    if (stuck.length && error instanceof Error) {
      const names = stuck.map(({ change }) => shownPath(change.path)).join(", ");
      error.message = error.message.replace(
        UNTOUCHED,
        () => `These were changed, and could not be put back: ${names}.`,
      );
    }
    throw error;
  } finally {
    for (const { draft } of done) draft?.discard();
  }
}

export const writeAtomically = (path: string, after: Content): void => void changeFiles([{ path, after }]);

/** Writes one file, unless it has the text already, so that watchers and caches stay quiet. Says whether it wrote. */
export const writeIfChanged = (path: string, after: string): boolean =>
  changeFiles([{ path, after }]).length > 0;
