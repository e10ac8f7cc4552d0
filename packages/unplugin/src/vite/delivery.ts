import type { Theme } from "@hueproof/core";
import {
  describeUnwritten,
  GeneratedFiles,
  type Project,
  realPath,
  writeTokenTypes,
} from "@hueproof/project";
import type { Fault } from "./overlay";

/** The theme as it stands in the generated files, for all the servers and builds that share one plugin. */
export class Delivery {
  /** The theme that was written last. */
  theme: Theme | undefined;
  /** Counts the themes that have been written. */
  revision = 0;
  /** Why that is not the config's, if it is not. */
  fault: Fault | undefined;
  /** The file of token types, if the project has one. */
  types: string | undefined;
  /** They hear of every update, with what was there before it. */
  readonly listeners = new Set<(before: Pick<Delivery, "theme" | "fault">) => void>();
  readonly files: GeneratedFiles;

  constructor(private readonly project: Project) {
    this.files = new GeneratedFiles(project);
  }

  /** Reads the config again if it may have changed, and writes its theme. */
  update(): void {
    const { project, theme, fault } = this;
    try {
      project.refresh();
      this.fault = project.isCheckOnly ? undefined : project.error;
    } catch (error) {
      // In dev this runs from a timer, where a throw would end the server.
      this.fault = {
        message: `hueproof could not read the config: ${(error as Error).stack}`,
        file: project.file,
      };
    }
    try {
      if (!theme || project.theme !== theme) {
        this.files.write(project.theme);
        this.theme = project.theme;
        if (this.theme !== theme) this.revision++;
        this.types = project.theme && writeTokenTypes(project.root, project.theme, realPath(project.folder));
      }
    } catch (error) {
      this.fault ??= { message: describeUnwritten(error) };
    }
    for (const listener of this.listeners) listener({ theme, fault });
  }
}
