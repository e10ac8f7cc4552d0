// What the check's thread runs.
import { constants, getPriority, setPriority } from "node:os";
import { parentPort, workerData } from "node:worker_threads";
import type { Theme } from "@hueproof/core";
import { Checker, type CheckerOptions } from "./checker";
import type { Report } from "./finding";

export interface Request {
  /** Left out if it is the same as last time. */
  theme?: Theme;
  /** Without this, the whole project is checked. */
  changed?: string[];
}

export type Answer = (request: Request) => Promise<Report>;

export function createAnswer(options: CheckerOptions): Answer {
  const checker = new Checker(options);
  let current: Theme;
  return ({ theme = current, changed }) => {
    current = theme;
    return changed ? checker.update(theme, changed) : checker.check(theme);
  };
}

/** Where the two want one core, this gives the build three quarters of it. More would starve the check on a busy machine. */
const NICENESS = 5;

function yieldToBuild(): void {
  // Only Linux keeps a priority for each thread. Elsewhere this would slow the whole process.
  if (process.platform !== "linux") return;
  try {
    setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it.
  }
}

if (workerData?.hueproofCheck) {
  yieldToBuild();
  const answer = createAnswer(workerData.hueproofCheck);
  parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));
}
