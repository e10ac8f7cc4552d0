import { fstatSync, writeFileSync } from "node:fs";
import { WriteStream } from "node:tty";
import { BLACK, channels, luminance, MIDDLE, type Rgb, WHITE } from "@hueproof/core/color";
import { fail, HueproofError } from "@hueproof/core/error";
import picocolors from "picocolors";

export const FINDINGS = 1;
export const BAD_INPUT = 2;

/** The bits of color that a stream shows: 1 is none. */
export function colorDepth(stream: NodeJS.WriteStream): number {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR || !(stream.isTTY || FORCE_COLOR)) return 1;
  return WriteStream.prototype.getColorDepth.call(stream);
}

export const styles = (
  stream: NodeJS.WriteStream = process.stderr,
): ReturnType<typeof picocolors.createColors> => picocolors.createColors(colorDepth(stream) > 1);

/** The levels of each channel in the color cube of a 256-color terminal. */
const CUBE = [0, 95, 135, 175, 215, 255];

function colorCode(color: Rgb, depth: number): string {
  if (depth >= 24) return `2;${channels(color).join(";")}`;
  const steps = channels(color).map((value) =>
    CUBE.findLastIndex((level, i) => !i || value * 2 > level + CUBE[i - 1]),
  );
  return `5;${16 + steps[0] * 36 + steps[1] * 6 + steps[2]}`;
}

/** Text on a color, where the terminal can show one. Without an ink, it is black or white. */
export function paint(text: string, background: Rgb, depth: number, ink?: Rgb): string {
  if (depth < 8) return text;
  const foreground = ink ?? (luminance(background) < MIDDLE ? WHITE : BLACK);
  return `\x1b[48;${colorCode(background, depth)};38;${colorCode(foreground, depth)}m${text}\x1b[0m`;
}

export const describeUnprinted = ({ message }: Error): string =>
  `standard output cannot be written: ${message}`;

/** Writes a result to standard output. Node's stream takes no notice when a file accepts only part of it. */
export function print(text: string): void {
  const { stdout } = process;
  try {
    if (stdout.fd !== undefined && fstatSync(stdout.fd).isFile()) writeFileSync(stdout.fd, text);
    else stdout.write(text);
  } catch (error) {
    fail("file", "", describeUnprinted(error as Error));
  }
}

/** Messages go to standard error, which leaves standard output to results. */
export const say = (message = ""): void => void process.stderr.write(`${message}\n`);

/** A fault in the user's input, or a refusal by the system, such as a folder that is read-only. */
export const isBadInput = (error: unknown): error is Error =>
  error instanceof HueproofError || (error instanceof Error && "syscall" in error);

export const reportError = ({ message }: Pick<Error, "message">): void =>
  say(`${styles().red("error:")} ${message}`);
