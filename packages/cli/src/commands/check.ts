import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type * as Check from "@hueproof/check";
import { readRgb } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { fail, show } from "@hueproof/core/error";
import { isFile, Project, realPath } from "@hueproof/project";
import type { Command } from "commander";
import { version } from "../../../../package.json";
import { Progress } from "../progress";
import { BAD_INPUT, colorDepth, FINDINGS, isBadInput, paint, print, say, styles } from "../terminal";

interface Flags {
  contrast?: string;
  color?: string;
  config?: string;
  json?: boolean;
  format?: string;
  skipped?: boolean;
  all?: boolean;
  fix?: boolean;
  mode?: string[];
  minCoverage?: string;
  updateBaseline?: boolean;
}

const FORMATS = ["text", "json", "sarif", "github"];

/** A folder as a path from its repository's root, which is how code hosts name files. */
function inRepository(root: string): string {
  let top = root;
  while (!existsSync(join(top, ".git")) && dirname(top) !== top) top = dirname(top);
  return existsSync(join(top, ".git")) ? relative(top, root).replaceAll(sep, "/") : "";
}

function filesNamed(paths: string[], checker: Check.Checker, { isReadable }: typeof Check): string[] {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) fail("file", "", `${path} does not exist.`);
    if (stats.isDirectory()) return checker.list(realPath(path));
    // A hook or a shell's pattern passes files of every kind.
    if (isReadable(path)) return realPath(path);
    say(`${path} was left out: the check reads HTML, JSX, TSX, Vue, Svelte, Astro, Markdown and CSS.`);
    return [];
  });
  return [...new Set(files)];
}

function render(
  report: Check.Report,
  format: string,
  root: string,
  { skipped, all }: Flags,
  check: typeof Check,
): string {
  if (format === "json") return check.toJson(report, skipped);
  if (format === "sarif") return check.toSarif(report, version, inRepository(root));
  if (format === "github") {
    // GitHub shows ten annotations a step, so the log has them all. No line of it may read as a command.
    const log = [...check.formatFindings(report), check.formatSummary(report)].join("\n\n");
    return [
      ...check.toGithub(report, inRepository(root)),
      log.replace(/^(\s*):(?=:)|#(?=#\[)/gm, "$& "),
    ].join("\n");
  }
  const coverage = check.describeCoverage(report);
  const depth = colorDepth(process.stdout);
  const look: Check.Styles = { ...styles(process.stdout) };
  if (depth >= 8)
    look.swatch = (foreground, background) => paint(" Aa ", readRgb(background), depth, readRgb(foreground));
  return [
    ...(coverage ? [look.bold(coverage)] : []),
    ...(skipped ? check.formatSkips(report.skips, look) : []),
    ...(all ? check.formatFindings : check.formatBriefly)(report, look),
    check.formatSummary(report),
  ].join("\n\n");
}

/** The flag's modes, or else the config's. What writes a file must see every mode that a plain run would. */
function modesOf(flags: Flags, configured?: readonly ModeName[]): readonly ModeName[] | undefined {
  const modes = flags.mode?.map((mode) =>
    mode === "light" || mode === "dark"
      ? mode
      : fail("invalid-value", "--mode", `${show(mode)} is not light or dark.`),
  );
  if (!modes) return configured;
  if ((configured ?? (["light", "dark"] as const)).every((mode) => modes.includes(mode))) return modes;
  if (flags.fix)
    fail("invalid-value", "--mode", "it cannot go with --fix, whose changes must be safe in every mode.");
  if (flags.updateBaseline)
    fail(
      "invalid-value",
      "--mode",
      "it cannot go with --update-baseline, which would drop the other mode's findings.",
    );
  return modes;
}

function percentOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return;
  const percent = Number(/^\s*(\d+(?:\.\d+)?)%?\s*$/.exec(typed)?.[1]);
  return percent <= 100
    ? percent
    : fail("invalid-value", "--min-coverage", `${show(typed)} is not a percentage from 0 to 100.`);
}

