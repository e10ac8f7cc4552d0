import { statSync } from "node:fs";
import { resolve } from "node:path";

/** In order of precedence. */
export const CONFIG_NAMES: readonly string[] = [
  ...["ts", "mts", "js", "mjs", "cjs", "json", "yaml", "yml"].map(
    (extension) => `hueproof.config.${extension}`,
  ),
  "autotheme.yml",
];

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The config file in a project's root, if it has one. */
export const findConfig = (root: string): string | undefined =>
  CONFIG_NAMES.map((name) => resolve(root, name)).find(isFile);
