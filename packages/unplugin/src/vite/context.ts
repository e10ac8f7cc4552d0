import type { Project } from "@hueproof/project";
import type { ResolvedOptions } from "../options";
import type { Delivery } from "./delivery";

/** What the Vite plugins share. */
export interface ViteContext {
  options: ResolvedOptions;
  /** Set by `openProject`, at the latest in the `config` hook, which is where the root becomes known. */
  project: Project;
  delivery: Delivery;
}
