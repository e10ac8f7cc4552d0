import { existsSync, writeFileSync } from "node:fs";
import type { Project } from "@hueproof/project";

const POLL_MS = 200;

/** Asks for another build, of a watcher that has this file. */
export const raise = (signal: string): void => writeFileSync(signal, `${Date.now()}`);

/**
 * Rollup and Rolldown miss a file that is yet to be made, and a save during their first build. So this polls, and
 * changes a file that they do watch.
 */
export function signalChanges(project: Project, signal: string): NodeJS.Timeout {
  if (!existsSync(signal)) writeFileSync(signal, "");
  let polls = 0;
  return setInterval(() => {
    // The signal is repeated in case the watcher was not ready, but ever more rarely, or it would put off the build.
    if (project.isStale && Number.isInteger(Math.log2(++polls))) raise(signal);
  }, POLL_MS).unref();
}
