// `pnpm sweep [--workers N] [--parts N] [--label L] [--preset P] [--config JSON]`: checks the theme of every
// sRGB color, at AAA and at AA unless the config has a `contrast`. Stop it at any time; it resumes.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { SingleBar } from "cli-progress";
import { buildSync } from "esbuild";
import { createTheme } from "hueproof";
import { combine, type Run, type Tally } from "./tally";
import type { Job } from "./worker";

/** A prime, so that each part is spread over all of sRGB and a few parts make a fair sample. */
const PARTS = 1021;

const { values } = parseArgs({
  options: {
    workers: { type: "string" },
    parts: { type: "string" },
    label: { type: "string" },
    preset: { type: "string", multiple: true },
    config: { type: "string" },
  },
});
const [workers, parts] = [values.workers ?? availableParallelism(), values.parts ?? PARTS].map(Number);
if (![workers, parts].every((value) => Number.isInteger(value) && value > 0 && value <= PARTS)) {
  throw new Error(`--workers and --parts are whole numbers from 1 to ${PARTS}.`);
}

const config = {
  ...JSON.parse(values.config ?? "{}"),
  ...(values.label && { label: values.label }),
  ...(values.preset && { presets: values.preset }),
};
const runs: Run[] = config.contrast ? [config] : ["AAA", "AA"].map((contrast) => ({ ...config, contrast }));
// A mistake in the settings is one error here, and not a failure for each color.
for (const run of runs) createTheme({ ...run, color: "#4338ca" });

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

const keyOf = ({ run, first }: Job): string => `${JSON.stringify(run)} ${first}`;
const jobs = Array.from({ length: parts }, (_, first) =>
  runs.map((run) => ({ run, first, stride: PARTS })),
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

for (const run of runs) {
  const total = jobs
    .filter((job) => job.run === run)
    .map((job) => done.get(keyOf(job)) as Tally)
    .reduce(combine);
  const { distance, color } = total.largestMove;
  const share = (count: number): string => `${((100 * count) / total.count).toFixed(2)}%`;
  console.log(
    `\n${JSON.stringify(run)}: ${total.count.toLocaleString("en")} colors, ${total.failed} failed (bundle ${hash})`,
  );
  console.log(`  exact brands: ${share(total.exact)}; largest move: ${distance.toFixed(2)} ΔE ${color}`);
  console.log(
    `  light labels on primary: ${share(total.white)}; a generated deep hue under a dark label: ${share(total.darkOnDeep)}`,
  );
  for (const [kind, value] of Object.entries(total.lowest))
    console.log(`  lowest ${kind}: ${value.toFixed(4)}`);
  for (const example of total.examples) console.log(`  ${example}`);
  if (total.failed) process.exitCode = 1;
}
