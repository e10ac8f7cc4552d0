import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createTheme, type Theme } from "@hueproof/core";
import { findRoot, Project, type ProjectOptions } from "@hueproof/project";

export interface Loaded {
  theme: Theme;
  /** Whether the theme only lends its names, so that its values must not reach a stylesheet. */
  isStandIn: boolean;
}

/** Tailwind tells a plugin nothing of the stylesheet, and an editor may run it from any folder. */
function likelyRoots(): string[] {
  const [installedIn, ...rest] = fileURLToPath(import.meta.url).split(`${sep}node_modules${sep}`);
  return rest.length ? [process.cwd(), installedIn] : [process.cwd()];
}

/** Editors start a language server with one of these. */
const isEditor = (): boolean => process.argv.some((flag) => flag === "--stdio" || flag === "--node-ipc");

/** Whether Vite or PostCSS builds this project, so that only a formatter or a linter would load this plugin. */
const hasAdapter = (root: string): boolean =>
  readdirSync(root)
    .filter((name) => /^(vite|postcss)\.config\.\w+$/.test(name))
    .some((name) => /hueproof\/(vite|postcss)/.test(readFileSync(join(root, name), "utf8")));

export function loadTheme(options: ProjectOptions): Loaded {
  const roots = likelyRoots();
  const found = options.config === undefined ? roots.map(findRoot).find(Boolean) : undefined;
  const project = new Project(found ?? process.cwd(), options);
  project.reload();
  if (project.theme) return { theme: project.theme, isStandIn: false };
  // The config may be inline in a build tool's. An error would cost such tools every class, Tailwind's own too.
  const mayBeInline = !project.file && !Object.keys(options).length && roots.some(hasAdapter);
  if (isEditor() || mayBeInline) return { theme: createTheme("#808080"), isStandIn: true };
  throw project.error;
}
