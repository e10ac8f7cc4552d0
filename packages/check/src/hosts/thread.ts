// Runs the check on a thread of its own, so that neither a build nor a hot update waits for it.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { installStateOf } from "@hueproof/project";
import type { Report } from "../model/finding";
import type { CheckerOptions } from "./checker";
import type { Answer, Reply, Request } from "./worker";

/** In milliseconds. A thread that has died cannot say so to one that is waiting for it. */
const PATIENCE = 300_000;

function reportIn(reply: Reply | undefined): Report {
  if (reply && "files" in reply) return reply;
  throw reply?.error ?? new Error("The contrast check did not answer.");
}

/** Takes one request at a time. */
export class CheckThread {
  private worker: Worker | undefined;
  private fallback: Answer | undefined;
  private installed = "";

  constructor(private readonly options: CheckerOptions) {}

  private start(): Worker {
    // A thread keeps the packages that it has loaded for good.
    const installed = installStateOf(this.options.root);
    if (installed !== this.installed) void this.close();
    this.installed = installed;
    this.worker ??= new Worker(new URL("check-worker.js", import.meta.url), {
      workerData: { hueproofCheck: this.options },
      execArgv: [],
    });
    return this.worker;
  }

  private ask(request: Request): Promise<Reply> {
    const worker = this.start();
    return new Promise<Reply>((resolve, reject) => {
      worker.ref();
      worker.once("message", resolve).once("error", reject).once("exit", reject).postMessage(request);
    }).finally(() => {
      // An idle thread must not keep the process alive.
      worker.removeAllListeners("error").removeAllListeners("exit").unref();
    });
  }

  async run(request: Request): Promise<Report> {
    const reply = this.fallback ? undefined : await this.ask(request).catch(() => undefined);
    if (reply) return reportIn(reply);
    // Threads are not allowed here, or a bundler has moved this file.
    this.fallback ??= (await import("./worker")).createAnswer(this.options);
    return this.fallback(request);
  }

  /** For a caller that cannot wait, as an ESLint rule cannot. */
  runNow(request: Request): Report {
    const worker = this.start();
    const { port1, port2: port } = new MessageChannel();
    const done = new Int32Array(new SharedArrayBuffer(4));
    worker.unref();
    worker.postMessage({ ...request, waiter: { port, done } }, [port]);
    Atomics.wait(done, 0, 0, PATIENCE);
    const reply = receiveMessageOnPort(port1)?.message;
    port1.close();
    return reportIn(reply);
  }

  /** Ends the thread. The next request starts another. */
  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}
