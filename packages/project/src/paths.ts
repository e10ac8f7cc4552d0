import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

/** What is at a path, if anything can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** Windows takes `c:` and `C:` for one drive, and tools spell it both ways. */
const withUpperDrive = (path: string): string => path.replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());

const isNetworkPath = (path: string): boolean => path.startsWith("\\\\");

/**
 * The system's own answer, as Vite takes it. Only that one sees through a `subst` drive, a short name or the wrong case.
 * But it spells a mapped drive as its server's share, which tools cannot open, and some RAM disks give no answer.
 */
function canonical(path: string): string {
  try {
    const found = realpathSync.native(path);
    if (!isNetworkPath(found)) return found;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EISDIR") throw error;
  }
  return realpathSync(path);
}

/** The one path by which a file is known, whatever its links, slashes or drive letter's case. It need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (statOf(absolute)) return withUpperDrive(canonical(absolute));
  const folder = dirname(absolute);
  return folder === absolute ? withUpperDrive(absolute) : join(realPath(folder), basename(absolute));
}

/** The file that a write to a path reaches, even through a link to one that does not exist yet. */
export function targetOf(path: string): string {
  // A loop of links throws here.
  const isDangling = !statSync(path, { throwIfNoEntry: false }) && lstatSync(path, { throwIfNoEntry: false });
  return isDangling ? targetOf(resolve(realPath(dirname(path)), readlinkSync(path))) : realPath(path);
}

/** A path as the user would type it. */
export const shownPath = (path: string): string => relative(process.cwd(), path).replaceAll(sep, "/") || ".";

export const isInside = (path: string, folder: string): boolean =>
  withUpperDrive(join(path, sep)).startsWith(withUpperDrive(join(folder, sep)));

/** A folder and those above it, up to `last` or the file system's root. */
export const upward = (folder: string, last?: string): string[] =>
  folder === last || folder === dirname(folder) ? [folder] : [folder, ...upward(dirname(folder), last)];
