import { readdirSync, type Stats, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** In order of precedence. */
export const CONFIG_NAMES: readonly string[] = [
  ...["ts", "mts", "js", "mjs", "cjs", "json", "yaml", "yml"].map(
    (extension) => `hueproof.config.${extension}`,
  ),
  "autotheme.yml",
];

/** What is at a path, if anything can be reached there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** The config file in a project's root, if it has one. */
export const findConfig = (root: string): string | undefined =>
  CONFIG_NAMES.map((name) => resolve(root, name)).find(isFile);

/** A file that is named almost as a config is, such as `hueproof.config.json.txt` or `autotheme.yaml`. */
export const findMisnamed = (root: string): string | undefined =>
  (statOf(root)?.isDirectory() ? readdirSync(root) : []).find((name) =>
    /^(\.?hueproof([.-]config\.|rc)|hueproof\.ya?ml$|autotheme\.ya?ml)/i.test(name),
  );

/** The nearest folder at or above `start` that has a config file, going no higher than its package. */
export function findRoot(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (findConfig(folder)) return folder;
    if (isFile(join(folder, "package.json")) || folder === dirname(folder)) return undefined;
  }
}
