// The flags that stand for config keys. Their values are checked by the config's own validator.
import { HARMONIES } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import type { Command } from "commander";

export interface ThemeFlags {
  color?: string;
  harmony?: string | string[];
  contrast?: string;
}

/** In `-c=635bff`, commander leaves the = on the value. */
export const shortValue = (value: string): string => value.replace(/^=/, "");

function readHarmony(typed: string): string | string[] {
  const value = shortValue(typed).trim();
  return /^[-+]?\d/.test(value) ? value.split(/[\s,]+/) : value;
}

export const addThemeFlags = (command: Command): Command =>
  command
    .argument("[color]", "the brand color, as with --color")
    .option("-c, --color <color>", 'the brand color: "#635bff", 635bff, or any CSS color', shortValue)
    .option(
      "-a, --harmony <harmony>",
      `hue offsets (30,-30), or ${Object.keys(HARMONIES).join(", ")}`,
      readHarmony,
    )
    .option("--contrast <ratio>", "the least ratio for text: AAA (default), AA or a number");

/** The brand color, from the argument or the flag. */
export function brandOf(argument: string | undefined, { color }: ThemeFlags): string | undefined {
  if (argument !== undefined && color !== undefined) {
    fail("invalid-value", "", `there are two brand colors, "${argument}" and --color "${color}". Give one.`);
  }
  return argument ?? color;
}
