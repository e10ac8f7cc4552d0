import { dirname, join, resolve } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { requireLazily } from "./lazy";
import { isFile, upward } from "./paths";

function mapWith(path: string, request: string, seen: Set<string>): string[] {
  if (seen.has(path)) return [];
  seen.add(path);
  const { createPathsMatcher, parseTsconfig } = requireLazily("get-tsconfig") as typeof Tsconfig;
  try {
    const config = parseTsconfig(path);
    const referred = (config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .flatMap((file) => mapWith(isFile(file) ? file : join(file, "tsconfig.json"), request, seen));
    return [...(createPathsMatcher({ path, config })?.(request) ?? []), ...referred];
  } catch {
    // It may extend a file that its framework has yet to generate.
    return [];
  }
}

/** Where an import may lead by the `paths` of the nearest tsconfig, or of one that it refers to, as Vite's do. */
export function mapThroughPaths(request: string, importer: string): string[] {
  const nearest = upward(dirname(importer))
    .flatMap((folder) => [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")])
    .find(isFile);
  return nearest ? mapWith(nearest, request, new Set()) : [];
}
