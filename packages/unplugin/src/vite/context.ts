import { Project, realPath } from "@hueproof/project";
import type { ResolvedOptions } from "../options";
import { Delivery } from "./delivery";

/** What the Vite plugins share. */
export interface ViteContext {
  options: ResolvedOptions;
  /** Set by `openProject`, at the latest in the `config` hook, which is where the root becomes known. */
  project: Project;
  delivery: Delivery;
}

/** A framework may start several servers or builds with one plugin. They share a project. */
export function openProject(context: ViteContext, folder: string): Delivery {
  if (!context.project || realPath(context.project.folder) !== realPath(folder)) {
    context.project = new Project(folder, context.options.project);
    context.delivery = new Delivery(context.project);
  }
  context.delivery.update();
  return context.delivery;
}
