import { basename } from "node:path";
import { type Config, createTheme } from "@hueproof/core";
import { readRgb, tidy } from "@hueproof/core/color";
import { validate } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import { fullEngine } from "@hueproof/core/theme";
import { findConfig, writeAtomically } from "@hueproof/project";
import type { Command } from "commander";
import { addThemeFlags, brandOf, type ThemeFlags } from "../flags";
import { type Answers, DEFAULTS } from "../init/answers";
import { detect } from "../init/detect";
import { stepsFor } from "../init/steps";
import { notes } from "../summary";
import { say, styles } from "../terminal";

interface InitFlags extends ThemeFlags {
  darkMode?: string;
  yes?: boolean;
  force?: boolean;
}

/** The exit code of a program that Ctrl+C has ended. */
const INTERRUPTED = 130;

/** The answers as a config, each in the spelling that the config's types accept. */
function toConfig(answers: Answers): Config {
  const valid = validate(fullEngine().spec, answers, "", readRgb) as Config & { contrast: { text: number } };
  const color = tidy(answers.color).replace(/^(0x)?(?=[\da-f]+$)/, "#");
  return { ...valid, color, contrast: valid.contrast.text };
}

function sourceOf(config: Config): string {
  const lines = Object.entries(config).map(
    ([key, value]) =>
      `  ${key}: ${Array.isArray(value) ? `[${value.join(", ")}]` : JSON.stringify(value)},\n`,
  );
  return `import { defineConfig } from "hueproof";\n\nexport default defineConfig({\n${lines.join("")}});\n`;
}

async function init({ yes, force, ...flags }: InitFlags): Promise<void> {
  const root = process.cwd();
  const existing = basename(findConfig(root) ?? "");
  if (existing && !force) fail("file", "", `${existing} exists. Add --force to start over.`);
  const given: Partial<Answers> = Object.fromEntries(
    Object.entries(flags).filter(([, value]) => value !== undefined),
  );
  // A bad flag is refused before any question is asked.
  toConfig({ ...DEFAULTS, ...given });

  const isComplete = yes || Object.keys(DEFAULTS).every((key) => key in given);
  if (!isComplete && !process.stdin.isTTY) {
    fail(
      "invalid-value",
      "",
      'init needs a terminal for its questions. Skip them: hueproof init -y --color "#635bff"',
    );
  }
  const answers = isComplete
    ? { ...DEFAULTS, ...given }
    : await (await import("../init/questions")).ask(given);
  if (!answers) {
    process.exitCode = INTERRUPTED;
    return;
  }

  const config = toConfig(answers);
  const theme = createTheme(config);
  const stack = detect(root);
  // A new file would lose to one of these, which come earlier in the search.
  const file = /\.m?[jt]s$/.test(existing) ? existing : `hueproof.config.${stack.typescript ? "ts" : "mjs"}`;
  writeAtomically(file, sourceOf(config));

  const { bold, cyan, green, yellow } = styles();
  say(
    `${green("Wrote")} ${file}${existing && existing !== file ? `, which takes the place of ${existing}` : ""}`,
  );
  for (const note of notes(theme)) say(`${yellow("note:")} ${note}`);
  for (const [i, { title, code }] of stepsFor(stack).entries()) {
    say(`\n${bold(`${i + 1}. ${title}`)}\n\n${cyan(code.replace(/^(?=.)/gm, "   "))}`);
  }
  if (config.darkMode === "auto" || config.darkMode === "media") {
    say(`\nDark mode follows the system. An existing light-only app wants darkMode: "class" in ${file}.`);
  }
}

export function addInitCommand(program: Command): void {
  addThemeFlags(program.command("init"))
    .description("write a config file, and print the lines that add it to this project")
    .option("--dark-mode <mode>", "auto (default), class, media or false")
    .option("-y, --yes", "ask nothing, and take the default for what the flags leave open")
    .option("--force", "replace the config file")
    .action(async (argument: string | undefined, flags: InitFlags) => {
      await init({ ...flags, color: brandOf(argument, flags) });
    });
}
