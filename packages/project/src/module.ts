import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import * as hueproof from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import type * as Jiti from "jiti";
import { requireLazily } from "./lazy";
import { encodingOf, readText } from "./text";
import { findAliases } from "./tsconfig";

const isOwn = (file: string): boolean => !/[\\/]node_modules[\\/]/.test(file);

/**
 * jiti leaves JSON and CommonJS files to Node, which caches them. With the project's files out of that cache
 * while `load` runs, they are read afresh, and those that turn up in it are the ones that it imported.
 */
function withFreshCache(dependencies: Set<string>, load: () => unknown): unknown {
  const { cache } = requireLazily;
  const takeOwn = (): [string, NodeJS.Module | undefined][] => {
    const entries = Object.entries(cache).filter(([file]) => isOwn(file));
    for (const [file] of entries) delete cache[file];
    return entries;
  };
  const before = takeOwn();
  try {
    return load();
  } finally {
    for (const [file] of takeOwn()) dependencies.add(file);
    Object.assign(cache, Object.fromEntries(before));
  }
}

function runWithJiti(file: string, dependencies: Set<string>, tsconfig?: string): unknown {
  const { createJiti } = requireLazily("jiti") as typeof Jiti;
  // A loader skips `transform` for what it has cached on disk, so a second one does the compiling and caching.
  const compiler = createJiti(file);
  const loader = createJiti(file, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    tryNative: false,
    tsconfigPaths: tsconfig ?? false,
    virtualModules: { hueproof },
    transform(options) {
      if (options.filename && isOwn(options.filename)) dependencies.add(resolve(options.filename));
      // The exports of the config stay as they are, but its own default imports of CommonJS must work.
      return { code: compiler.transform({ ...options, interopDefault: true }) };
    },
  });
  const isUtf8 = encodingOf(readFileSync(file)) === "utf-8";
  const exports = withFreshCache(dependencies, () =>
    isUtf8
      ? loader(file)
      : loader.evalModule(readText(file), { filename: file, async: false, forceTranspile: true }),
  ) as { __esModule?: boolean; default?: unknown } | undefined;
  return exports?.__esModule ? exports.default : exports;
}

/** The tsconfig is read only for an import that needs it, so that a fault in it cannot break another config. */
function runWithAliases(file: string, dependencies: Set<string>): unknown {
  try {
    return runWithJiti(file, dependencies);
  } catch (error) {
    const tsconfig = /^Cannot find module '[^.]/.test(Object(error).message) && findAliases(file);
    if (!tsconfig) throw error;
    dependencies.add(tsconfig);
    return runWithJiti(file, dependencies, tsconfig);
  }
}

/** Runs a TypeScript or JavaScript config, and adds the files that it imports to `dependencies`, even if it throws. */
export function runModule(file: string, dependencies: Set<string>): unknown {
  const config = runWithAliases(file, dependencies);
  if (config === undefined)
    fail("file", "", "it has no default export. End it with: export default { color: … }");
  return config;
}
