// Limits on the shape of a data file, which keep a parser or a walk from running out of stack or time.
import { fail } from "@hueproof/core/error";

/** Sixteen levels of presets in a named theme come to about 40. */
export const DEEPEST = 64;

/** More than a file of the largest size can hold without aliases. */
export const MOST_VALUES = 1_000_000;

export const tooMany = (): never =>
  fail(
    "limit",
    "",
    `with its aliases written out, a config has at most ${MOST_VALUES.toLocaleString("en")} values.`,
  );

export const tooDeep = (): never => fail("limit", "", `a config nests at most ${DEEPEST} deep.`);
