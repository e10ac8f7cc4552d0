// Writes the table in docs/tokens.md from the contract: `pnpm docs:tokens`.
import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { PAGE_USES, ROLE_USES } from "../packages/core/src/emit/descriptions";
import { HOVER_GAP } from "../packages/core/src/recipes/layers";
import { PROMISES, STATE_RATIO } from "../packages/core/src/solver/promises";
import type { Kind } from "../packages/core/src/solver/types";
import { PAGE_TOKENS, PRODUCT_TOKENS, ROLE_TOKENS } from "../packages/core/src/theme/contract";

/** What is promised of these beyond their kind. */
const MORE: Record<string, string> = {
  "surface-overlay": ", lighter than `surface-raised` in dark mode",
  "surface-hover": `, ${Math.floor(HOVER_GAP)} ΔE from the page, a card and a menu`,
};

const BACKGROUNDS = {
  quiet: "every quiet background",
  states: "the fill and its states",
  surface: "`surface`",
};

function promiseOf(kind: Kind | "gradient"): string {
  if (kind === "gradient") return "`primary-foreground` passes at every point";
  const promise = PROMISES[kind];
  if (kind === "quiet") return "It is a quiet background";
  if (kind === "state") return `${STATE_RATIO}:1 from the state before`;
  if (!promise) return "None";
  const level = typeof promise.level === "number" ? `${promise.level}:1` : `\`contrast.${promise.level}\``;
  return `${level} on ${BACKGROUNDS[promise.on]}${promise.mode ? `, in ${promise.mode} mode` : ""}`;
}

const rows = <Name extends string>(
  kinds: Record<Name, Kind | "gradient">,
  uses: Record<Name, string>,
  show: (name: Name) => string,
): string[] =>
  (Object.keys(kinds) as Name[]).map(
    (name) => `| \`${show(name)}\` | ${uses[name]} | ${promiseOf(kinds[name])}${MORE[name] ?? ""} |`,
  );

export const PAGE = new URL("../docs/tokens.md", import.meta.url);

export function withTable(page: string): string {
  const table = [
    "| Token | Use | Promise |",
    "|---|---|---|",
    ...rows({ ...PAGE_TOKENS, ...PRODUCT_TOKENS }, PAGE_USES, (name) => name),
    ...rows(ROLE_TOKENS, ROLE_USES, (name) => (name === "DEFAULT" ? "R" : `R-${name}`)),
  ];
  return page.replace(/^\| Token +\| Use .*\n(\|.*\n)*/m, `${table.join("\n")}\n`);
}

if (argv[1] === import.meta.filename) writeFileSync(PAGE, withTable(readFileSync(PAGE, "utf8")));
