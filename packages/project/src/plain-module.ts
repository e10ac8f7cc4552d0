// Loading jiti and its compiler adds a fifth to a small app's first build, and most configs have no need of them.
import { compileFunction } from "node:vm";

const IMPORT = /^import\s*(\{[\w\s,]*\})\s*from\s*(["'])hueproof\2/m;
const EXPORT = /^export default\b/m;
const COMMENT_LINE = /^[ \t]*\/\/.*/gm;

/**
 * What the engine would accept and misread: `f<T>(x)`, which JavaScript takes for a comparison; text that runs
 * over lines, in which the patterns above could match; and any other word of a module system.
 */
const DOUBTFUL = /[<`\\]|\b(import|exports?|module|require|await|__(dir|file)name)\b/;

/** Runs a module with the exports of hueproof, and gives its default export. */
type PlainModule = (hueproof: object) => unknown;

/** Compiles a module, if it is plain JavaScript that imports only from hueproof and has only a default export. */
export function compilePlainModule(source: string, filename: string): PlainModule | undefined {
  const [statement = "", names = "{}"] = IMPORT.exec(source) ?? [];
  // Lines keep their numbers, for stack traces.
  const body = source.replace(IMPORT, statement.replace(/.+/g, ";"));
  if (!EXPORT.test(body) || DOUBTFUL.test(body.replace(EXPORT, "").replace(COMMENT_LINE, ""))) return;
  const head = `"use strict"; const ${names.replace(/\s+/g, " ")} = require;`;
  const code = `${head}${body.replace(EXPORT, ";exports =")}\n;return exports;`;
  try {
    // The parameters are named by words that the source is known not to use.
    return compileFunction(code, ["require", "exports"], { filename }) as PlainModule;
  } catch {
    // It has types, or a mistake that the compiler will describe.
  }
}
