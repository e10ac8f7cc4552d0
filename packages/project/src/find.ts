// The one rule by which every adapter and command finds the config.

import { readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isFile, isInside, realPath, statOf, upward } from "./paths";
import { isSourceName, listFiles, Sources } from "./sources";
import { readText } from "./text";
import { boundaryOf, dependenciesOf, manifestOf, membersOf, packageOf } from "./workspace";

/** In order of precedence. */
export const CONFIG_NAMES: readonly string[] = [
  ...["ts", "mts", "js", "mjs", "cjs", "json", "yaml", "yml"].map(
    (extension) => `hueproof.config.${extension}`,
  ),
  "autotheme.yml",
];

/** The config file in a folder, if it has one. */
export const findConfig = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => resolve(folder, name)).find(isFile);

/** A file that is named almost as a config is, such as `hueproof.config.json.txt` or `autotheme.yaml`. */
export const findMisnamed = (folder: string): string | undefined =>
  (statOf(folder)?.isDirectory() ? readdirSync(folder) : []).find((name) =>
    /^(\.?hueproof([.-]config\.|rc)|hueproof\.ya?ml$|autotheme\.ya?ml)/i.test(name),
  );

/** The folders in which a config counts for a tool that works from `start`, the nearest first. */
function foldersAbove(start: string): string[] {
  // What lies above a symbolic link counts after what lies above its target.
  const starts = new Set([realPath(start), resolve(start)]);
  return [...new Set([...starts].flatMap((folder) => upward(folder, boundaryOf(folder)).map(realPath)))];
}

/** The nearest folder at or above `start` that has a config file, up to the workspace's or repository's root. */
export const findRoot = (start: string): string | undefined => foldersAbove(start).find(findConfig);

const STYLESHEET = /\.((p|post)?css|s[ac]ss|less)$/;
const ASKS_FOR_THEME = /@(import|use|forward|plugin)\b[^;\n]*hueproof\/(theme|tailwind)|@hueproof\s*;/;

const importsTheme = (folder: string): boolean =>
  listFiles(folder, STYLESHEET).some((file) =>
    ASKS_FOR_THEME.test(readText(file).replace(/\/\*[\s\S]*?\*\//g, "")),
  );

/** Those of `packages` that have a stylesheet that an app's sources name, by its path or by its package. */
function namedBy(app: string, packages: string[]): string[] {
  const sources = new Sources(app, [], (name) => isSourceName(name) || STYLESHEET.test(name)).list();
  const requests = sources.flatMap((file) =>
    [...readText(file).matchAll(/["']([\w@./ -]+\.(?:p?css|s[ac]ss|less))["'?]/g)].map(([, request]) =>
      request.startsWith(".") ? resolve(dirname(file), request) : request,
    ),
  );
  return packages.filter((folder) => {
    const { name } = manifestOf(folder);
    return requests.some((request) => isInside(request, folder) || request.startsWith(`${name}/`));
  });
}

export interface Search {
  file: string | undefined;
  /** Where a new config would be taken up, in order of precedence. */
  folders: string[];
  /** The workspace's other configs, if none was taken. */
  others: string[];
  /** Whether several of those had an equal claim. */
  isAmbiguous: boolean;
}

export interface SearchHints {
  /** The stylesheet that asks for the theme, where the tool says. */
  stylesheet?: string;
  /** Whether there is no theme without a file. A workspace's root then takes the config of any of its packages. */
  isNeeded?: boolean;
}

/**
 * Takes the nearest config at or above a tool's folder. Failing that, it takes the one in the workspace package
 * whose stylesheet imports the theme, if the app uses that package: a sibling app's config is not this one's.
 */
export function searchConfig(start: string, { stylesheet, isNeeded }: SearchHints = {}): Search {
  const folders = [...new Set([start, ...(stylesheet ? [dirname(stylesheet)] : [])].flatMap(foldersAbove))];
  const nearest = folders.find(findConfig);
  if (nearest) return { file: findConfig(nearest), folders, others: [], isAmbiguous: false };

  const workspace = boundaryOf(folders[0]);
  const app = packageOf(folders[0]) ?? workspace;
  const members = workspace ? membersOf(workspace).filter((member) => member !== app) : [];
  const configured = members.filter(findConfig);
  const themed = configured.filter(importsTheme);
  const used = app ? dependenciesOf(app, members) : [];
  let claims = used.filter((member) => themed.includes(member));
  if (app && themed.length && claims.length !== 1) {
    const named = namedBy(app, claims.length ? claims : themed);
    if (named.length) claims = named;
  }
  if (!claims.length && isNeeded && app === workspace) claims = themed;
  const isAmbiguous = claims.length > 1;
  const file = claims.length === 1 ? findConfig(claims[0]) : undefined;
  return {
    file,
    folders: [...new Set([...folders, ...claims, ...used])],
    others: file ? [] : (isAmbiguous ? claims : configured).flatMap((folder) => findConfig(folder) ?? []),
    isAmbiguous,
  };
}
