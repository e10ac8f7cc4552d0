// How the time and memory of `hueproof check` grow with a project's files, and with its themes. Run `pnpm build` first.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Each series has two projects, as their numbers of files and of named themes. */
const SERIES = {
  files: [
    [500, 0],
    [5_000, 0],
  ],
  themes: [
    [20, 20],
    [20, 200],
  ],
};
const ROUNDS = Number(process.env.ROUNDS ?? 3);

const PRINT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A card with eight pieces of text. One file in twenty has a finding. */
function card(index: number, choice: string): string {
  const label = index % 20 ? "text-primary-foreground" : "text-white";
  return `<section class="rounded-xl border bg-surface-raised p-${index % 12} text-foreground">
  <h2 class="text-2xl font-bold">Card ${index}</h2>
  <p class="mt-2 text-sm text-foreground-muted">About <a class="text-primary hover:underline">item ${index}</a></p>
  <ul class="flex gap-2 bg-slate-100 dark:bg-slate-800">
    <li class="bg-success-soft text-success">New</li>
    <li class="text-slate-700 dark:text-slate-200">Since ${index}</li>
    <li ${choice}>Plan</li>
  </ul>
  <button class="bg-primary ${label} hover:bg-primary-hover active:bg-primary-active">Buy</button>
  <button class="text-danger hover:bg-danger/10">Remove</button>
</section>`;
}

const CHOICE = "on ? 'bg-accent text-accent-foreground' : 'bg-neutral-soft'";

const WRITERS: Record<string, (index: number) => string> = {
  tsx: (index) =>
    `export const Card = ({ on }: Props) => ${card(index, `class={${CHOICE}}`).replaceAll("class=", "className=")};`,
  html: (index) => card(index, 'class="bg-neutral-soft"'),
  vue: (index) =>
    `<script setup>defineProps(["on"])</script>\n<template>${card(index, `:class="${CHOICE}"`)}</template>`,
  svelte: (index) => `<script>let { on } = $props()</script>\n${card(index, `class={${CHOICE}}`)}`,
  astro: (index) => `---\nconst { on } = Astro.props;\n---\n${card(index, `class={${CHOICE}}`)}`,
};

/** Six files in ten are TSX. */
const KINDS = [...Array(5).fill("tsx"), ...Object.keys(WRITERS)];

function createProject(size: number, themeCount: number): string {
  const root = mkdtempSync(join(tmpdir(), "hueproof-bench-"));
  mkdirSync(join(root, "node_modules/@astrojs"), { recursive: true });
  for (const name of ["tailwindcss", "vue", "svelte", "@astrojs/compiler"]) {
    symlinkSync(
      realpathSync(inRepository(`e2e/node_modules/${name}`)),
      join(root, "node_modules", name),
      "junction",
    );
  }
  writeFileSync(join(root, ".gitignore"), "node_modules\n*.log\n");
  const themes = Array.from({ length: themeCount }, (_, i) => [
    `t${i}`,
    { color: `hsl(${(i * 137.5) % 360} 70% 45%)` },
  ]);
  writeFileSync(
    join(root, "hueproof.config.json"),
    JSON.stringify({ color: "#ffe629", themes: Object.fromEntries(themes) }),
  );
  for (let index = 0; index < size; index++) {
    const folder = join(root, "src", `part-${Math.floor(index / 50)}`);
    const kind = KINDS[index % KINDS.length];
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `Card${index}.${kind}`), WRITERS[kind](index));
  }
  return root;
}

/** Prints the median run, and gives its seconds of CPU. */
function measure([size, themeCount]: number[]): number {
  const root = createProject(size, themeCount);
  try {
    const runs = Array.from({ length: ROUNDS }, () => {
      const { stdout, stderr } = spawnSync(
        process.execPath,
        ["--import", PRINT_USAGE, inRepository("dist/cli.js"), "check", "--json"],
        { cwd: root, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY },
      );
      const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.slice(stderr.lastIndexOf("{")));
      return {
        seconds: (userCPUTime + systemCPUTime) / 1e6,
        megabytes: maxRSS / 1024,
        ...JSON.parse(stdout),
      };
    }).sort((a, b) => a.seconds - b.seconds);
    const { seconds, megabytes, checked, skipped, findings } = runs[Math.floor(ROUNDS / 2)];
    console.log(
      `${size} files, ${themeCount} named themes: ${seconds.toFixed(1)} s of CPU, ${megabytes.toFixed(0)} MB (${checked} checked, ${skipped} skipped, ${findings.length} findings)`,
    );
    return seconds;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

for (const [name, projects] of Object.entries(SERIES)) {
  if (process.argv[2] && process.argv[2] !== name) continue;
  const [small, large] = projects.map(measure);
  console.log(`Ten times the ${name} take ${(large / small).toFixed(1)} times as long.`);
}
