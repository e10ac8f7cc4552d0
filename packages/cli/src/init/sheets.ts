// An app's own stylesheets, parsed, and the variables that they declare.
import { dirname } from "node:path";
import type { ModeName } from "@hueproof/core/config";
import {
  isInstalled,
  readStylesheets,
  readText,
  resolverFor,
  Stylesheet,
  TOOL_IMPORT,
} from "@hueproof/project";
import type { AtRule, Declaration, Node, Rule } from "postcss";
import type { Drafts } from "./drafts";

export { atRules, requestOf } from "@hueproof/project";

export type Sheet = Stylesheet;

/** A stylesheet of an installed package, as a file of the app would import it. */
export const installedFile = (importer: string, request: string): string | undefined =>
  resolverFor(importer).resolve(request, dirname(importer), "style");

/** The file that a request names, if it is the user's own: in this package, or in another of the workspace. */
export function locateOwn(
  request: string,
  importer: string,
  kind: "style" | "plugin" = "style",
): string | undefined {
  const file = resolverFor(importer).resolve(request, dirname(importer), kind);
  return file && !isInstalled(file) ? file : undefined;
}

/** A `<style>` that serves the whole page. In Astro one is scoped unless it says otherwise, and in Vue if it says so. */
function globalStyleIn(file: string): RegExp | undefined {
  const [, kind] = /\.(astro|svelte|vue|html)$/.exec(file) ?? [];
  const mark = kind === "astro" ? String.raw`(?=[^>]*\bis:(?:inline|global))` : "";
  return (
    (kind &&
      new RegExp(
        String.raw`(?<=<style\b${mark}(?![^>]*\b(?:scoped|module|lang))[^>]*>)([\s\S]*?)(?=</style>)`,
        "g",
      )) ||
    undefined
  );
}

/** Of a component, it has the global styles, with spaces in the place of all else so that offsets hold. */
export function parseSheet(file: string, text: string): Sheet {
  const style = globalStyleIn(file);
  const css = style && text.split(style).map((part, i) => (i % 2 ? part : part.replace(/[^\r\n]/g, " ")));
  return new Stylesheet(file, css ? css.join("") : text);
}

/** A stylesheet and those of the user's that it imports, in cascade order. */
export const readSheets = (file: string, drafts: Drafts, seen?: Set<string>): Sheet[] =>
  readStylesheets(file, { read: (path) => drafts.read(path), leaves: TOOL_IMPORT, isOwnOnly: true, seen });

/** The same, with those of its packages, which are only read. */
export const readAllSheets = (file: string, drafts: Drafts, seen?: Set<string>): Sheet[] =>
  readStylesheets(file, {
    read: (path) => (isInstalled(path) ? readText(path) : drafts.read(path)),
    leaves: TOOL_IMPORT,
    seen,
  });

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

/** A selector as it is on a page that has the attribute of its main theme. */
function withoutTheme(selector: string, name: string | undefined): string {
  const attribute = `[data-theme=${name}]`;
  return name && selector.includes(attribute) ? selector.replace(attribute, "").trim() || ":root" : selector;
}

function placeOf(node: Declaration, mainTheme?: string): Omit<Variable, "sheet" | "node"> {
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
  const parts = selectors?.map((selector) => withoutTheme(selector, mainTheme)) ?? [":root"];
  const light = place.isBySystem ? NOT_LIGHT : LIGHT;
  const pattern = [light, DARK].find((one) => parts.some((part) => one.test(part)));
  if (!pattern) return { ...place, scope: "other" };
  const scope = isDark || place.isBySystem || pattern === DARK ? "dark" : "light";
  return { ...place, scope, isShared: !parts.every((part) => light.test(part) || DARK.test(part)) };
}

/** `mainTheme` is the `data-theme` that the page starts with. */
export function variablesIn(sheets: Sheet[], mainTheme?: string): Variable[] {
  const variables: Variable[] = [];
  for (const sheet of sheets)
    sheet.root?.walkDecls(/^--/, (node) => {
      const place = placeOf(node, mainTheme);
      const isLayered = sheet.conditions.some((condition) => /\blayer\b/.test(condition));
      variables.push({ sheet, node, ...place, level: isLayered ? Math.min(place.level, 1) : place.level });
    });
  return variables;
}
