// Loaders make a new plugin for each stylesheet, so what is worth keeping lives here.
import { utimesSync } from "node:fs";
import { dirname } from "node:path";
import { findRoot, GeneratedFiles, Project, type ProjectOptions, type Sheet } from "@hueproof/project";

const projects = new Map<string, Project>();
const generatedFiles = new Map<Project, GeneratedFiles>();
/** The generated file that each stylesheet imported last. */
const lastImported = new Map<string, string>();

/** The project of a stylesheet, as its files stand now: the one it lies in, or else the working directory's. */
export function projectFor(stylesheet: string | undefined, options: ProjectOptions): Project {
  const root = (stylesheet && options.config === undefined && findRoot(dirname(stylesheet))) || process.cwd();
  const key = JSON.stringify([root, options]);
  const project = projects.get(key) ?? new Project(root, options);
  projects.set(key, project);
  project.refresh();
  return project;
}

/** Writes the project's stylesheets, and gives the path of one. */
export function generate(project: Project, sheet: Sheet, importer = ""): string {
  const generated = generatedFiles.get(project) ?? new GeneratedFiles(project);
  generatedFiles.set(project, generated);
  generated.write(project.theme);
  const file = generated.paths[sheet];
  // Tailwind compiles again only for a file time that is new to it. When the plugin's options change and then
  // change back, it has seen this file's.
  const key = `${sheet} ${importer}`;
  if ((lastImported.get(key) ?? file) !== file) utimesSync(file, new Date(), new Date());
  lastImported.set(key, file);
  return file;
}
