import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** This process's CPU time in ms, which other work on the machine disturbs less than the clock. */
export const cpuTime = (): number => process.cpuUsage().user / 1000;

/** Runs the tasks in turn, so that a slow spell of the machine falls on all of them, and gives each one's median in ms. */
export async function race(
  rounds: number,
  tasks: ((round: number) => unknown)[],
  now = () => performance.now(),
): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  // The round before the first is a warm-up.
  for (let round = 0; round <= rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      const start = now();
      await task(round);
      if (round) times[i].push(now() - start);
    }
  }
  return times.map(median);
}

/** A module, given as source, with all that it imports, minified. */
export const bundle = (contents: string): string =>
  buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    logLevel: "error",
    write: false,
  }).outputFiles[0].text;

export const gzippedSize = (code: string): string =>
  `${(gzipSync(code, { level: 9 }).length / 1000).toFixed(1)} kB`;
