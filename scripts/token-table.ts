// Writes the table in docs/tokens.md from the contract: `pnpm docs:tokens`.
import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { type Kind, PROMISES, STATE_RATIO } from "../packages/core/src/solver/promises";
import { PAGE_TOKENS, ROLE_TOKENS } from "../packages/core/src/theme/contract";

const PAGE_USES: Record<keyof typeof PAGE_TOKENS, string> = {
  surface: "The page",
  "surface-raised": "A card",
  "surface-sunken": "A well",
  foreground: "Body text",
  "foreground-muted": "Softer text",
  "foreground-subtle": "Placeholders and captions",
  border: "Hairlines",
  "border-strong": "The edges of inputs",
  ring: "Focus",
};

const ROLE_USES: Record<keyof typeof ROLE_TOKENS, string> = {
  DEFAULT: "A solid fill",
  hover: "The fill, hovered",
  active: "The fill, pressed",
  foreground: "The label on the fill",
  soft: "A tinted background",
  "soft-hover": "The tint, hovered",
  text: "Links, icons, text on a tint",
  border: "An outline in the role's color",
};

const BACKGROUNDS = {
  quiet: "every quiet background",
  states: "the fill and its states",
  surface: "`surface`",
};

function promiseOf(kind: Kind): string {
  const promise = PROMISES[kind];
  if (kind === "quiet") return "It is a quiet background";
  if (kind === "state") return `${STATE_RATIO}:1 from the state before`;
  if (!promise) return "None";
  const level = typeof promise.level === "number" ? `${promise.level}:1` : `\`contrast.${promise.level}\``;
  return `${level} on ${BACKGROUNDS[promise.on]}${promise.mode ? `, in ${promise.mode} mode` : ""}`;
}

const rows = <Name extends string>(
  kinds: Record<Name, Kind>,
  uses: Record<Name, string>,
  show: (name: Name) => string,
): string[] =>
  (Object.keys(kinds) as Name[]).map(
    (name) => `| \`${show(name)}\` | ${uses[name]} | ${promiseOf(kinds[name])} |`,
  );

export const PAGE = new URL("../docs/tokens.md", import.meta.url);

export function withTable(page: string): string {
  const table = [
    "| Token | Use | Promise |",
    "|---|---|---|",
    ...rows(PAGE_TOKENS, PAGE_USES, (name) => name),
    ...rows(ROLE_TOKENS, ROLE_USES, (name) => (name === "DEFAULT" ? "R" : `R-${name}`)),
  ];
  return page.replace(/^\| Token +\| Use .*\n(\|.*\n)*/m, `${table.join("\n")}\n`);
}

if (argv[1] === import.meta.filename) writeFileSync(PAGE, withTable(readFileSync(PAGE, "utf8")));
