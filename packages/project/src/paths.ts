import { realpathSync, type Stats, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";

/** What is at a path, if anything can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** An absolute path with its symbolic links resolved, if there is anything at it. */
export const realPath = (path: string): string => (statOf(path) ? realpathSync(path) : resolve(path));

export const isInside = (path: string, folder: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

/** A folder and those above it, up to `last` or the file system's root. */
export const upward = (folder: string, last?: string): string[] =>
  folder === last || folder === dirname(folder) ? [folder] : [folder, ...upward(dirname(folder), last)];
