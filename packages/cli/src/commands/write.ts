import type { Command } from "commander";
import { addThemeFlags, brandOf, shortValue, type ThemeFlags } from "../flags";

export interface WriteFlags extends ThemeFlags {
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

/** What `hueproof` does with no command. */
export function addWriteAction(program: Command): void {
  addThemeFlags(program)
    .description("Write a light and dark theme that passes WCAG contrast, from one brand color.")
    .option("--preset <names>", "presets to apply, in order, such as shadcn,muted", collect)
    .option(
      "--format <format>",
      "hex (default), rgb, hsl, oklch, oklab, lab, lch or p3; add -raw for bare values",
    )
    .option("--as <kind>", "css, tailwind, scss, json, dtcg or svg (default: by the output's extension)")
    .option(
      "-o, --output <path>",
      "the file, or - for standard output (default: src/hueproof.css)",
      shortValue,
    )
    .option("--config <path>", "the config file (default: hueproof.config.*)")
    .option("--no-config", "read no config file")
    .option("--preview", "also write preview.html, a page that shows the theme")
    .option("--watch", "write again whenever the config changes")
    .option("--force", "replace a file that hueproof did not write")
    .option("-s, --silent", "print only errors")
    .action(async (argument: string | undefined, flags: WriteFlags) => {
      const { checkArgument, writeTheme } = await import("../write");
      checkArgument(
        argument,
        program.commands.map((command) => command.name()),
      );
      await writeTheme({ ...flags, color: brandOf(argument, flags) });
    });
}
