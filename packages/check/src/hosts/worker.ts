// What the check's thread runs.
import { constants, getPriority, setPriority } from "node:os";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Theme } from "@hueproof/core";
import type { Report } from "../model/finding";
import { Checker, type CheckerOptions, type CheckOptions } from "./checker";

export interface Request extends CheckOptions {
  theme?: Theme;
  /** They come from the config, which may change between two requests. */
  settings?: Pick<CheckerOptions, "modes" | "transparent">;
}

export type Reply = Report | { error: unknown };

export type Answer = (request: Request) => Promise<Report>;

/** A thread that is blocked until `done` is set, and then reads the reply from `port`. */
interface Waiter {
  port: MessagePort;
  done: Int32Array;
}

export function createAnswer(options: CheckerOptions): Answer {
  let latest: { key: string; checker: Checker } | undefined;
  return ({ theme, settings = {}, ...rest }) => {
    const key = JSON.stringify(settings);
    if (latest?.key !== key) latest = { key, checker: new Checker({ ...options, ...settings }) };
    return latest.checker.check(theme, rest);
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
  parentPort?.on("message", async ({ waiter, ...request }: Request & { waiter?: Waiter }) => {
    const reply: Reply = await answer(request).catch((error) => ({ error }));
    (waiter?.port ?? parentPort)?.postMessage(reply);
    if (!waiter) return;
    Atomics.store(waiter.done, 0, 1);
    Atomics.notify(waiter.done, 0);
  });
}
