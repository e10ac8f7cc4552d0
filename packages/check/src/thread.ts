// Runs the check on a thread of its own, so that neither a build nor a hot update waits for it.
import { Worker } from "node:worker_threads";
import type { Theme } from "@hueproof/core";
import type { CheckerOptions } from "./checker";
import type { Report } from "./finding";
import type { Answer, Request } from "./worker";

/** In MB. Most of what the check makes dies young, and reusing a little memory is quicker than touching more. */
const YOUNG_GENERATION = 3;

/** Takes one request at a time. */
export class CheckThread {
  private worker: Worker | undefined;
  private fallback: Answer | undefined;
  private sent: Theme | undefined;

  constructor(private readonly options: CheckerOptions) {}

  /** Whether it has checked the project, and still knows each file's report. */
  get isWarm(): boolean {
    return !!(this.worker ?? this.fallback);
  }

  private ask(request: Request): Promise<Report> {
    this.worker ??= new Worker(new URL("check-worker.js", import.meta.url), {
      workerData: { hueproofCheck: this.options },
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION },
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
        this.fallback = (await import("./worker")).createAnswer(this.options);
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
