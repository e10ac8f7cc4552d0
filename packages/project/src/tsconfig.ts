// Where imports lead by the `paths` of a tsconfig.
import { dirname, join, resolve } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import type { Inputs } from "./inputs";
import { requireLazily } from "./lazy";
import { isFile, statOf, upward } from "./paths";

/** Gives the paths at which an import is looked for. */
export type PathsMatcher = (request: string) => string[];

const NAMES = ["tsconfig.json", "jsconfig.json"];

/** Those of a tsconfig, and of the ones that it refers to, as Vite's do. */
function matchersOf(path: string, seen: Set<string>, inputs?: Inputs): PathsMatcher[] {
  inputs?.note("tsconfig", path);
  if (seen.has(path) || !isFile(path)) return [];
  seen.add(path);
  const { createPathsMatcher, parseTsconfig } = requireLazily("get-tsconfig") as typeof Tsconfig;
  try {
    const config = parseTsconfig(path);
    const referred = (config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .flatMap((file) => matchersOf(statOf(file)?.isDirectory() ? join(file, NAMES[0]) : file, seen, inputs));
    return [createPathsMatcher({ path, config }) ?? [], referred].flat();
  } catch {
    // It may extend a file that its framework has yet to generate.
    return [];
  }
}

export function pathsMatcherIn(folder: string, inputs?: Inputs): PathsMatcher {
  const matchers = NAMES.flatMap((name) => matchersOf(join(folder, name), new Set(), inputs));
  return (request) => matchers.flatMap((match) => match(request));
}

/** Where an import may lead by the nearest tsconfig. */
export function mapThroughPaths(request: string, importer: string): string[] {
  const nearest = upward(dirname(importer)).find((folder) =>
    NAMES.some((name) => isFile(join(folder, name))),
  );
  return nearest ? pathsMatcherIn(nearest)(request) : [];
}
