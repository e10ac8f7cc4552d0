// Which files a theme becomes, and how they reach the disk.
import { readFileSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import {
  type DtcgOptions,
  type Theme,
  toCss,
  toDtcg,
  toJson,
  toScss,
  toSvg,
  toTailwind,
  toTs,
} from "@hueproof/core";
import { suggest } from "@hueproof/core/config";
import { GENERATED } from "@hueproof/core/emit";
import { fail } from "@hueproof/core/error";
import { changeFiles, isFile, realPath } from "@hueproof/project";

export const STANDARD_OUTPUT = "-";

const stringify = (data: object): string => `${JSON.stringify(data, null, 2)}\n`;

/** Each kind of output, with its emitter and its default path. */
export const KINDS = {
  css: [(theme) => toCss(theme), "src/hueproof.css"],
  tailwind: [toTailwind, "src/hueproof.css"],
  scss: [toScss, "src/hueproof.scss"],
  json: [toJson, "src/hueproof.json"],
  ts: [toTs, "src/hueproof.ts"],
  dtcg: [(theme, options) => stringify(toDtcg(theme, options)), "src/tokens"],
  svg: [toSvg, "src/hueproof.svg"],
} satisfies Record<string, [(theme: Theme, options: DtcgOptions) => string, string]>;

type Kind = keyof typeof KINDS;

export interface Target {
  kind: Kind;
  path: string;
  options: DtcgOptions;
}

/** Text by path. */
export type Files = Map<string, string>;

function kindOf(path: string | undefined): string {
  if (path === undefined || path === STANDARD_OUTPUT) return "css";
  if (/\.(resolver|tokens)\.json$/i.test(path)) return "dtcg";
  const extension = extname(path).slice(1).toLowerCase();
  if (/^(s?css|json|ts|svg)$/.test(extension)) return extension;
  const choices = Object.keys(KINDS).join(", ");
  return fail(
    "invalid-value",
    "--output",
    `"${path}" does not say what to write. Add --as with one of: ${choices}.`,
  );
}

export function targetOf(
  as: string | undefined,
  output: string | undefined,
  { nested, colorStrings }: DtcgOptions = {},
): Target {
  if (output?.trim() === "") fail("invalid-value", "--output", "the path is empty.");
  const kind = as?.trim().toLowerCase() ?? kindOf(output);
  if (!Object.hasOwn(KINDS, kind)) {
    fail("invalid-value", "--as", `"${as}" is not a kind of output.${suggest(kind, Object.keys(KINDS))}`);
  }
  if (kind === "dtcg" && /\.tokens\.json$/i.test(output ?? "")) {
    fail(
      "invalid-value",
      "--output",
      "Design Tokens take a file for each mode. Use --as dtcg with a folder.",
    );
  }
  if (nested && kind !== "json" && kind !== "dtcg")
    fail("invalid-value", "--nested", `it is for json and dtcg, and not for ${kind}.`);
  if (colorStrings && kind !== "dtcg")
    fail("invalid-value", "--color-strings", `it is for dtcg, and not for ${kind}.`);
  return { kind: kind as Kind, path: output ?? KINDS[kind as Kind][1], options: { nested, colorStrings } };
}

/** The path is a folder, or else the resolver's, with the token files beside it. */
function tokenFiles(theme: Theme, { path, options }: Target): Files {
  const isFolder = !/\.json$/i.test(path);
  return new Map(
    Object.entries(toDtcg(theme, options)).map(([name, data]) => [
      isFolder ? join(path, name) : name.endsWith(".resolver.json") ? path : join(dirname(path), name),
      stringify(data),
    ]),
  );
}

export const render = (theme: Theme, { kind, options }: Target): string => KINDS[kind][0](theme, options);

export function filesOf(theme: Theme, target: Target): Files {
  const { kind, path } = target;
  if (path === STANDARD_OUTPUT) return new Map();
  if (kind === "dtcg") return tokenFiles(theme, target);
  // The other emitters mark their own text. These two also serve bundles, where a mark would be dead weight.
  const mark = kind === "css" || kind === "tailwind" ? `/* ${GENERATED} */\n` : "";
  return new Map([[path, mark + render(theme, target)]]);
}

/** How far into a file its mark can stand. */
const MARK_WITHIN = 400;

const isOurs = (path: string): boolean =>
  isFile(path) && readFileSync(path, "utf8").slice(0, MARK_WITHIN).includes(GENERATED);

function checkReplaceable(path: string, force: boolean): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (/[\\/]$/.test(path) || (stats && !stats.isFile())) fail("file", "", `${path} is not a file. Name one.`);
  if (!stats?.size || force || isOurs(path)) return;
  fail("file", "", `${path} exists, and hueproof did not write it. Add --force to replace it.`);
}

/** The token files that a resolver of ours lists. Another resolver in the folder may have files of its own there. */
function listedIn(resolver: string): string[] {
  if (!/\.json$/i.test(resolver) || !isOurs(resolver)) return [];
  const names = readFileSync(resolver, "utf8").matchAll(/"\$ref": "\.\/([\w-]+\.tokens\.json)"/g);
  return Array.from(names, ([, name]) => join(dirname(resolver), name));
}

/**
 * Writes every file, or none if one may not be replaced. `inputs` never may. Removes the token files of themes
 * that are gone, and gives their paths.
 */
export function save(files: Files, inputs: string[], force: boolean): string[] {
  for (const path of files.keys()) {
    if (inputs.map(realPath).includes(realPath(path)))
      fail("file", "", `${path} is part of the config. Choose another output.`);
    checkReplaceable(path, force);
  }
  const stale = [...files.keys()].flatMap(listedIn).filter((path) => !files.has(path) && isOurs(path));
  // Removals go first. On macOS the old `Sea-light` is the same file as the new `sea-light`; and once the resolver
  // is replaced, a second run could not find them.
  changeFiles([
    ...stale.map((path) => ({ path, after: null })),
    ...Array.from(files, ([path, after]) => ({ path, after })),
  ]);
  return stale;
}
