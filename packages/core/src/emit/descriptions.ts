// What each token is for and what is promised of it, in words.
import type { ModeName } from "../config/types";
import { type AuditRow, audit } from "../theme/audit";
import { PAGE_TOKENS, type PRODUCT_TOKENS, ROLE_TOKENS } from "../theme/contract";
import type { Theme } from "../theme/types";
import { keyOf } from "./listing";

export const PAGE_USES: Record<keyof typeof PAGE_TOKENS | keyof typeof PRODUCT_TOKENS, string> = {
  surface: "The page",
  "surface-raised": "A card",
  "surface-sunken": "A well",
  foreground: "Body text",
  "foreground-muted": "Softer text",
  "foreground-subtle": "Placeholders and captions",
  border: "Hairlines",
  "border-strong": "The edges of inputs",
  ring: "Focus",
  "surface-overlay": "A menu, a popover, a dialog",
  "surface-hover": "A hovered row or item",
  scrim: "Behind a dialog; translucent",
  "primary-gradient": "The far end of a gradient from primary",
};

export const ROLE_USES: Record<keyof typeof ROLE_TOKENS, string> = {
  DEFAULT: "A solid fill",
  hover: "The fill, hovered",
  active: "The fill, pressed",
  foreground: "The label on the fill",
  soft: "A tinted background",
  "soft-hover": "The tint, hovered",
  text: "Links, icons, text on a tint",
  border: "An outline in the role's color",
};

/** A longer list of tokens is cut to this many and a count. */
const MOST_NAMED = 3;

function usesOf({ output }: Theme): Map<string, string> {
  const uses = new Map(Object.entries(PAGE_USES)).set("brand", "The brand color as it was given, for logos");
  for (const role of output.roles) {
    for (const [variant, use] of Object.entries(ROLE_USES))
      uses.set(variant === "DEFAULT" ? role : `${role}-${variant}`, use);
  }
  return uses;
}

function useByName(token: string): string | undefined {
  if (/^harmony-[a-d]$/.test(token)) return "A hue of the harmony, for gradients";
  if (/^chart-\d+$/.test(token)) return "A series in a chart";
  return /-(50|[1-9]00|950)$/.test(token) ? "A step of a ramp" : undefined;
}

const quietOf = (kinds: Record<string, string>): string[] =>
  Object.keys(kinds).filter((name) => kinds[name] === "quiet");

function listed(names: string[]): string {
  const shown = names.length > MOST_NAMED + 1 ? names.slice(0, MOST_NAMED) : names.slice(0, -1);
  const rest = names.length - shown.length;
  return `${shown.join(", ")}${shown.length ? " and " : ""}${rest > 1 ? `${rest} more` : names.at(-1)}`;
}

/** For each token on one side of some pairs, those on the other side, by the ratio that is promised. */
function partners(rows: AuditRow[], side: "foreground" | "background"): Map<string, Map<number, string[]>> {
  const found = new Map<string, Map<number, string[]>>();
  for (const row of rows) {
    const ratios = found.get(row[side]) ?? new Map<number, string[]>();
    const ratio = Math.floor(row.required * 100) / 100;
    const other = row[side === "foreground" ? "background" : "foreground"];
    const others = ratios.get(ratio) ?? [];
    if (!others.includes(other)) others.push(other);
    found.set(row[side], ratios.set(ratio, others));
  }
  return found;
}

/** Gives a token's use and its promise in a mode. The promise is read from the pairs that the theme keeps. */
export function describeTokens(theme: Theme): (token: string, mode: ModeName) => string {
  const uses = usesOf(theme);
  const kept = audit(theme).filter(({ pass }) => pass);
  const [light, dark] = ["light", "dark"].map((mode) => {
    const rows = kept.filter((row) => row.mode === mode);
    return { on: partners(rows, "foreground"), under: partners(rows, "background") };
  });
  const nameOf = (token: string): string =>
    Object.hasOwn(theme.light, token) ? keyOf(token, theme.output) : token;
  const quiet = [
    ...quietOf(PAGE_TOKENS),
    ...theme.output.roles.flatMap((role) => quietOf(ROLE_TOKENS).map((variant) => `${role}-${variant}`)),
  ];
  const inWords = (tokens: string[]): string =>
    quiet.every((token) => tokens.includes(token)) ? "every surface and tint" : listed(tokens.map(nameOf));
  return (token, mode) => {
    const promises = Object.entries({ light, dark }[mode]).flatMap(([side, found]) =>
      Array.from(
        found.get(token) ?? [],
        ([ratio, others]) => `At least ${ratio}:1 ${side} ${inWords(others)}`,
      ),
    );
    const sentences = [
      uses.get(token) ?? useByName(token) ?? [],
      promises.length ? promises : "No contrast is promised",
    ];
    return `${sentences.flat().join(". ")}.`;
  };
}
