// Bootstrap 5, whose colors an app sets in Sass or over its variables.
import { shownPath } from "@hueproof/project";
import { isAtLeast } from "../detect";
import type { Look, Reading } from "../look";
import { colorIn } from "../values";
import { type Kit, lookWith } from "./kit";

const STOCK = "#0d6efd";

const ROLES = ["primary", "secondary", "success", "info", "warning", "danger"];

const SASS = /\.s[ac]ss$/;

const FROM_A_CDN = /\/bootstrap[@/]5[^"']*\/bootstrap(\.min)?\.css/;

/** The app's Sass variables, each with its first value and its file. */
function sassVariables({ sources }: Reading): Map<string, [value: string, file: string]> {
  const found = sources.styles
    .filter(([file]) => SASS.test(file))
    .flatMap(([file, text]) =>
      [...text.matchAll(/^[ \t]*(\$[\w-]+)\s*:\s*([^;!\n]*[^;!,\s])/gm)].map(
        ([, name, value]): [string, [string, string]] => [name, [value, file]],
      ),
    );
  return new Map(found.reverse());
}

function read(reading: Reading): Look {
  const sass = sassVariables(reading);
  const inSass = (name: string, depth = 0): string | undefined => {
    const [value] = sass.get(name) ?? [];
    return value?.startsWith("$") && depth < sass.size ? inSass(value, depth + 1) : value;
  };
  const isOwn = (name: string): boolean =>
    reading.variables.some(({ node, sheet }) => node.prop === name && !sheet.isInstalled);
  const colorOf = (name: string): number | undefined =>
    isOwn(`--bs-${name}`) ? reading.values.color(`--bs-${name}`, "light") : colorIn(inSass(`$${name}`));
  const colors = {
    surface: colorOf("body-bg"),
    ...Object.fromEntries(ROLES.map((role) => [role, colorOf(role)])),
  };
  const [, file] = sass.get("$primary") ?? [];
  if (isOwn("--bs-primary")) return lookWith(colors, "--bs-primary");
  // A value that Sass computes is not known here, and is not the stock one.
  if (file) return lookWith(colors, `$primary in ${shownPath(file)}`);
  return lookWith({ ...colors, primary: colorIn(inSass("$blue") ?? STOCK) }, "Bootstrap's own primary");
}

/** The lines of Sass that paint with `$primary`. One that only sets a variable of Bootstrap's is outranked by the preset. */
const fixedLines = (file: string, text: string): number[] =>
  SASS.test(file)
    ? text
        .split(/\r\n?|\n/)
        .flatMap((line, i) => (/^\s*(?!\$|\/\/)\S.*\$primary(?![\w-])/.test(line) ? i + 1 : []))
    : [];

export const bootstrap: Kit = {
  preset: "bootstrap",
  title: "Bootstrap",
  isUsed: ({ app, sources }) => isAtLeast(app.packages.bootstrap, 5) || sources.having(FROM_A_CDN).length > 0,
  read,
  fixedLines,
  hasNoHarmony: true,
  paintsPage: true,
};
