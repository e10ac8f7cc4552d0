// This build's time beside other builds': `tsx against.ts <a build's index.js>...`.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as own from "hueproof";
import { randomColors } from "../packages/core/test/samples";
import { cpuTime, race } from "./measure";

type Build = typeof own;

const ROUNDS = 7;
const paths = process.argv.slice(2);
const builds: Build[] = [
  own,
  ...(await Promise.all(paths.map((path) => import(pathToFileURL(resolve(path)).href)))),
];

const TASKS: Record<string, [calls: number, run: (build: Build, color: string) => unknown]> = {
  createTheme: [1000, ({ createTheme }, color) => createTheme(color)],
  // Reading a character makes the engine join the string's pieces, which a caller would pay for.
  "with toCss": [600, ({ createTheme, toCss }, color) => toCss(createTheme(color)).charCodeAt(100)],
  "lean, with toCss": [
    600,
    (build, color) =>
      build.toCss(build.createTheme(build === own ? { color, lean: true } : color)).charCodeAt(100),
  ],
  shadcn: [120, ({ createTheme }, color) => createTheme({ color, presets: ["shadcn"] })],
};

const rows: Record<string, object> = {};
for (const [name, [calls, run]] of Object.entries(TASKS)) {
  const colors = randomColors(calls * (ROUNDS + 1));
  const [time, ...others] = await race(
    ROUNDS,
    builds.map((build) => (round: number) => {
      for (const color of colors.slice(round * calls, (round + 1) * calls)) run(build, color);
    }),
    cpuTime,
  );
  rows[name] = {
    "µs of CPU": Math.round((1000 * time) / calls),
    ...Object.fromEntries(others.map((other, i) => [`× ${paths[i]}`, Number((time / other).toFixed(2))])),
  };
}
console.table(rows);
