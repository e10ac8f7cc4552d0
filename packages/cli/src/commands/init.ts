import type { Command } from "commander";
import { addThemeFlags, brandOf, type ThemeFlags } from "../flags";

export interface InitFlags extends ThemeFlags {
  darkMode?: string;
  yes?: boolean;
  force?: boolean;
}

export function addInitCommand(program: Command): void {
  addThemeFlags(program.command("init"))
    .description("write a config file, and print the lines that add it to this project")
    .option("--dark-mode <mode>", "auto (default), class, media or false")
    .option("-y, --yes", "ask nothing, and take the default for what the flags leave open")
    .option("--force", "replace the config file")
    .action(async (argument: string | undefined, flags: InitFlags) => {
      const { init } = await import("../init/init");
      await init({ ...flags, color: brandOf(argument, flags) });
    });
}
