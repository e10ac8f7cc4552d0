// auto-theme-js stores `version:V1.1|colorType:hex|baseColor:#8a00bd||primary:{500:#9f2cd4|600:#7f00b1}||…`.
import { readRgb } from "../color/parse";
import type { Format } from "../color/types";
import { choice } from "../config/spec";
import { validate } from "../config/validate";
import { fail, show } from "../error";
import { createTheme } from "../theme/full";
import type { Theme } from "../theme/types";

const FIELDS = ["version", "colorType", "baseColor"];
const ROLES = ["primary", "secondary", "tertiary", "accent", "neutral"];

export const isAutoTheme = (text: string): boolean => FIELDS.some((field) => text.startsWith(`${field}:`));

function malformed(part: string, delimiter: string): never {
  return fail(
    "invalid-value",
    "",
    `The auto-theme-js string is cut short or altered at ${show(part)}, or its delimiter is not ${show(delimiter)}.`,
  );
}

/** Reads `key:value|key:value`, in which each key stands once. */
function readPairs(text: string, delimiter: string, isKey: (key: string) => boolean): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const pair of text.split(delimiter)) {
    const [, key, value] = /^(\w+):([^:]*)$/.exec(pair) ?? malformed(pair, delimiter);
    if (!isKey(key) || pairs.has(key)) malformed(pair, delimiter);
    pairs.set(key, value);
  }
  return pairs;
}

/** Keeps the string's steps as overrides, and solves every other token from its `baseColor`. */
export function readAutoTheme(text: string, delimiter: string): Theme {
  const [head, ...groups] = text.split(delimiter + delimiter);
  const fields = readPairs(head, delimiter, (key) => FIELDS.includes(key));
  const color = fields.get("baseColor");
  if (color === undefined || !groups.length) malformed(head.slice(-40), delimiter);
  const version = fields.get("version") ?? "1";
  if (!/^v?[01](\.\d+)*$/i.test(version)) {
    fail(
      "unsupported",
      "version",
      `hueproof reads auto-theme-js 1.x, and this string is from ${show(version)}.`,
    );
  }
  const formats = choice("hex", "rgb", "hsl", "oklch", "oklab");
  const format = validate(formats, fields.get("colorType") ?? "hex", "colorType", readRgb) as Format;
  readRgb(color, "baseColor");

  const tokens: Record<string, string> = {};
  const missing = new Set(ROLES);
  for (const group of groups) {
    const [, role, steps] = /^(\w+):\{(.*)\}$/.exec(group) ?? malformed(group, delimiter);
    if (!missing.delete(role)) malformed(group, delimiter);
    for (const [step, value] of readPairs(steps, delimiter, (key) => /^[1-9]\d\d?$/.test(key))) {
      readRgb(value, `${role}.${step}`);
      tokens[`${role}-${step}`] = value;
    }
  }
  const theme: Theme = createTheme({ color, format, tokens });
  // The format has no end mark, so a string that is cut between two roles still reads as a whole one.
  for (const token of missing) {
    const message = `The auto-theme-js string has no ${token} steps, so they are solved from baseColor.`;
    theme.notes.push({ token, mode: "light", message });
  }
  return theme;
}
