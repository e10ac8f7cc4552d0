import { contrast } from "@hueproof/core";
import { over, readRgb, showRatio, WHITE } from "@hueproof/core/color";
import type { Ratio } from "@hueproof/core/config";
import { RATIO, toRatio, validate } from "@hueproof/core/config";
import type { Command } from "commander";
import { colorDepth, FINDINGS, paint, print, say, styles } from "../terminal";

/** WCAG 2.2: 1.4.3, 1.4.6 and 1.4.11. */
const LEVELS: [name: string, ratio: number][] = [
  ["AA large text, icons and borders", 3],
  ["AA text, AAA large text", 4.5],
  ["AAA text", 7],
];

function reportContrast(foreground: string, background: string, min: string): void {
  const least = toRatio(validate(RATIO, min, "--min", readRgb) as Ratio);
  const ratio = contrast(foreground, background);
  const paper = over(readRgb(background), WHITE);
  if (paper !== readRgb(background))
    say("note: the background is translucent, so it is measured over white.");

  const depth = colorDepth(process.stdout);
  const sample =
    depth < 8 ? "" : `  ${paint(" Sample text ", paper, depth, over(readRgb(foreground), paper))}`;
  const { green, red } = styles(process.stdout);
  const verdicts = LEVELS.map(
    ([name, level]) => `${ratio >= level ? green("pass") : red("fail")}  ${name} (${level}:1)\n`,
  );
  print(`${showRatio(ratio)}${sample}\n${verdicts.join("")}`);
  if (ratio < least) process.exitCode = FINDINGS;
}

export function addContrastCommand(program: Command): void {
  program
    .command("contrast")
    .description("measure the WCAG contrast of two colors")
    .argument("<foreground>", "the text's color")
    .argument("<background>", "the color behind it")
    .option("--min <ratio>", "exit with 1 under this ratio: AA, AAA or a number", "AA")
    .action((foreground: string, background: string, { min }: { min: string }) => {
      reportContrast(foreground, background, min);
    });
}
