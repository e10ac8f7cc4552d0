import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createTheme, type Theme } from "@hueproof/core";
import {
  isFile,
  lastBuilt,
  membersOf,
  Project,
  type ProjectOptions,
  packageOf,
  readText,
  searchConfig,
} from "@hueproof/project";

export interface Loaded {
  theme: Theme;
  /** Whether the theme only lends its names, so that its values must not reach a stylesheet. */
  isStandIn: boolean;
  /** Whether the classes are for a tool that builds no page, such as an editor or a formatter. */
  isForTool: boolean;
  /** Whether that is Tailwind's language server, which shows a color only where a class spells it out. */
  showsValues: boolean;
}

/** Tailwind tells a plugin nothing of the stylesheet, and an editor may run it from any folder. */
function likelyRoots(): string[] {
  const [installedIn, ...rest] = fileURLToPath(import.meta.url).split(`${sep}node_modules${sep}`);
  return rest.length ? [process.cwd(), installedIn] : [process.cwd()];
}

/** Editors start a language server with one of these. */
const isEditor = (): boolean => process.argv.some((flag) => flag === "--stdio" || flag === "--node-ipc");

/** The running program: its package and what follows, or else its file's name. */
const program = (): string =>
  (process.argv[1] ?? "").replaceAll("\\", "/").replace(/^.*\/node_modules\/(\.bin\/)?|^.*\//, "");

/** Whether an adapter that serves Tailwind builds a package, so that only a formatter or a linter would load this plugin. */
const hasAdapter = (folder: string): boolean =>
  readdirSync(folder)
    .filter((name) => /^(vite|astro|nuxt|postcss)\.config\.|^\.postcssrc/.test(name))
    .map((name) => join(folder, name))
    .some((file) => isFile(file) && /hueproof\/(vite|astro|nuxt|postcss)/.test(readText(file)));

function themeOf(project: Project | undefined): Theme | undefined {
  project?.reload();
  return project?.theme;
}

export function loadTheme(options: ProjectOptions): Loaded {
  const roots = likelyRoots();
  const isBare = !Object.keys(options).length;
  const hasConfig = (root: string): boolean => !!searchConfig(root, { isNeeded: isBare }).file;
  const project = new Project((options.config === undefined && roots.find(hasConfig)) || roots[0], options);
  const packages = (): string[] => roots.flatMap((root) => [packageOf(root) ?? root, ...membersOf(root)]);
  const own = themeOf(project);

  const isBuilder = /^(@tailwindcss\/cli\/|tailwindcss$)/.test(program());
  const isForTool =
    isEditor() ||
    /^(prettier|eslint)\b/.test(program()) ||
    (!own && !project.file && isBare && !isBuilder && packages().some(hasAdapter));
  const showsValues = isEditor() && /tailwind/i.test(program());
  // The config may be inline in a build tool's. An error would cost such tools every class, Tailwind's own too.
  const isInline = isBare && isForTool && (showsValues || !own);
  const built = isInline ? packages().filter(hasAdapter).map(lastBuilt) : [];
  const fitting = built.find((other) => themeOf(other) && (!project.file || other?.file === project.file));
  const theme = fitting?.theme ?? own;
  if (!theme && !isForTool) throw project.error;
  const isStandIn = !theme || (!own && !showsValues);
  return {
    theme: theme ?? createTheme("#808080"),
    isStandIn,
    isForTool,
    showsValues: showsValues && !!theme,
  };
}
