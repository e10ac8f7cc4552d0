// The project's Tailwind theme: the installed palette, then hueproof's keys, then the user's `@theme`.
import { readFileSync } from "node:fs";
import type { Theme } from "@hueproof/core";
import { themeKeys } from "@hueproof/core/emit";
import { specificityOf } from "./selector";
import type { Sheet } from "./sheet";

export interface Tailwind {
  /** Whether class names are Tailwind's at all. `bg-primary text-white` is also Bootstrap. */
  isUsed: boolean;
  hasPreflight: boolean;
  isImportant: boolean;
  prefix: string;
  /** What a class is given for each key, such as `--color-red-500`. */
  keys: Map<string, string>;
  /** The variables that Tailwind declares on the root. */
  variables: Map<string, string>;
  /** Those of them that come from the user's `@theme`, and so beat hueproof's. */
  overrides: Set<string>;
  /** From the narrowest. */
  breakpoints: string[];
  /** Set if the user has defined `dark:` anew. */
  ownDark?: { specificity: number };
}

/** The file is a plain list of variables, so it needs no CSS parser. */
function readPalette(file: string | undefined): [string, string][] {
  const css = file ? readFileSync(file, "utf8") : "--color-black: #000; --color-white: #fff;";
  return [...css.matchAll(/(--(?:color|text|font-weight|breakpoint)-[\w-]+):\s*([^;]+);/g)].map(
    ([, key, value]) => [key, value],
  );
}

export function lengthOf(value: string | undefined, rem: number, em?: number): number | undefined {
  const [, number, unit] = /^([\d.]+)(px|pt|rem|em|%)$/.exec(value ?? "") ?? [];
  const scale = { px: 1, pt: 4 / 3, rem, em, "%": em && em / 100 }[unit];
  return scale ? Number(number) * scale : undefined;
}

export function describeTailwind(
  theme: Theme,
  sheets: Sheet[],
  palette: string | undefined,
  isUsed: boolean,
): Tailwind {
  const statements = sheets.flatMap((sheet) => sheet.statements);
  const imports = statements.filter((statement) => /^import\s+["']tailwindcss\b/.test(statement)).join("\n");
  const dark = statements.find((statement) => /^(custom-)?variant\s+dark\b/.test(statement));
  const darkSelector = /&[^{;]*/.exec(dark ?? "")?.[0] ?? "";
  const prefix = /\bprefix\((\w+)\)/.exec(imports)?.[1] ?? "";
  const tailwind: Tailwind = {
    isUsed,
    hasPreflight: isUsed && (!imports || /tailwindcss(\/(preflight|index)(\.css)?)?["']/.test(imports)),
    isImportant: /\simportant\b/.test(imports),
    prefix,
    keys: new Map(),
    variables: new Map(),
    overrides: new Set(),
    breakpoints: [],
    ...(dark && { ownDark: { specificity: specificityOf(darkSelector) } }),
  };
  const { keys, variables, overrides } = tailwind;
  const variableOf = (key: string): string => (prefix ? `--${prefix}${key.slice(1)}` : key);
  const define = (key: string, value: string, isInline: boolean): void => {
    keys.set(key, isInline || !key.includes("color-") ? value : `var(${variableOf(key)})`);
    if (!value.includes(`var(${variableOf(key)})`)) variables.set(variableOf(key), value);
  };

  // A JavaScript config can replace any of the palette, and is not run.
  const hasConfig = statements.some((statement) => statement.startsWith("config "));
  for (const [key, value] of readPalette(palette))
    if (!hasConfig || !/^--color-.*\d$/.test(key)) define(key, value, false);
  for (const { namespace, name, value } of themeKeys(theme)) define(`--${namespace}-${name}`, value, true);

  const setBy = new Map<string, [Sheet, string]>();
  for (const sheet of sheets) {
    for (const { within, properties } of sheet.rules) {
      const head = within.at(-1) ?? "";
      for (const { name, value } of /^theme\b/.test(head) ? properties : []) {
        if (value === "initial") {
          const matches = (key: string): boolean =>
            name.endsWith("*") ? key.startsWith(name.slice(0, -1)) : key === name;
          for (const key of [...keys.keys()]) if (matches(key) && !setBy.has(key)) keys.delete(key);
          continue;
        }
        // Which of two stylesheets a page uses is not known.
        const [owner = sheet, earlier] = setBy.get(name) ?? [];
        define(name, owner === sheet || earlier === value ? value : "unknown", /\binline\b/.test(head));
        if (variables.has(variableOf(name)) && !value.includes(`var(${name})`))
          overrides.add(variableOf(name));
        setBy.set(name, [owner, value]);
      }
    }
  }
  tailwind.breakpoints = [...keys]
    .filter(([key]) => key.startsWith("--breakpoint-"))
    .sort(([, a], [, b]) => (lengthOf(a, 16, 16) ?? 0) - (lengthOf(b, 16, 16) ?? 0))
    .map(([key]) => key.slice("--breakpoint-".length));
  return tailwind;
}
