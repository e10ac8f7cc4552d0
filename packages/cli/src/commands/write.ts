import { setTimeout as sleep } from "node:timers/promises";
import type { DtcgOptions, Theme } from "@hueproof/core";
import { readRgb, toHex } from "@hueproof/core/color";
import { HARMONIES, suggest } from "@hueproof/core/config";
import { GENERATED } from "@hueproof/core/emit";
import { fail } from "@hueproof/core/error";
import { findMisnamed, Project, type ProjectOptions, searchConfig } from "@hueproof/project";
import type { Command } from "commander";
import { addThemeFlags, brandOf, shortValue, type ThemeFlags } from "../flags";
import { checkMemory } from "../memory";
import { filesOf, render, STANDARD_OUTPUT, save, type Target, targetOf } from "../outputs";
import { notes, swatches } from "../summary";
import { colorDepth, isBadInput, print, reportError, say, styles } from "../terminal";

interface WriteFlags extends ThemeFlags, DtcgOptions {
  label?: string;
  preset?: string[];
  format?: string;
  as?: string;
  output?: string;
  config?: string | false;
  preview?: boolean;
  watch?: boolean;
  force?: boolean;
  silent?: boolean;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.split(",")];

/** Polling sees a file that is replaced, created late or on a network drive, all of which events can miss. */
const POLL_MS = 100;

/** An argument that is no color may be a mistyped command, or a config file. */
function checkArgument(argument: string | undefined, commands: string[]): void {
  if (argument === undefined) return;
  try {
    readRgb(argument, "color");
  } catch (error) {
    const nearest = suggest(argument, commands);
    const hint = /\.([cm]?[jt]s|jsonc?|ya?ml)$/i.test(argument)
      ? ` For a config file, write --config ${argument}.`
      : nearest.includes("Did you mean") && nearest;
    if (!hint) throw error;
    fail("invalid-color", "", `"${argument}" is not a color or a command.${hint}`);
  }
}

/** A color vivid enough for a brand, and a harmony unless one is given. */
function pickAtRandom({ harmony }: WriteFlags): Required<Pick<WriteFlags, "color" | "harmony">> {
  const between = (low: number, high: number): number => low + Math.random() * (high - low);
  const names = Object.keys(HARMONIES);
  return {
    color: toHex(
      readRgb({ space: "oklch", coords: [between(0.45, 0.8), between(0.12, 0.22), between(0, 360)] }),
    ),
    harmony: harmony ?? names[Math.floor(between(0, names.length))],
  };
}

async function previewOf(theme: Theme): Promise<string> {
  const { renderPreview } = await import("@hueproof/studio");
  return renderPreview(theme).replace(/^(<!doctype html>)?/i, `$1<!-- ${GENERATED} -->`);
}

async function publish(project: Project, theme: Theme, target: Target, flags: WriteFlags): Promise<void> {
  checkMemory(theme, [`--as ${target.kind}`, ...(flags.preview ? ["--preview"] : [])]);
  const files = filesOf(theme, target);
  if (flags.preview) files.set("preview.html", await previewOf(theme));
  const removed = save(files, project.dependencies, flags.force ?? false);
  if (target.path === STANDARD_OUTPUT) print(render(theme, target));
  if (flags.silent) return;

  const depth = colorDepth(process.stderr);
  if (process.stderr.isTTY || depth > 1) say(`\n${swatches(theme, depth)}\n`);
  for (const note of notes(theme)) say(`${styles().yellow("note:")} ${note}`);
  for (const path of files.keys()) say(`${styles().green("Wrote")} ${path}`);
  for (const path of removed) say(`${styles().green("Removed")} ${path}`);
}

/** Writes the theme at every change. A fault is reported, and leaves the last good files in place. */
async function watch(project: Project, target: Target, flags: WriteFlags): Promise<never> {
  if (!flags.silent) say("Watching the config. Press Ctrl+C to stop.");
  for (;;) {
    try {
      await publish(project, project.current(), target, flags);
    } catch (error) {
      if (!isBadInput(error)) throw error;
      reportError(error);
    }
    while (!project.isStale) await sleep(POLL_MS);
    // An editor may have emptied the file and not yet written it.
    await sleep(POLL_MS / 2);
  }
}

/** A config that is broken or misnamed counts, so that its fault is reported. */
function isConfigured(folder: string): boolean {
  const { file, folders, isAmbiguous } = searchConfig(folder, { isNeeded: true });
  return Boolean(file) || isAmbiguous || folders.some(findMisnamed);
}

async function writeTheme(flags: WriteFlags): Promise<void> {
  const { color, contrast, label, preset: presets, format, config } = flags;
  const root = process.cwd();
  const target = targetOf(flags.as, flags.output, flags);
  const hasConfig = (): boolean => (config === undefined ? isConfigured(root) : config !== false);
  if (flags.watch && config === false)
    fail("invalid-value", "--watch", "with --no-config there is nothing to watch.");
  // Under --watch the config may be yet to come, and a picked color would override it.
  const picked = color === undefined && !flags.watch && !hasConfig() ? pickAtRandom(flags) : undefined;
  const options = { color, harmony: flags.harmony, contrast, label, presets, format, config, ...picked };
  const project = new Project(root, options as ProjectOptions);
  if (flags.watch) return watch(project, target, flags);

  await publish(project, project.current(), target, flags);
  if (picked && !flags.silent) {
    say(`Picked at random. To repeat it: hueproof --color="${picked.color}" --harmony="${picked.harmony}"`);
  }
}

/** What `hueproof` does with no command. */
export function addWriteAction(program: Command): void {
  addThemeFlags(program)
    .description("Write a light and dark theme that passes WCAG contrast, from one brand color.")
    .option("--label <label>", "the label on fills: auto (default), natural, light or dark")
    .option("--preset <names>", "presets to apply, in order, such as shadcn,muted", collect)
    .option(
      "--format <format>",
      "hex (default), rgb, hsl, oklch, oklab, lab, lch or p3; add -raw for bare values",
    )
    .option("--as <kind>", "css, tailwind, scss, json, ts, dtcg or svg (default: by the output's extension)")
    .option("--nested", "group the tokens of json or dtcg by role")
    .option("--color-strings", "write the colors of dtcg as hex strings")
    .option(
      "-o, --output <path>",
      "the file, or - for standard output (default: src/hueproof.css)",
      shortValue,
    )
    .option("--config <path>", "the config file (default: the nearest hueproof.config.*)")
    .option("--no-config", "read no config file")
    .option("--preview", "also write preview.html, a page that shows the theme")
    .option("--watch", "write again whenever the config changes")
    .option("--force", "replace a file that hueproof did not write")
    .option("-s, --silent", "print only errors")
    .action(async (argument: string | undefined, flags: WriteFlags) => {
      checkArgument(
        argument,
        program.commands.map((command) => command.name()),
      );
      await writeTheme({ ...flags, color: brandOf(argument, flags) });
    });
}
