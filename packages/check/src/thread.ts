// Runs the check on a thread of its own, so that neither a build nor a hot update waits for it.
// The thread runs this very file, which spares the package an entry point for it.
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { Theme } from "@hueproof/core/theme/types";
import type { Checker, CheckerOptions } from "./checker";
import type { Report } from "./finding";

export interface Request {
  /** Left out if it is the same as last time. */
  theme?: Theme;
  /** Without this, the whole project is checked. */
  changed?: string[];
}

type Answer = (request: Request) => Promise<Report>;

function answerHere(options: CheckerOptions): Answer {
  let checker: Checker | undefined;
  let current: Theme;
  return async ({ theme = current, changed }) => {
    current = theme;
    checker ??= new (await import("./checker")).Checker(options);
    return changed ? checker.update(theme, changed) : checker.check(theme);
  };
}

/** Takes one request at a time. */
export class CheckThread {
  private worker: Worker | undefined;
  private fallback: Answer | undefined;
  private sent: Theme | undefined;

  constructor(private readonly options: CheckerOptions) {}

  private ask(request: Request): Promise<Report> {
    this.worker ??= new Worker(new URL(import.meta.url), {
      workerData: { hueproofCheck: this.options },
      execArgv: [],
    });
    const { worker } = this;
    return new Promise<Report>((resolve, reject) => {
      worker.ref();
      worker.once("message", resolve).once("error", reject).once("exit", reject).postMessage(request);
    }).finally(() => {
      // An idle thread must not keep the process alive.
      worker.removeAllListeners("error").removeAllListeners("exit").unref();
    });
  }

  async run(theme: Theme, changed?: string[]): Promise<Report> {
    if (!this.fallback) {
      try {
        const request = { theme: theme === this.sent ? undefined : theme, changed };
        this.sent = theme;
        return await this.ask(request);
      } catch {
        // Threads are not allowed here, or a bundler has moved this file.
        this.fallback = answerHere(this.options);
      }
    }
    return this.fallback({ theme, changed });
  }

  /** Ends the thread. The next request starts another. */
  async close(): Promise<void> {
    const { worker } = this;
    this.worker = this.sent = undefined;
    await worker?.terminate();
  }
}

if (workerData?.hueproofCheck) {
  const answer = answerHere(workerData.hueproofCheck);
  parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));
}
