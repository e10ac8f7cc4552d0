// hueproof beside other generators: time, size, distance from the brand, and contrast on a page.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Preset } from "hueproof";
import { contrast, deltaE } from "../packages/core/test/colorjs";
import { randomColors } from "../packages/core/test/samples";
import { bundle, cpuTime, gzippedSize, median, race } from "./measure";
import type * as Hueproof from "./peers/hueproof";
import type { Page, Peer } from "./peers/peer";

// Leonardo warns of its own use of a deprecated name at every call. Printing that would count against it.
console.warn = () => {};

const ROUNDS = 11;
const SAMPLE = randomColors(500, 2);

/** How many themes a round makes: about a fifth of a second's worth. */
const CALLS = { hueproof: 3000, material: 80, leonardo: 4, "auto-theme-js": 4000, "simpler-color": 1500 };

/** The settings that cost most beyond the default. */
const CONFIGS = {
  "hueproof, shadcn": { presets: ["shadcn"] },
  "hueproof, daisyui": { presets: ["daisyui"] },
  "hueproof, oklch": { format: "oklch" },
  "hueproof, p3": { gamut: "p3" },
};
const CONFIG_CALLS = 500;

// Material does not load in Node unbundled, so every generator runs from its minified bundle.
const folder = mkdtempSync(join(tmpdir(), "hueproof-bench-"));
let copies = 0;

/** Each row gets a copy of its own, so that none is slowed by the caches and compiled code that another leaves. */
async function load(name: string, calls: number) {
  const code = bundle(`export * from "./peers/${name}";`);
  const file = join(folder, `${copies++}.mjs`);
  writeFileSync(file, code);
  const peer: Peer = await import(pathToFileURL(file).href);
  return { name, calls, code, peer, colors: randomColors(calls * (ROUNDS + 1), 1) };
}

const [own, ...others] = await Promise.all(Object.entries(CALLS).map(([name, calls]) => load(name, calls)));
const configured = await Promise.all(
  Object.entries(CONFIGS).map(async ([name, config]) => {
    const row = await load("hueproof", CONFIG_CALLS);
    const generate = (row.peer as typeof Hueproof).generateWith(config as Preset);
    return { ...row, name, peer: { ...row.peer, generate } };
  }),
);
rmSync(folder, { recursive: true });
const peers = [own, ...configured, ...others];

let characters = 0;
const times = await race(
  ROUNDS,
  peers.map(({ peer, calls, colors }) => (round: number) => {
    for (const color of colors.slice(round * calls, (round + 1) * calls)) {
      for (const tokens of peer.generate(color))
        for (const name in tokens) characters += tokens[name].charCodeAt(1);
    }
  }),
  cpuTime,
);

const lowest = ({ surface, text, link, fill, label }: Page): number =>
  Math.min(contrast(text, surface), contrast(link, surface), contrast(label, fill));

const rows = peers.map(({ name, calls, code, peer }, i) => {
  const themes = SAMPLE.map(peer.generate);
  const distinct = median(themes.map((theme) => new Set(theme.flatMap(Object.values)).size));
  const pages = themes.map(peer.pages);
  const failing = (ratio: number): string =>
    `${((100 * pages.filter((modes) => Math.min(...modes.map(lowest)) < ratio).length) / pages.length).toFixed(1)}%`;
  const moves = pages.map(([light], nth) => deltaE(light.fill, SAMPLE[nth])).sort((a, b) => a - b);
  const time = (1000 * times[i]) / calls;
  return [
    name,
    {
      "µs a theme": Math.round(time),
      "× hueproof": Number((times[i] / calls / (times[0] / peers[0].calls)).toFixed(1)),
      colors: distinct,
      "µs a color": Number((time / distinct).toFixed(2)),
      gzipped: gzippedSize(code),
      "ΔE median": Number(median(moves).toFixed(1)),
      "ΔE 95th": Number(moves[moves.length * 0.95].toFixed(1)),
      "fail AA": failing(4.5),
      "fail AAA": failing(7),
    },
  ];
});
if (!characters) throw new Error("No token was read.");
console.table(Object.fromEntries(rows));
for (const [entry, names] of [
  ["hueproof/lite", "createTheme, toCss"],
  ["hueproof", "createTheme, toCss"],
  ["hueproof", "contrast"],
]) {
  console.log(`{ ${names} } from "${entry}": ${gzippedSize(bundle(`export { ${names} } from "${entry}";`))}`);
}
