// The routes that a framework makes of a folder.
import { relative } from "node:path";

/** A file's path inside a folder, with forward slashes and no extension. */
export const nameIn = (folder: string, path: string): string =>
  relative(folder, path)
    .replaceAll("\\", "/")
    .replace(/\.\w+$/, "");

/** A folder's files, by their names without extension, and its folders. */
export interface Folder {
  files: Map<string, string>;
  folders: Map<string, Folder>;
}

export function folderOf(paths: string[], top: string, extension = /\.\w+$/): Folder {
  const root: Folder = { files: new Map(), folders: new Map() };
  for (const path of paths) {
    if (!path.startsWith(top) || !/^[\\/]/.test(path.slice(top.length))) continue;
    const names = path.slice(top.length + 1).split(/[\\/]/);
    const file = (names.pop() as string).replace(extension, "");
    let folder = root;
    for (const name of names) {
      if (!folder.folders.has(name)) folder.folders.set(name, { files: new Map(), folders: new Map() });
      folder = folder.folders.get(name) as Folder;
    }
    folder.files.set(file, path);
  }
  return root;
}

/** Items by the nearest other one whose id starts their own, as file routes nest. `undefined` holds the outermost. */
export function nest(ids: string[], separator: string): Map<string | undefined, string[]> {
  const known = new Set(ids);
  const children = new Map<string | undefined, string[]>();
  for (const id of known) {
    const parts = id.split(separator);
    const parent = parts
      .map((_, i) => parts.slice(0, parts.length - 1 - i).join(separator))
      .find((prefix) => prefix && known.has(prefix));
    children.set(parent, [...(children.get(parent) ?? []), id]);
  }
  return children;
}
