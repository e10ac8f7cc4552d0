import { wrapRaw } from "../color/notation";
import type { ModeName } from "../config/types";
import { fail } from "../error";
import type { Theme } from "../theme/types";
import { GENERATED, keyOf, modesOf } from "./listing";
import { variableName } from "./names";

type Entry = [key: string, value: string | Entry[]];

function printMap(entries: Entry[], indent = ""): string {
  const lines = entries.map(
    ([key, value]) =>
      `${indent}  "${key}": ${typeof value === "string" ? value : printMap(value, `${indent}  `)},\n`,
  );
  return entries.length ? `(\n${lines.join("")}${indent})` : "()";
}

/** Always a whole color: Sass would read a raw value as a list, and its alpha as a division. */
const colorOf = (theme: Theme, mode: ModeName, token: string): string =>
  wrapRaw(theme[mode][token], theme.output.format);

/** An identifier cannot start with a digit, or be a lone hyphen, unless that is escaped. */
const identifier = (name: string): string =>
  name.replace(/^-?\d|^-$/, (start) => start.replace(/.$/, escaped));
const escaped = (character: string): string => `\\${character.charCodeAt(0).toString(16).padStart(6, "0")} `;

/** The theme's colors for Sass: a variable for each token in each mode, and maps of modes and named themes. */
export function toScss(theme: Theme): string {
  const declared = new Map<string, string>();
  let scss = `// ${GENERATED}\n`;

  function declare(name: string, value: string, meaning: string): string {
    // To Sass, - and _ are the same character.
    const folded = name.replaceAll("_", "-");
    if (declared.has(folded)) {
      const clash = `${declared.get(folded)} and ${meaning} would both be $${folded} in Sass.`;
      fail("invalid-name", "", `${clash} Rename one, or set a prefix.`);
    }
    declared.set(folded, meaning);
    scss += `$${identifier(name)}: ${value} !default;\n`;
    return `$${identifier(name)}`;
  }

  const { output } = theme;
  for (const mode of modesOf(theme)) {
    scss += "\n";
    const start = mode === "dark" ? `dark${output.separator}` : "";
    const entries = Object.keys(theme[mode]).map((token): Entry => {
      const name = start + variableName(token, output).slice(2);
      return [keyOf(token, output), declare(name, colorOf(theme, mode, token), `${mode}.${token}`)];
    });
    scss += "\n";
    declare(`hueproof-${mode}`, printMap(entries), `the ${mode} map`);
  }

  const themes = Object.entries(theme.themes).map(
    ([name, named]): Entry => [
      name,
      modesOf(named).map((mode) => [
        mode,
        Object.keys(named[mode]).map((token) => [keyOf(token, named.output), colorOf(named, mode, token)]),
      ]),
    ],
  );
  scss += "\n";
  declare("hueproof-themes", printMap(themes), "the map of themes");
  return scss;
}
