// A role is many tokens in two modes, and a variable in the user's `@theme` or `:root` replaces just one of them.
import { relative } from "node:path";
import type { Theme } from "@hueproof/core";
import { emittedName, variableName } from "@hueproof/core/emit";
import { findUnservedKits } from "./kits";
import { isUnsaid } from "./once";
import type { Project } from "./project";
import { readStylesheets, TOOL_IMPORT } from "./stylesheets";
import { readText } from "./text";

/** The warning for a variable of the user's, if it clashes with a role and has not been warned of. */
export function describeClash(
  { output }: Theme,
  variable: string,
  value: string,
  place = "@theme",
): string | undefined {
  const nameOf = (role: string): string =>
    place === "@theme" ? `--color-${emittedName(role, output)}` : variableName(role, output);
  const role = output.roles.find((role) => nameOf(role) === variable);
  // shadcn/ui's stylesheet maps the name to the theme's own variable.
  if (!role || value === "initial" || value.includes(`var(${variableName(role, output)})`)) return undefined;
  // A kit maps it to a variable of its own, which its preset sets.
  if (Object.keys(output.aliases ?? {}).some((alias) => value === `var(--${alias})`)) return undefined;
  if (!isUnsaid("clash", variable, value)) return undefined;
  const [name, color] = [emittedName(role, output), value.includes("var(") ? "…" : JSON.stringify(value)];
  const setting = role === "primary" ? `color: ${color}` : `colors: { ${role}: ${color} }`;
  return `${variable} in ${place} clashes with hueproof's ${name}: it changes bg-${name}, but not text-${name}, the label or a nested .dark, and its contrast is not proved. Remove it, and set ${setting} in hueproof's config.`;
}

const uncommented = (css: string): string => css.replace(/("[^"\n]*"|'[^'\n]*')|\/\*[\s\S]*?\*\//g, "$1");

const THEME_BLOCK = /(@theme)\b[^{;]*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const ROOT_BLOCK = /(?:^|[{};,])\s*(:root|html)\s*(?:,[^{};]*)?\{([^{}]*)/g;

function clashesIn(theme: Theme, text: string, block: RegExp): string[] {
  return [...text.matchAll(block)].flatMap(([, place, body]) =>
    [...body.matchAll(/(--[\w-]+)\s*:([^;]+)/g)]
      // Whoever sets the text beside the fill has taken the role over on purpose.
      .filter(([, variable]) => place === "@theme" || !body.includes(`${variable}-text`))
      .flatMap(([, variable, value]) => describeClash(theme, variable, value.trim(), place) ?? []),
  );
}

/** The new warnings for a stylesheet, and for those that it imports. */
export function findClashes({ root, theme }: Project, file: string, source: string): string[] {
  if (!theme || !/@import|:root|html/.test(source)) return [];
  const read = (path: string): string => (path === file ? source : readText(path));
  const sheets = readStylesheets(file, { read, leaves: TOOL_IMPORT }).map((sheet) => [
    sheet.file,
    uncommented(sheet.text),
  ]);
  const isForTailwind = sheets.some(([, text]) => text.includes("hueproof/tailwind"));
  return sheets.flatMap(([path, text]) =>
    (isForTailwind ? [THEME_BLOCK, ROOT_BLOCK] : [ROOT_BLOCK])
      .flatMap((block) => clashesIn(theme, text, block))
      .concat(findUnservedKits(theme, text))
      .map((message) => `${relative(root, path)}: ${message}`),
  );
}
