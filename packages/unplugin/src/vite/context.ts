import type { Project } from "@hueproof/project";
import type { ResolvedOptions } from "../options";

/** What the Vite plugins share. */
export interface ViteContext {
  options: ResolvedOptions;
  /** Set in the `config` hook, which is where the root becomes known. */
  project: Project;
}
