import type { Command } from "commander";

export function addContrastCommand(program: Command): void {
  program
    .command("contrast")
    .description("measure the WCAG contrast of two colors")
    .argument("<foreground>", "the text's color")
    .argument("<background>", "the color behind it")
    .option("--min <ratio>", "exit with 1 under this ratio: AA, AAA or a number", "AA")
    .action(async (foreground: string, background: string, { min }: { min: string }) => {
      const { reportContrast } = await import("../contrast");
      reportContrast(foreground, background, min);
    });
}
