// `pnpm sweep [--workers N] [--parts N]`: checks the theme of every sRGB color. Stop it at any time; it resumes.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { SingleBar } from "cli-progress";
import { buildSync } from "esbuild";
import { combine, LEVELS, type Level, type Tally } from "./tally";
import type { Job } from "./worker";

/** A prime, so that each part is spread over all of sRGB and a few parts make a fair sample. */
const PARTS = 1021;

const { values } = parseArgs({ options: { workers: { type: "string" }, parts: { type: "string" } } });
const [workers, parts] = [values.workers ?? availableParallelism(), values.parts ?? PARTS].map(Number);
if (![workers, parts].every((value) => Number.isInteger(value) && value > 0 && value <= PARTS)) {
  throw new Error(`--workers and --parts are whole numbers from 1 to ${PARTS}.`);
}

// The solver and the checks run from one bundle, whose hash names the record: changed code starts afresh.
const [{ text }] = buildSync({
  entryPoints: [fileURLToPath(new URL("worker.ts", import.meta.url))],
  bundle: true,
  minify: true,
  format: "esm",
  platform: "node",
  logLevel: "error",
  write: false,
}).outputFiles;
const hash = createHash("sha256").update(text).digest("hex").slice(0, 12);
const folder = new URL("../.sweep/", import.meta.url);
const [script, record] = ["mjs", "jsonl"].map((extension) => new URL(`${hash}.${extension}`, folder));
mkdirSync(folder, { recursive: true });
writeFileSync(script, text);

const done = new Map<string, Tally>();
for (const line of existsSync(record) ? readFileSync(record, "utf8").split("\n") : []) {
  // A line that an interruption cut short has no closing bracket, and its part is done again.
  if (line.endsWith("}]")) done.set(...(JSON.parse(line) as [string, Tally]));
}

const levels = Object.keys(LEVELS) as Level[];
const keyOf = ({ level, first }: Job): string => `${level} ${first}`;
const jobs = Array.from({ length: parts }, (_, first) =>
  levels.map((level) => ({ level, first, stride: PARTS })),
).flat();
const waiting = jobs.filter((job) => !done.has(keyOf(job)));

const bar = new SingleBar({
  noTTYOutput: true,
  notTTYSchedule: 60_000,
  etaBuffer: 50,
  format: "{bar} {percentage}% {eta_formatted} left, {failed} failed",
});
const failed = (): number => [...done.values()].reduce((sum, part) => sum + part.failed, 0);
bar.start(jobs.length, jobs.length - waiting.length, { failed: failed() });
await Promise.all(
  Array.from({ length: workers }, async () => {
    const worker = new Worker(script, { execArgv: [] });
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      worker.postMessage(job);
      const [part] = await once(worker, "message");
      done.set(keyOf(job), part);
      appendFileSync(record, `\n${JSON.stringify([keyOf(job), part])}`);
      bar.increment({ failed: failed() });
    }
    await worker.terminate();
  }),
);
bar.stop();

for (const level of levels) {
  const total = jobs
    .filter((job) => job.level === level)
    .map((job) => done.get(keyOf(job)) as Tally)
    .reduce(combine);
  const { distance, color } = total.largestMove;
  console.log(
    `\n${level}: ${total.count.toLocaleString("en")} colors, ${total.failed} failed (bundle ${hash})`,
  );
  console.log(
    `  exact brands: ${((100 * total.exact) / total.count).toFixed(2)}%; largest move: ${distance.toFixed(2)} ΔE ${color}`,
  );
  for (const [kind, value] of Object.entries(total.lowest))
    console.log(`  lowest ${kind}: ${value.toFixed(4)}`);
  for (const example of total.examples) console.log(`  ${example}`);
  if (total.failed) process.exitCode = 1;
}
