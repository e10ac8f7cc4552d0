import { getHeapStatistics } from "node:v8";
import type { Theme } from "@hueproof/core";
import { themesOf } from "@hueproof/core/emit";
import { fail } from "@hueproof/core/error";

/** The heap that an output takes for each token, in bytes. Any legal config fits the other outputs in 512 MB. */
const BYTES: Record<string, number> = { "--as dtcg": 1800, "--as svg": 2500, "--preview": 3500 };

/** Refuses outputs that would not fit in the heap, as running out ends Node with no word of the cause. */
export function checkMemory(theme: Theme, flags: string[]): void {
  const tokens = themesOf(theme).reduce((sum, [, { light }]) => sum + Object.keys(light).length, 0);
  const heavy = flags.filter((flag) => flag in BYTES);
  const needed = heavy.reduce((sum, flag) => sum + BYTES[flag] * tokens, 0);
  if (needed <= getHeapStatistics().heap_size_limit) return;
  const megabytes = Math.ceil(needed / 2 ** 28) * 256;
  fail(
    "limit",
    heavy.join(" and "),
    `${tokens.toLocaleString("en")} tokens would not fit in memory. Use fewer themes, or set NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  );
}
