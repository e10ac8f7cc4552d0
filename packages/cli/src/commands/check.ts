import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fail, show } from "@hueproof/core/error";
import { Project } from "@hueproof/project";
import type { Command } from "commander";
import { FINDINGS, say, styles } from "../terminal";

interface Flags {
  contrast?: string;
  color?: string;
  config?: string;
  json?: boolean;
}

async function check(paths: string[], { contrast = "AA", color, config, json }: Flags): Promise<void> {
  const level = contrast.trim().toUpperCase();
  if (level !== "AA" && level !== "AAA")
    fail("invalid-value", "--contrast", `${show(contrast)} is not AA or AAA.`);
  const { Checker, formatFindings, formatProblem, formatSummary, isSourceName, toJson } = await import(
    "@hueproof/check"
  );
  const root = process.cwd();
  const checker = new Checker({ root, level });
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) fail("file", "", `${path} does not exist.`);
    if (stats.isDirectory()) return checker.sources.list(resolve(path));
    // A hook or a shell's pattern passes files of every kind.
    if (isSourceName(path)) return resolve(path);
    say(`${path} was left out: the check reads HTML, JSX, TSX, Vue, Svelte, Astro and CSS.`);
    return [];
  });

  const theme = new Project(root, { color, config }).current();
  const report = await checker.check(theme, paths.length ? [...new Set(files)] : undefined);
  for (const problem of report.problems) say(formatProblem(problem));
  console.log(
    json
      ? toJson(report)
      : [...formatFindings(report.findings, styles(process.stdout)), formatSummary(report)].join("\n\n"),
  );
  if (report.findings.length) process.exitCode = FINDINGS;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("find text in your markup and CSS that fails WCAG contrast")
    .argument("[paths...]", "files and folders (default: the whole project)")
    .option("--contrast <level>", "AA (default) or AAA")
    .option("-c, --color <color>", "the brand color, in place of the config's")
    .option("--config <path>", "the config file (default: hueproof.config.*)")
    .option("--json", "print the findings as JSON")
    .action(check);
}
