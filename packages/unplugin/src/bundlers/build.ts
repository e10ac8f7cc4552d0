import { dirname, join } from "node:path";
import { toCss } from "@hueproof/core";
import { findRoot, GeneratedFiles, Project, writeIfChanged, writeTokenTypes } from "@hueproof/project";
import type { ResolvedOptions } from "../options";
import { STYLESHEET_ID, THEME_ID, themeModule } from "../theme-module";

export type ModuleKind = "script" | "stylesheet";

/** The imports that the plugins serve. */
export const REQUESTS = new Map<string, ModuleKind>([
  [THEME_ID, "script"],
  [STYLESHEET_ID, "stylesheet"],
  ["hueproof/theme.css", "stylesheet"],
]);

export interface Findings {
  warnings: string[];
  error?: string;
}

/** What one bundler's builds share, from the first to the last rebuild. */
export class Build {
  readonly project: Project;
  private generated: GeneratedFiles | undefined;

  /** `folder` is the one that the bundler works from, which may lie inside the project. */
  constructor(
    folder: string,
    readonly options: ResolvedOptions,
  ) {
    const found = options.project.config === undefined && findRoot(folder);
    this.project = new Project(found || folder, options.project);
  }

  /** Reads the config again if it has changed, and gives what the bundler should report. */
  async start(): Promise<Findings> {
    const { project } = this;
    project.refresh();
    if (project.error) return { warnings: [], error: project.error.message };
    if (project.theme) writeTokenTypes(project.root, project.theme);
    return { warnings: [] };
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
