import { contrast } from "@hueproof/core";
import { readRgb } from "@hueproof/core/color/parse";
import { over, WHITE } from "@hueproof/core/color/rgb";
import { showRatio } from "@hueproof/core/color/wcag";
import { toRatio } from "@hueproof/core/config/settings";
import { RATIO } from "@hueproof/core/config/spec";
import type { Ratio } from "@hueproof/core/config/types";
import { validate } from "@hueproof/core/config/validate";
import { colorDepth, FINDINGS, paint, say, styles } from "./terminal";

/** WCAG 2.2: 1.4.3, 1.4.6 and 1.4.11. */
const LEVELS: [name: string, ratio: number][] = [
  ["AA large text, icons and borders", 3],
  ["AA text, AAA large text", 4.5],
  ["AAA text", 7],
];

export function reportContrast(foreground: string, background: string, min: string): void {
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
  process.stdout.write(`${showRatio(ratio)}${sample}\n${verdicts.join("")}`);
  if (ratio < least) process.exitCode = FINDINGS;
}
