// Loaders make a new plugin for each stylesheet, so what is worth keeping lives here.
import { utimes, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { fail } from "@hueproof/core/error";
import {
  boundaryOf,
  describeUnwritten,
  findRoot,
  GeneratedFiles,
  isInside,
  Project,
  type ProjectOptions,
  packageOf,
  realPath,
  type Sheet,
} from "@hueproof/project";

const projects = new Map<string, Project>();
const generatedFiles = new Map<Project, GeneratedFiles>();
/** The generated file that each stylesheet imported last. */
const lastImported = new Map<string, string>();

/**
 * PostCSS has no root but the working directory. That is the app's for a stylesheet that the app takes from an
 * installed package or from a sibling in its workspace. Any other stylesheet stands for the app that it lies in.
 */
function folderFor(stylesheet: string | undefined, options: ProjectOptions): string {
  const cwd = realPath(process.cwd());
  if (!stylesheet || options.config !== undefined || /[\\/]node_modules[\\/]/.test(stylesheet)) return cwd;
  const folder = realPath(dirname(stylesheet));
  const isSibling = !isInside(folder, cwd) && boundaryOf(folder) === boundaryOf(cwd);
  if (isSibling) return cwd;
  const owner = packageOf(folder);
  const configured = findRoot(folder);
  if (configured) return owner && !isInside(configured, owner) ? owner : configured;
  return (!findRoot(cwd) && owner) || cwd;
}

/** The project of a stylesheet, as its files stand now. */
export function projectFor(stylesheet: string | undefined, options: ProjectOptions): Project {
  const folder = folderFor(stylesheet, options);
  const key = JSON.stringify([folder, stylesheet && packageOf(dirname(stylesheet)), options]);
  const project = projects.get(key) ?? new Project(folder, options, stylesheet);
  projects.set(key, project);
  project.refresh();
  return project;
}

/** Writes the project's stylesheets, and gives the path of one. */
export function generate(project: Project, sheet: Sheet, importer = ""): string {
  const generated = generatedFiles.get(project) ?? new GeneratedFiles(project);
  generatedFiles.set(project, generated);
  try {
    generated.write(project.theme);
  } catch (error) {
    wakeWatcher(project, importer);
    fail("file", "", describeUnwritten(error));
  }
  const file = generated.paths[sheet];
  // Tailwind compiles again only for a file time that is new to it. When the plugin's options change and then
  // change back, it has seen this file's.
  const key = `${sheet} ${importer}`;
  if ((lastImported.get(key) ?? file) !== file) utimesSync(file, new Date(), new Date());
  lastImported.set(key, file);
  return file;
}

const POLL_MS = 200;
const lookouts = new Map<string, NodeJS.Timeout>();

/**
 * A plugin that throws reports no dependencies, so a watcher would never see the config mended. This gives a file
 * that the watcher does know a new time, and no new text, when the config next changes.
 */
export function wakeWatcher(project: Project, stylesheet: string | undefined): void {
  // postcss-loader watches the file that an error names.
  const file = stylesheet && !/[\\/]node_modules[\\/]/.test(stylesheet) ? stylesheet : project.file;
  if (!file) return;
  const { error } = project;
  const lookout = setInterval(() => {
    if (project.error === error && !project.isStale) return;
    clearInterval(lookout);
    // Another stylesheet's run may have read the same fault again.
    if (project.isStale || project.error?.message !== error?.message)
      utimes(file, new Date(), new Date(), () => {});
    else wakeWatcher(project, stylesheet);
  }, POLL_MS).unref();
  clearInterval(lookouts.get(file));
  lookouts.set(file, lookout);
}
