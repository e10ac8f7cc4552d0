// Which of the project's stylesheets a page has.
import { basename, dirname } from "node:path";
import { type Graph, isAnyStylesheet } from "../workspace/graph";
import { isHarmless, THEME_IMPORT } from "./tailwind";

export interface Stylesheets {
  /** Those that Tailwind compiles. */
  entries: string[];
  /** Those that no other imports. */
  roots: string[];
}

export interface Linked {
  /** The stylesheets, and the components with style blocks, in the order of the cascade. */
  paths: string[];
  /** The media queries that some of them are linked with. */
  media: Map<string, string>;
  /** A stylesheet of the page's that cannot be read. */
  lacks: string | undefined;
  /** Whether a script imports hueproof's stylesheet. */
  importsTheme: boolean;
}

/** What Tailwind wrote stands for the entry that it was made from. */
export const isOutput = (css: string): boolean => css.includes("/*! tailwindcss v");

export const isModule = (path: string): boolean => /\.module\.\w+$/.test(path);

/** Of several entries, the one that the app's own code imports. */
function mainEntry(graph: Graph, entries: string[]): string[] {
  const importers = (path: string): number =>
    [...graph.units.values()].filter(({ imports }) => imports.includes(path)).length;
  return entries.length < 2 ? entries : [entries.toSorted((a, b) => importers(b) - importers(a))[0]];
}

/** The entry that a built stylesheet, or one that is yet to be built, comes from. */
function entryFor(graph: Graph, name: string, entries: string[]): string[] {
  const same = entries.filter((path) => basename(path) === basename(name.replace(/\?.*/, "")));
  return same.length ? same.slice(0, 1) : mainEntry(graph, entries);
}

/** What a page that is made from some files links. With none, what holds for the whole package in `home`. */
export function linkedBy(graph: Graph, files: string[], home: string, project: Stylesheets): Linked {
  const isNear = (path: string): boolean => graph.resolver.homeOf(dirname(path)) === home;
  const isEntry = (path: string): boolean => project.entries.includes(path);
  const near = project.entries.filter(isNear);
  const entries = near.length ? near : project.entries;
  const reached = graph.closure(files);
  const absent = reached.flatMap((path) => graph.units.get(path)?.missing ?? []);
  const missing = absent.filter((name) => !THEME_IMPORT.test(name) && !isHarmless(name));
  const isRemote = (name: string): boolean =>
    /^(https?:)?\/\//.test(name) || !entries.length || !/^[./]/.test(name);
  const paths = [
    ...missing.flatMap((name) => (isRemote(name) ? [] : entryFor(graph, name, entries))),
    ...reached.flatMap((path) => {
      if (!isAnyStylesheet(path)) return graph.units.get(path)?.program?.styles.length ? path : [];
      return isOutput(graph.open(path).source.text) && entries.length ? entryFor(graph, path, entries) : path;
    }),
  ];
  const hasOwn = paths.some((path) => isAnyStylesheet(path) && !isModule(path));
  const isAnothers = (path: string): boolean =>
    hasOwn && [...graph.units.values()].some(({ imports }) => imports.includes(path));
  // A framework's config may be what names the stylesheets.
  if (!paths.some((path) => (entries.length ? isEntry(path) : isAnyStylesheet(path) && !isModule(path))))
    paths.unshift(
      ...mainEntry(graph, entries),
      ...project.roots.filter((path) => !isEntry(path) && isNear(path) && !isAnothers(path)),
    );
  return {
    paths: [...new Set(paths)],
    media: new Map(reached.flatMap((path) => [...(graph.units.get(path)?.media ?? [])])),
    lacks: missing.find(isRemote),
    importsTheme: absent.some((name) => THEME_IMPORT.test(name)),
  };
}
