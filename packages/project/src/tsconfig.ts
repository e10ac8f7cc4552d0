import { dirname, join, resolve } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { requireLazily } from "./lazy";
import { isFile, upward } from "./paths";

function withPaths(file: string, seen: Set<string>): string | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  let tsconfig: Tsconfig.TsConfigJsonResolved;
  try {
    tsconfig = (requireLazily("get-tsconfig") as typeof Tsconfig).parseTsconfig(file);
  } catch {
    // It may extend a file that its framework has yet to generate.
    return undefined;
  }
  const { compilerOptions, references = [] } = tsconfig;
  if (compilerOptions?.paths || compilerOptions?.baseUrl) return file;
  return references
    .map(({ path }) => resolve(dirname(file), path))
    .map((path) => withPaths(isFile(path) ? path : join(path, "tsconfig.json"), seen))
    .find(Boolean);
}

/** The tsconfig that maps a file's imports: the nearest, or one that it refers to, as in Vite's templates. */
export function findAliases(file: string): string | undefined {
  const nearest = upward(dirname(file))
    .flatMap((folder) => [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")])
    .find(isFile);
  return nearest && withPaths(nearest, new Set());
}
