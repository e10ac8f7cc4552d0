import { createRequire } from "node:module";
import { join } from "node:path";

/**
 * Loads a framework's compiler from the user's project, as seen from a folder. Under pnpm a compiler that
 * only the framework depends on is not in sight, so it is also sought from the packages in `owners`.
 */
export function loadCompiler<Compiler>(id: string, folder: string, owners: string[]): Compiler | undefined {
  const local = createRequire(join(folder, "_"));
  for (const owner of [undefined, ...owners]) {
    try {
      return (owner ? createRequire(local.resolve(`${owner}/package.json`)) : local)(id);
    } catch {
      // It is not installed there, or does not load on this version of Node.
    }
  }
}
