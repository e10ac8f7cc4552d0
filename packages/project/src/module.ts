import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import * as hueproof from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import type * as Jiti from "jiti";
import { requireLazily } from "./lazy";
import { isUtf16, readText } from "./text";
import { mapThroughPaths } from "./tsconfig";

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

function runWithJiti(file: string, dependencies: Set<string>, alias: Record<string, string>): unknown {
  const { createJiti } = requireLazily("jiti") as typeof Jiti;
  // A loader skips `transform` for what it has cached on disk, so a second one does the compiling and caching.
  const compiler = createJiti(file);
  const loader = createJiti(file, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    tryNative: false,
    alias,
    virtualModules: { hueproof },
    transform(options) {
      const { filename } = options;
      if (filename && isOwn(filename)) dependencies.add(resolve(filename));
      // jiti has read the file as UTF-8.
      const source = filename && isUtf16(filename) ? readText(filename) : options.source;
      // The exports of the config stay as they are, but its own default imports of CommonJS must work.
      return { code: compiler.transform({ ...options, source, interopDefault: true }) };
    },
  });
  const exports = withFreshCache(dependencies, () =>
    isUtf16(file)
      ? loader.evalModule(readText(file), { filename: file, async: false, forceTranspile: true })
      : loader(file),
  ) as { __esModule?: boolean; default?: unknown } | undefined;
  return exports?.__esModule ? exports.default : exports;
}

/** A tsconfig is read only for an import that needs it, so that a fault in it cannot break another config. */
function runWithAliases(
  file: string,
  dependencies: Set<string>,
  alias: Record<string, string> = {},
): unknown {
  try {
    return runWithJiti(file, dependencies, alias);
  } catch (error) {
    const [, missing = "", importer] =
      /^Cannot find module '([^.].*)'\nRequire stack:\n- (.*)/.exec(Object(error).message) ?? [];
    // jiti takes an alias for a prefix too, so that of `@/brand` leads `@/brand/colors` astray.
    const prefix = Object.keys(alias).find((name) => missing.startsWith(`${alias[name]}/`));
    const request = prefix ? prefix + missing.slice(alias[prefix].length) : missing;
    if (!request || Object.hasOwn(alias, request)) throw error;
    const resolver = (requireLazily("jiti") as typeof Jiti).createJiti(importer);
    const url = mapThroughPaths(request, importer)
      .map((path) => resolver.esmResolve(path, { try: true }))
      .find(Boolean);
    if (!url) throw error;
    return runWithAliases(file, dependencies, {
      ...alias,
      [request]: fileURLToPath(url).replaceAll("\\", "/"),
    });
  }
}

/** Runs a TypeScript or JavaScript config, and adds the files that it imports to `dependencies`, even if it throws. */
export function runModule(file: string, dependencies: Set<string>): unknown {
  const config = runWithAliases(file, dependencies);
  if (config === undefined)
    fail("file", "", "it has no default export. End it with: export default { color: … }");
  return config;
}
