import { dirname, join, resolve, sep } from "node:path";
import type { BuildResult } from "@hueproof/check/build";
import { toCss } from "@hueproof/core";
import {
  cautionsFor,
  GeneratedFiles,
  type KnownTool,
  Project,
  realPath,
  writeIfChanged,
  writeTokenTypes,
} from "@hueproof/project";
import type { ResolvedOptions } from "../options";
import { STYLESHEET_ID, THEME_ID, themeModule } from "../theme-module";

export type ModuleKind = "script" | "stylesheet";

/** The imports that the plugins serve. */
export const REQUESTS = new Map<string, ModuleKind>([
  [THEME_ID, "script"],
  [STYLESHEET_ID, "stylesheet"],
  ["hueproof/theme.css", "stylesheet"],
]);

/** What one bundler's builds share, from the first to the last rebuild. */
export class Build {
  readonly project: Project;
  private generated: GeneratedFiles | undefined;

  /** `folder` is the one that the bundler works from, which may lie inside the project. */
  constructor(
    folder: string,
    private readonly options: ResolvedOptions,
  ) {
    this.project = new Project(folder, options.project);
  }

  /** Reads the config again if it has changed, and gives its fault if it has one. */
  start(): string | undefined {
    const { project } = this;
    project.refresh();
    if (project.theme && !project.error)
      writeTokenTypes(project.root, project.theme, realPath(project.folder));
    return this.fault;
  }

  /** What the user has not yet been told about the options, the project's path, and the versions of `tools`. */
  cautions(...tools: KnownTool[]): string[] {
    return [...this.options.viteOnly.splice(0), ...cautionsFor(this.project.root, tools)];
  }

  /** Why the build cannot go on. A config that only sets the check lacks a theme only if something imports one. */
  get fault(): string | undefined {
    return this.project.isCheckOnly ? undefined : this.project.error?.message;
  }

  /** Checks the project's markup and CSS on another thread. `output` is the folder that the build writes to. */
  async check(output: string | undefined): Promise<BuildResult> {
    const { project } = this;
    if ({ ...project.check, ...this.options.check }.level === false || this.fault) return { warnings: [] };
    const { checkForBuild } = await import("@hueproof/check/build");
    // A bundle may be written among the sources, which must not hide them all.
    const outputs = [resolve(output ?? project.root)].filter(
      (folder) => !`${project.root}${sep}`.startsWith(folder + sep),
    );
    return checkForBuild(project, this.options.check, { outputs });
  }

  /** A module's source. With no theme the build has failed already, and this keeps it to that one error. */
  source(kind: ModuleKind): string {
    const { theme } = this.project;
    if (kind === "stylesheet") return theme ? toCss(theme) : "";
    return theme
      ? themeModule(theme, false)
      : "export default {};\nexport const onUpdate = () => () => {};\n";
  }

  /** The path of a file in the folder that this build has to itself. */
  pathOf(name: string): string {
    this.generated ??= new GeneratedFiles(this.project);
    return join(dirname(this.generated.paths.theme), name);
  }

  /** Writes a module to disk, for loaders that read from there, and gives its path. */
  write(kind: ModuleKind): string {
    const file = this.pathOf(kind === "stylesheet" ? "theme.css" : "theme.mjs");
    writeIfChanged(file, this.source(kind));
    return file;
  }
}
