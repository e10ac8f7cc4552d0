import { type Command, Option } from "commander";
import { addThemeFlags, brandOf, type ThemeFlags } from "../flags";
import type { Switches } from "../init/run";

interface InitFlags extends ThemeFlags, Switches {
  label?: string;
  darkMode?: string;
  preset?: string[];
}

const collectNames = (names: string, earlier: string[] = []): string[] => [...earlier, ...names.split(",")];

export function addInitCommand(program: Command): void {
  addThemeFlags(program.command("init"))
    .description("add a theme to this project, in the colors that it has or in a new one")
    .option("--label <label>", "the label on fills: auto, natural, light or dark")
    .option("--dark-mode <mode>", "auto, class, media or false (default: as the app switches)")
    .option("--preset <names>", "presets, in place of those that the project calls for", collectNames)
    .option("-y, --yes", "ask nothing; alone, it writes only the config")
    .option("--apply", "make the edits without asking")
    .addOption(new Option("--dry-run", "only show the edits").conflicts("apply"))
    .option("--force", "replace the config file")
    .option("--allow-failing", "make the edits even if some text that passes today would then fail")
    .action(async (argument: string | undefined, flags: InitFlags) => {
      const { harmony, contrast, label, darkMode, preset: presets } = flags;
      const given = Object.entries({
        color: brandOf(argument, flags),
        harmony,
        contrast,
        label,
        darkMode,
        presets,
      });
      const { init } = await import("../init/run");
      await init(Object.fromEntries(given.filter(([, value]) => value !== undefined)), flags);
    });
}