async function checkProject(
  paths: string[],
  flags: Flags,
  format: string,
  check: typeof Check,
): Promise<void> {
  const { contrast = "AA", color, config } = flags;
  const level = contrast.trim().toUpperCase();
  if (level !== "AA" && level !== "AAA")
    fail("invalid-value", "--contrast", `${show(contrast)} is not AA or AAA.`);
  const project = new Project(process.cwd(), { color, config });
  project.reload();
  if (project.error && !project.isUnconfigured) throw project.error;

  const { root, theme } = project;
  const modes = modesOf(flags, project.check.modes);
  const isByFile = paths.length > 0 && paths.every(isFile);
  // A commit hook names a few files, and the config's share is the whole app's.
  const least = percentOf(flags.minCoverage) ?? (isByFile ? undefined : project.check.minCoverage);
  const progress = new Progress();
  const checker = new check.Checker({
    root,
    level,
    modes,
    advises: flags.fix ? "all" : flags.updateBaseline ? "none" : "new",
    plansFixes: !!flags.fix || format === "sarif",
    transparent: project.check.transparent,
    onProgress: process.stderr.isTTY ? (...state) => progress.show(...state) : undefined,
  });
  const named = paths.length || realPath(".") === root ? paths : ["."];
  const options = { only: named.length ? filesNamed(named, checker, check) : undefined };
  // A baseline that cannot be read stops the command before it has changed anything.
  check.readBaseline(root);
  const [whole, edits] = await (flags.fix
    ? check.fix(checker, theme, options)
    : checker.check(theme, options).then((report) => [report] as const)
  ).finally(() => progress.clear());
  // A commit hook names files that have no text, or none that can be measured.
  if (isByFile)
    whole.isUnmeasured &&= whole.skips.some(
      ({ file, reason }) => whole.files.includes(file) && /^(unread|stylesheet)$/.test(reason),
    );
  const isNoPass = !!check.describeNoPass(whole);
  for (const problem of whole.problems) say(check.formatProblem(problem));
  for (const note of whole.notes) say(note);
  if (flags.updateBaseline && isNoPass) say(`${check.BASELINE_FILE} was left as it is.`);
  else if (flags.updateBaseline) {
    check.writeBaseline(whole, root, !!options.only);
    say(`Wrote ${check.BASELINE_FILE}. Commit it, and only new findings are reported.`);
  }
  const report = check.applyBaseline(whole, root);
  if (edits) {
    const files = new Set(edits.map(({ file }) => file));
    say(`Changed ${check.count(edits.length, "class", "classes")} in ${check.count(files.size, "file")}.`);
    for (const group of check.formatWithheld(report.findings)) say(group);
  }
  const coverage = format === "json" && check.describeCoverage(report);
  if (coverage) say(coverage);
  print(`${render(report, format, root, { ...flags, all: flags.all || isByFile }, check)}\n`);
  const shortfall = check.describeShortfall(
    report,
    least,
    flags.minCoverage ? "--min-coverage" : "check.minCoverage",
  );
  if (shortfall) say(shortfall);
  if (isNoPass) process.exitCode = BAD_INPUT;
  else if (report.findings.length || shortfall) process.exitCode = FINDINGS;
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { json, format = json ? "json" : "text" } = flags;
  if (!FORMATS.includes(format))
    fail("invalid-value", "--format", `${show(format)} is not one of ${FORMATS.join(", ")}.`);
  if (json && format !== "json")
    fail(
      "invalid-value",
      "--json",
      `it is short for --format json, so it cannot go with --format ${format}.`,
    );
  const check = await import("@hueproof/check");
  try {
    await checkProject(paths, flags, format, check);
  } catch (error) {
    if (format === "sarif") print(`${check.toFailedSarif(check.describeFault(error), version)}\n`);
    if (isBadInput(error)) throw error;
    // Node's own exit code for an uncaught error would read as "there are findings".
    say(check.describeFault(error instanceof Error ? error.stack : error));
    process.exitCode = BAD_INPUT;
  }
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("find text in your app that fails WCAG contrast")
    .argument("[paths...]", "the files and folders to report on (default: the whole project)")
    .option("--contrast <level>", "AA (default) or AAA")
    .option("--fix", "apply the suggestions that are safe wherever the class is used")
    .option("--update-baseline", "accept the present findings, in hueproof-baseline.json")
    .option(
      "--mode <mode>",
      "judge only light or dark; give it twice for both",
      (mode, earlier: string[] = []) => [...earlier, mode],
    )
    .option("--min-coverage <percent>", "exit with 1 if less of the text was checked")
    .option("--all", "list every finding, however long the report")
    .option("--skipped", "list what was not measured, and why")
    .option("--format <format>", "text (default), json, sarif or github")
    .option("--json", "short for --format json")
    .option("-c, --color <color>", "the brand color, in place of the config's")
    .option("--config <path>", "the config file (default: hueproof.config.*, if there is one)")
    .action(run);
}
