// Compares `hueproof check` with axe on any app. Run `pnpm build` first, and start the app.
//
//   npx tsx bench/check/app.ts <folder> <address> [paths...] [--pages 30] [--plant 40] [--seed 1] [--cli <cli.js>] [--list]
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Checker, type Finding } from "../../packages/check/src";
import type { Use } from "../../packages/check/src/contrast/use";
import { type Position, positionOf } from "../../packages/check/src/model/source";
import { toHex } from "../../packages/core/src/color/rgb";
import { Project } from "../../packages/project/src";
import { browse, type Shown } from "./browse";
import { plant, shuffled } from "./plant";
import { keyOf, ownerOf, trace } from "./trace";

const {
  values: flags,
  positionals: [folder, address, ...paths],
} = parseArgs({
  allowPositionals: true,
  options: {
    pages: { type: "string", default: "30" },
    plant: { type: "string" },
    seed: { type: "string", default: "1" },
    /** Another release's command, with any flags that it needs, to compare with this one. */
    cli: { type: "string", default: `${join(import.meta.dirname, "../../dist/cli.js")} check` },
    /** A file that keeps what axe saw, so that the next run needs no browser. */
    keep: { type: "string" },
    list: { type: "boolean" },
  },
});
if (!address) throw new Error("Give the project's folder and the address of its running copy.");

const root = realpathSync(folder);
const share = (part: number, whole: number): string =>
  `${part} of ${whole} (${whole ? ((100 * part) / whole).toFixed(1) : "–"}%)`;

function runCheck(cwd: string): { findings: Finding[]; checked: number; skipped: number } {
  return JSON.parse(
    spawnSync(process.execPath, [...flags.cli.split(" "), "--json"], {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    }).stdout,
  );
}

const project = new Project(root);
project.reload();
const checker = new Checker({ root });
await checker.check(project.theme, { only: [] });
const { uses } = checker;
const shown: Shown[] =
  flags.keep && existsSync(flags.keep)
    ? JSON.parse(readFileSync(flags.keep, "utf8"))
    : await browse(address, paths, Number(flags.pages));
if (flags.keep) writeFileSync(flags.keep, JSON.stringify(shown));
const byLook = new Map<string, Use[]>();
const judged = shown
  .filter(({ verdict }) => verdict !== "incomplete")
  .map((one) => {
    const look = JSON.stringify([one.page, one.text, one.chain]);
    if (!byLook.has(look)) byLook.set(look, trace(one, uses));
    return { ...one, sources: byLook.get(look) as Use[] };
  });

/** The word at a place in the markup, if it is a class. */
function classAt(position: Position | undefined): string | undefined {
  if (!position || position.file.endsWith("css")) return;
  const line = checker.graph.open(join(root, position.file)).source.line(position.line);
  return (
    /^[^\s"'`<]+(?=[\s"'`]|$)/.exec(line.slice(position.column - 1))?.[0].replace(/^[\w-]+:$|.*\$\{.*/, "") ||
    undefined
  );
}

const isAbout = (finding: Finding, use: Use): boolean =>
  finding.elements
    ? finding.elements.some((element) => keyOf(element) === ownerOf(use))
    : [use.owner, ...use.box.classes.map(({ site }) => site), ...use.declarations].some(
        (site) => site && keyOf(positionOf(site)) === keyOf(finding),
      );

if (flags.plant) {
  const places = new Map(
    judged
      .flatMap(({ sources: [use, other], mode, verdict, background }) =>
        use && !other && verdict === "passes" && background
          ? [[ownerOf(use), { use, mode, background }] as const]
          : [],
      )
      .reverse(),
  );
  const chosen = shuffled([...places].sort(), Number(flags.seed))
    .slice(0, Number(flags.plant))
    .map(([, place]) => place);
  const copy = plant(
    root,
    chosen.map(({ use, background }) => [use.owner, background]),
  );
  const { findings } = runCheck(copy);
  const old = new Set(
    runCheck(root).findings.map(({ file, line, foreground }) => `${file} ${line} ${foreground}`),
  );
  const missed = chosen.filter(({ use: { owner }, mode }) => {
    const { file, line } = positionOf(owner);
    // The planted class is on the element's opening tag, which may run over a few lines.
    const last = owner.file.lineAt(
      owner.start + Math.max(0, owner.file.text.slice(owner.start).search(/[^=]>/)),
    );
    return !findings.some(
      (one) =>
        one.mode === mode &&
        !old.has(`${one.file} ${one.line} ${one.foreground}`) &&
        [one, one.from, ...(one.elements ?? [])].some(
          (at) => at?.file === file && at.line >= line && at.line <= last,
        ),
    );
  });
  rmSync(copy, { recursive: true });
  console.log(`planted mistakes found: ${share(chosen.length - missed.length, chosen.length)}`);
  if (flags.list) for (const { use } of missed) console.log(`  missed ${ownerOf(use)}`);
} else {
  const { findings, checked, skipped } = runCheck(root);
  // axe sees a page at rest, so only those findings can be compared, and only where the page shows their classes.
  const compared = findings
    .filter(({ state, theme }) => state === "rest" && !theme)
    .flatMap((finding) => {
      const failure = uses
        .filter((use) => isAbout(finding, use))
        .flatMap(({ failures }) => failures)
        .find(
          ({ pair }) =>
            toHex(pair.foreground) === finding.foreground && toHex(pair.background) === finding.background,
        );
      const paints = failure ? [failure.style.textPaint, ...failure.pair.fills, ...failure.pair.fades] : [];
      const names = [classAt(finding), classAt(finding.from), ...paints.map(({ name }) => name?.text)];
      const nodes = judged.filter(
        ({ mode, sources, chain }) =>
          mode === finding.mode &&
          sources.some((use) => isAbout(finding, use)) &&
          names.every((name) => !name || chain.some(([, classes]) => classes.includes(name))),
      );
      return nodes.length
        ? [{ finding, nodes, isConfirmed: nodes.some(({ verdict }) => verdict === "violations") }]
        : [];
    });
  // What has no source element, as a library draws it, counts once for each look.
  const failures = new Map<string, boolean>();
  for (const { verdict, sources, mode, chain } of judged) {
    if (verdict !== "violations") continue;
    const key = `${mode} ${sources.length ? ownerOf(sources[0]) : JSON.stringify(chain.slice(0, 2))}`;
    const isFound = findings.some(
      (one) =>
        one.mode === mode &&
        !/hover|focus|active$|placeholder/.test(one.state) &&
        sources.some((use) => isAbout(one, use)),
    );
    failures.set(key, isFound || !!failures.get(key));
  }
  console.log(
    `${new Set(shown.map(({ page }) => page)).size} pages; traced to the source: ${share(judged.filter(({ sources }) => sources.length).length, judged.length)}`,
  );
  console.log(`text measured: ${share(checked, checked + skipped)}; ${findings.length} findings`);
  console.log(
    `findings that axe confirms: ${share(compared.filter(({ isConfirmed }) => isConfirmed).length, compared.length)}`,
  );
  console.log(`axe's failures found: ${share([...failures.values()].filter(Boolean).length, failures.size)}`);
  for (const {
    finding,
    nodes: [node],
    isConfirmed,
  } of flags.list ? compared : [])
    if (!isConfirmed)
      console.log(
        `  unconfirmed ${keyOf(finding)} ${finding.mode} ${finding.foreground} on ${finding.background}; axe saw ${node.foreground} on ${node.background} at ${node.page}`,
      );
  for (const [key, isFound] of flags.list ? failures : [])
    if (!isFound) console.log(`  missed ${key.slice(0, 200)}`);
}
