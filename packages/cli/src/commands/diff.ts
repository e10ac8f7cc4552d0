import { fail } from "@hueproof/core/error";
import type { Command } from "commander";
import { compare } from "../diff/compare";
import { toPage } from "../diff/page";
import { readSide } from "../diff/sides";
import { toText } from "../diff/text";
import { shortValue } from "../flags";
import { save } from "../outputs";
import { FINDINGS, print, say, styles } from "../terminal";

interface DiffFlags {
  config?: string | false;
  json?: boolean;
  preview?: boolean;
  output?: string;
  force?: boolean;
}

function diff(first: string, second: string | undefined, flags: DiffFlags): void {
  const { config, json, preview, output, force = false } = flags;
  if (output !== undefined && !preview)
    fail("invalid-value", "--output", "it names the page of --preview. Add that.");
  if (output !== undefined && /^\s*-?$/.test(output))
    fail("invalid-value", "--output", "the page needs a file's path.");
  const [before, after] = [readSide(first, config), readSide(second, config)];
  const comparison = compare(before.theme, after.theme);
  const path = output ?? "preview.html";
  if (preview)
    save(new Map([[path, toPage(before, after, comparison)]]), [...before.files, ...after.files], force);
  if (comparison.differs) process.exitCode = FINDINGS;
  print(json ? `${JSON.stringify(comparison, null, 2)}\n` : toText(comparison, process.stdout));
  if (preview) say(`${styles().green("Wrote")} ${path}`);
}

export function addDiffCommand(program: Command): void {
  program
    .command("diff")
    .description("show what differs between two themes, and exit with 1 if anything does")
    .argument("<before>", "a config file, a stored theme, or a color for the project's config")
    .argument("[after]", "the same (default: the project's config)")
    .option("--json", "print the result as JSON")
    .option("--preview", "also write a page that shows both themes side by side")
    .option("-o, --output <path>", "the page's file (default: preview.html)", shortValue)
    .option("--config <path>", "the project's config file (default: the nearest hueproof.config.*)")
    .option("--no-config", "give a color the default settings")
    .option("--force", "replace a file that hueproof did not write")
    .action(diff);
}
