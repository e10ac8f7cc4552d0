import { basename, dirname, extname, resolve } from "node:path";
import type { Preset } from "@hueproof/core";
import { isSettings } from "@hueproof/core/config";
import { fail, HueproofError, show } from "@hueproof/core/error";
import { parseJson } from "./json";
import { runModule } from "./module";
import { DEEPEST, tooDeep } from "./nesting";
import { settleNumbers } from "./numbers";
import { isFile } from "./paths";
import { checkSize, ENCODING_HINT, isUtf16, readText, UNREADABLE } from "./text";
import { parseYaml } from "./yaml";

function evaluate(file: string, dependencies: Set<string>): unknown {
  const extension = extname(file).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return runModule(file, dependencies);
  if (/^\.jsonc?$/.test(extension)) return settleNumbers(parseJson(readText(file)));
  if (/^\.ya?ml$/.test(extension)) return settleNumbers(parseYaml(readText(file)));
  return fail("file", "", "a config file ends in .ts, .mts, .js, .mjs, .cjs, .json, .yaml or .yml.");
}

/** What a config's own code threw, without the stack that Node appends. */
function describeThrown(error: unknown, file: string): string {
  const message = error instanceof Error ? error.message : String(error);
  const cause = message.split("\nRequire stack")[0].replace(/\s*\n\s*/g, " ");
  // What the compiler let through and the engine then cannot parse is top-level await, whatever it is called.
  const isUnparsed = error instanceof SyntaxError && !/JSON/.test(cause) && /\bawait\b/.test(readText(file));
  return isUnparsed || /^await is only valid/.test(cause)
    ? "a config is read synchronously, so it cannot use top-level await."
    : cause;
}

/** The files whose change could mend what was thrown, and which the loader has not listed. */
function filesBehind(error: unknown): string[] {
  const { message } = Object(error) as { message?: unknown };
  const [, request, importer] =
    /^Cannot find module '(\..*)'\nRequire stack:\n- (.*)/.exec(`${message}`) ?? [];
  if (request) {
    const missing = resolve(dirname(importer), request);
    const stem = missing.replace(/\.([cm]?[jt]s|json)$/, "");
    return ["ts", "mts", "js", "mjs", "cjs", "json"].map((extension) => `${stem}.${extension}`);
  }
  // For an imported JSON file that does not parse, Node starts its message with the path, and caches nothing.
  const [path] = /^.*?\.json(?=: )/.exec(`${message}`) ?? [];
  return path && isFile(path) ? [path] : [];
}

/** A legacy code page cannot be told from another. It is harmless in a comment, but would garble a value. */
function checkDecoded(value: unknown, seen: Set<unknown> = new Set(), depth = 0): void {
  if (typeof value === "string" && value.includes(UNREADABLE)) {
    fail("file", "", `${show(value)} has an unreadable character. ${ENCODING_HINT}`);
  }
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  if (depth > DEEPEST) tooDeep();
  seen.add(value);
  for (const part of Object.entries(value).flat()) checkDecoded(part, seen, depth + 1);
}

/** Reads a config file, unvalidated, and adds every file that it read to `dependencies`, even if it throws. */
export function loadConfig(file: string, dependencies: Set<string> = new Set()): Preset {
  dependencies.add(file);
  if (!isFile(file)) fail("file", "", "there is no such file.");
  let config: unknown;
  try {
    checkSize(file);
    config = evaluate(file, dependencies);
  } catch (error) {
    if (error instanceof HueproofError) throw error;
    const behind = filesBehind(error);
    for (const path of behind) dependencies.add(path);
    const unread = behind.find((path) => isFile(path) && isUtf16(path));
    const message = unread
      ? `it imports ${basename(unread)}, which is in UTF-16. Node imports JSON only as UTF-8, so save it as that.`
      : describeThrown(error, file);
    throw Object.assign(new HueproofError("file", "", message), { cause: error });
  }
  if (config === undefined || config === null)
    fail("file", "", 'it is empty. It needs a color, such as "#635bff".');
  if (!isSettings(config) || config instanceof Promise) {
    return fail(
      "file",
      "",
      `a config is an object of settings, such as { "color": "#635bff" }, and not ${config instanceof Promise ? "a promise" : show(config)}.`,
    );
  }
  checkDecoded(config);
  if (basename(file) !== "autotheme.yml" || !("scalar" in config)) return config;
  const { scalar, ...rest } = config;
  return { modularScale: scalar as number, ...rest };
}
