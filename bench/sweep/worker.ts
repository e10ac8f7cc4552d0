import { parentPort } from "node:worker_threads";
import { createTheme } from "hueproof";
import { hex } from "../../packages/core/test/samples";
import { type Run, tally } from "./tally";

/** The colors `first`, `first + stride`, … to the end of sRGB. */
export interface Job {
  run: Run;
  first: number;
  stride: number;
}

function* colorsOf({ first, stride }: Job): Generator<string> {
  for (let color = first; color < 2 ** 24; color += stride) yield hex(color);
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(tally(createTheme, job.run, colorsOf(job))));
