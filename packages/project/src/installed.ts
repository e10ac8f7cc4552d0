import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { realPath } from "./paths";
import { manifestOf } from "./workspace";

/** A package's folder, as the project has it installed. NODE_PATH is not heeded: it holds other tools' packages. */
function folderOf(name: string, from: string): string | undefined {
  if (process.versions.pnp) return dirname(createRequire(join(from, "_")).resolve(`${name}/package.json`));
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realPath(folder);
  return dirname(from) === from ? undefined : folderOf(name, dirname(from));
}

/** The version of a package that a folder of the user's project has installed. */
export function installedVersion(name: string, from: string): string | undefined {
  try {
    const folder = folderOf(name, from);
    return folder && (manifestOf(folder).version as string | undefined);
  } catch {
    // Yarn's Plug'n'Play throws for a package that is not installed.
    return undefined;
  }
}

/**
 * The path of a package's module, as seen from a folder of the user's project. Under pnpm what only a
 * framework depends on is not in sight, so it is also sought from the packages in `owners`.
 */
export function findInstalled(id: string, from: string, owners: string[]): string | undefined {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(id) as RegExpExecArray;
  for (const owner of [undefined, ...owners]) {
    try {
      const base = owner ? folderOf(owner, from) : from;
      if (base && folderOf(name, base)) return createRequire(join(base, "_")).resolve(id);
    } catch {
      // This version has no such module.
    }
  }
}

/** The packages that bring Tailwind with them. */
export const TAILWIND_OWNERS = ["@tailwindcss/vite", "@tailwindcss/postcss", "@tailwindcss/cli"];

export function loadCompiler<Compiler>(id: string, from: string, owners: string[]): Compiler | undefined {
  const path = findInstalled(id, from, owners);
  try {
    return path && createRequire(path)(path);
  } catch {
    // It does not load on this version of Node, and the file can be read without it.
    return undefined;
  }
}
