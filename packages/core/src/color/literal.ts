import { fail, show } from "../error";
import { fromChannels, type Rgb, WHITE, withAlpha } from "./rgb";

const LONGEST = 256;
const HEX = /^(?:#|0x)?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/** Android and Flutter write 0xAARRGGBB. Where only the last byte is opaque, it is the alpha, as in CSS. */
const ALPHA_FIRST = /^0x(?=ff|(?!.*ff$))(..)(.{6})$/;

export const notAColor = (input: unknown, path: string, why: string): never =>
  fail("invalid-color", path, `${show(input)} is not a color. ${why}`);

/** Drops what comes along when a color is copied out of a stylesheet. */
export const tidy = (text: string): string => text.trim().replace(/\s*;$/, "").toLowerCase();

/** Reads hex, a number or a tuple. Other text and objects give `undefined`: they take a CSS parser. */
export function readLiteral(input: unknown, path: string): Rgb | undefined {
  if (typeof input === "string") {
    if (input.length > LONGEST) fail("limit", path, `a color has at most ${LONGEST} characters.`);
    const text = tidy(input).replace(ALPHA_FIRST, "#$2$1");
    const digits = HEX.exec(text)?.[1];
    if (!digits) {
      return /^(#|\d\w*$|$)/.test(text)
        ? notAColor(input, path, "Hex has 3, 4, 6 or 8 digits, 0–9 and a–f.")
        : undefined;
    }
    const full = digits.length < 6 ? digits.replace(/./g, "$&$&") : digits;
    return withAlpha(parseInt(full.slice(0, 6), 16), parseInt(full.slice(6) || "ff", 16) / 255);
  }
  if (Array.isArray(input)) {
    const valid = input.length === 3 && input.every((v) => typeof v === "number" && v >= 0 && v <= 255);
    return valid ? fromChannels(input) : notAColor(input, path, "[r, g, b] is three numbers from 0 to 255.");
  }
  if (input && typeof input === "object") return undefined;
  if (typeof input === "number" && input === (input & WHITE)) return input;
  return notAColor(input, path, 'Write one such as "#635bff" or 0x635bff.');
}
