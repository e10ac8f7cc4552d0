// An app's own stylesheets, parsed, and the variables that they declare.
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import type { ModeName } from "@hueproof/core/config";
import { isFile, realPath, upward } from "@hueproof/project";
import postcss, {
  type AtRule,
  CssSyntaxError,
  type Declaration,
  type Node,
  type Root,
  type Rule,
} from "postcss";
import type { Drafts } from "./drafts";

export interface Sheet {
  file: string;
  text: string;
  /** None if the file does not parse. */
  root?: Root;
}

export const requestOf = ({ params }: AtRule): string =>
  /["'](.*?)["']|url\((.*?)\)/.exec(params)?.slice(1).join("") ?? "";

/** A file of an installed package. */
export const installedFile = (from: string, path: string): string | undefined =>
  upward(from)
    .map((folder) => join(folder, "node_modules", path))
    .find(isFile);

/** The file that a request names, if it is the user's own: in this package, or in another of the workspace. */
export function locateOwn(request: string, importer: string): string | undefined {
  const path = resolve(dirname(importer), request);
  const aliased = /^[@~]\//.test(request)
    ? upward(dirname(importer)).flatMap((folder) =>
        ["src", "app", ""].map((base) => join(folder, base, request.slice(2))),
      )
    : [];
  let file = [path, `${path}.css`, ...aliased].find(isFile);
  try {
    file ??= createRequire(importer).resolve(request);
  } catch {
    return undefined;
  }
  return isFile(file) && !realPath(file).includes(`${sep}node_modules${sep}`) ? realPath(file) : undefined;
}

export function parseSheet(file: string, text: string): Sheet {
  try {
    return { file, text, root: postcss.parse(text, { map: false }) };
  } catch (error) {
    if (error instanceof CssSyntaxError) return { file, text };
    throw error;
  }
}

export function atRules({ root }: Sheet, name: string | RegExp): AtRule[] {
  const rules: AtRule[] = [];
  root?.walkAtRules(name, (rule) => void rules.push(rule));
  return rules;
}

/** A stylesheet and those of the user's that it imports, in cascade order. */
export function readSheets(file: string, drafts: Drafts, seen = new Set<string>()): Sheet[] {
  if (seen.has(file)) return [];
  seen.add(file);
  const sheet = parseSheet(file, drafts.read(file));
  const imports = atRules(sheet, "import")
    .map(requestOf)
    .filter((request) => !/^(hueproof|tailwindcss)(\/|$)/.test(request))
    .flatMap((request) => locateOwn(request, file) ?? [])
    .filter((path) => /\.(p|post)?css$/.test(path));
  return [...imports.flatMap((path) => readSheets(path, drafts, seen)), sheet];
}

export interface Variable {
  sheet: Sheet;
  node: Declaration;
  /** `light` is the whole page. `other` is a scope that the theme knows nothing of, such as `.theme-blue`. */
  scope: ModeName | "other";
  /** Whether its rule also serves such a scope. */
  isShared: boolean;
  /** Whether the system turns its dark scope on. */
  isBySystem: boolean;
  /** Its strength in the cascade: 0 in `@theme`, 1 in a layer, and else 2. */
  level: number;
}

const modeMark = (mode: string): string => String.raw`(\.${mode}|\[data-theme=${mode}\])`;
const PAGE = "(:root|html|:host|body)";
const LIGHT = new RegExp(`^(${PAGE}|${PAGE}?${modeMark("light")})$`);
const DARK = new RegExp(`^${PAGE}?${modeMark("dark")}( body)?$`);
const NOT_LIGHT = new RegExp(`^${PAGE}(:not\\(.*\\))?$`);

const plainSelector = (selector: string): string =>
  selector.replace(/["']/g, "").replace(/^:(?:where|is)\((.*)\)$/, "$1");

function placeOf(node: Declaration): Omit<Variable, "sheet" | "node"> {
  const place = { scope: "light" as Variable["scope"], isShared: false, isBySystem: false, level: 2 };
  let selectors: string[] | undefined;
  let isDark = false;
  for (let parent: Node | undefined = node.parent; parent && parent.type !== "root"; parent = parent.parent) {
    if (parent.type === "rule") {
      const outer = (parent as Rule).selectors.map(plainSelector);
      selectors =
        selectors?.flatMap((inner) =>
          outer.map((one) => (inner.includes("&") ? inner.replace("&", one) : `${one} ${inner}`)),
        ) ?? outer;
      continue;
    }
    const { name, params } = parent as AtRule;
    if (name === "theme") place.level = 0;
    else if (name === "layer") place.level = Math.min(place.level, 1);
    else if (name === "variant" && params === "dark") isDark = true;
    else if (name === "media" && /^(screen and )?\(prefers-color-scheme:\s*dark\)$/.test(params))
      place.isBySystem = true;
    else place.scope = "other";
  }
  if (place.scope === "other") return place;
  const parts = selectors ?? [":root"];
  const light = place.isBySystem ? NOT_LIGHT : LIGHT;
  const pattern = [light, DARK].find((one) => parts.some((part) => one.test(part)));
  if (!pattern) return { ...place, scope: "other" };
  const scope = isDark || place.isBySystem || pattern === DARK ? "dark" : "light";
  return { ...place, scope, isShared: !parts.every((part) => light.test(part) || DARK.test(part)) };
}

export function variablesIn(sheets: Sheet[]): Variable[] {
  const variables: Variable[] = [];
  for (const sheet of sheets)
    sheet.root?.walkDecls(/^--/, (node) => void variables.push({ sheet, node, ...placeOf(node) }));
  return variables;
}
