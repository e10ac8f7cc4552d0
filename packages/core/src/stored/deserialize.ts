import { fail, show } from "../error";
import type { Theme } from "../theme/types";
import { isAutoTheme, readAutoTheme } from "./auto-theme";
import { readStored, SIGNATURE } from "./format";

export interface DeserializeOptions {
  /** The character that an auto-theme-js string was serialized with. Default: `"|"`. */
  delimiter?: string;
}

/**
 * Opens a string from `serializeTheme`, with no solving, or one from auto-theme-js.
 * @throws {HueproofError} for a string that is cut short, altered, or from a newer format.
 */
export function deserializeTheme(text: string, { delimiter = "|" }: DeserializeOptions = {}): Theme {
  if (typeof delimiter !== "string" || delimiter.length !== 1) {
    fail("invalid-value", "delimiter", `${show(delimiter)} is not one character.`);
  }
  // `trim` also takes off a byte-order mark.
  const trimmed = typeof text === "string" ? text.trim() : "";
  if (trimmed.startsWith(SIGNATURE)) return readStored(trimmed);
  if (isAutoTheme(trimmed)) return readAutoTheme(trimmed, delimiter);
  return fail(
    "invalid-value",
    "",
    `${show(text)} is not a stored theme. Pass the whole string that serializeTheme or auto-theme-js gave.`,
  );
}
