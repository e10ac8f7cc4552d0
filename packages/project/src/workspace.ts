// Workspaces of npm, Yarn, Bun and pnpm.
import { dirname, join } from "node:path";
import type * as Glob from "tinyglobby";
import type * as Yaml from "yaml";
import { requireLazily } from "./lazy";
import { isFile, statOf, upward } from "./paths";
import { readText } from "./text";

type Manifest = Record<string, unknown>;

/** A manifest that does not parse is the package manager's to report. */
function readManifest(file: string, parse: (text: string) => unknown): Manifest {
  try {
    return Object(parse(readText(file)));
  } catch {
    return {};
  }
}

export const manifestOf = (folder: string): Manifest =>
  readManifest(join(folder, "package.json"), JSON.parse);

/** The nearest folder at or above `start` that has a package.json. */
export const packageOf = (start: string): string | undefined =>
  upward(start).find((folder) => isFile(join(folder, "package.json")));

const isWorkspace = (folder: string): boolean =>
  isFile(join(folder, "pnpm-workspace.yaml")) || manifestOf(folder).workspaces !== undefined;

/** The absolute paths of the files in a folder that match, leaving out what is installed or hidden. */
const glob = (cwd: string, patterns: string[]): string[] =>
  (requireLazily("tinyglobby") as typeof Glob)
    .globSync(patterns, { cwd, ignore: ["**/node_modules/**"], expandDirectories: false })
    .map((file) => join(cwd, file))
    .sort();

/** The folders of a workspace's packages. Any other folder has none. */
export function membersOf(workspace: string): string[] {
  const pnpm = join(workspace, "pnpm-workspace.yaml");
  const listed = isFile(pnpm)
    ? readManifest(pnpm, (requireLazily("yaml") as typeof Yaml).parse)
    : manifestOf(workspace).workspaces;
  const patterns: unknown = Array.isArray(listed) ? listed : Object(listed).packages;
  if (!Array.isArray(patterns)) return [];
  const manifests = patterns.map((pattern) => `${pattern}`.replace(/\/*$/, "/package.json"));
  return glob(workspace, manifests).map((file) => dirname(file));
}

/** The root of the workspace or the repository around a folder; with neither, that of its package. */
export function boundaryOf(start: string): string | undefined {
  const nearest = upward(start).find((folder) => isWorkspace(folder) || statOf(join(folder, ".git")));
  if (!nearest) return packageOf(start);
  // A workspace's package may be a submodule, or have the repository that its scaffolder made.
  const above = upward(nearest).find(isWorkspace) ?? nearest;
  return above !== nearest && membersOf(above).includes(packageOf(start) ?? nearest) ? above : nearest;
}

/** Those of `members` that a package depends on, directly or through others, the nearest first. */
export function dependenciesOf(folder: string, members: string[]): string[] {
  const byName = new Map(members.map((member) => [manifestOf(member).name, member]));
  const reached = new Set([folder]);
  for (const member of reached) {
    const { dependencies, devDependencies, peerDependencies } = manifestOf(member);
    for (const name of [dependencies, devDependencies, peerDependencies].flatMap((list) =>
      Object.keys(Object(list)),
    )) {
      reached.add(byName.get(name) ?? folder);
    }
  }
  return [...reached].slice(1);
}
