// How much of an app follows `color` once the plan is carried out, and what does not.
import { createTheme, type Theme, withColor } from "@hueproof/core";
import { fromLch, toHex, toLch, wrapRaw } from "@hueproof/core/color";
import { emittedName, variableName } from "@hueproof/core/emit";
import { readText, shownPath } from "@hueproof/project";
import { familyOf, isColorful, isStatus } from "./brand";
import { fillsOf } from "./fit";
import { attempt } from "./fitting";
import { valuesOf } from "./look";
import { isShadeOf } from "./shades";
import { parseSheet, variablesIn } from "./sheets";
import { sourcesIn } from "./sources";
import type { Survey } from "./survey";
import { LITERAL } from "./uses";
import { colorIn, type Values } from "./values";

export interface Reach {
  /** The classes and declarations that change with `color`. */
  following: number;
  /** Those in the brand's hue that do not, by their palette or variable. */
  left: Map<string, number>;
  /** The lines that spell out a color of the brand's hue, by file. */
  literals: Map<string, number[]>;
}

/** The app's variables as the edits leave them, beside a theme's. */
function valuesUnder({ apps, sheets, drafts, mainTheme }: Survey, { light, output }: Theme): Values {
  const tokens = Object.entries(light).map(
    ([token, value]) =>
      `${variableName(token, output)}: ${value}; --color-${emittedName(token, output)}: ${wrapRaw(value, output.format)};`,
  );
  const aliases = Object.entries(output.aliases ?? {}).map(([name, value]) => `--${name}: ${value};`);
  return valuesOf(
    apps[0],
    variablesIn(
      [
        parseSheet("theme.css", `@theme { ${tokens.join("")} }`),
        ...sheets.map((sheet) =>
          sheet.isInstalled ? sheet : parseSheet(sheet.file, drafts.read(sheet.file)),
        ),
        parseSheet("aliases.css", `:root { ${aliases.join("")} }`),
      ],
      mainTheme,
    ),
  );
}

export function measureReach(survey: Survey, theme: Theme): Reach | undefined {
  const { look, uses, sources, sheets, drafts, apps } = survey;
  const fills = fillsOf(look.colors);
  if (!fills.length) return undefined;
  const opposite = toHex(fromLch(0.5, 0.12, toLch(fills[0]).h + 180));
  const other = attempt((config) => createTheme(withColor(config, opposite)), { ...theme.config });
  if (!other) return undefined;
  const [now, then] = [theme, other].map((one) => valuesUnder(survey, one));
  const reach: Reach = { following: 0, left: new Map(), literals: new Map() };
  for (const use of uses) {
    const { variable, color } = use;
    const isBrand =
      color === fills[0]
        ? isColorful(color) || /primary|brand|ring/.test(variable)
        : isShadeOf(fills, color) && isColorful(color);
    if (!isBrand || isStatus(use)) continue;
    if (now.color(variable, "light") !== then.color(variable, "light")) reach.following++;
    else reach.left.set(familyOf(variable), (reach.left.get(familyOf(variable)) ?? 0) + 1);
  }

  const texts = [
    ...sources.texts.filter(([file]) => !/hueproof\.config\./.test(file)),
    ...sourcesIn(apps[0].root, /\.(svg|p?css|s[ac]ss|less)$/).map((file) => [
      file,
      sheets.some((sheet) => sheet.file === file) ? drafts.read(file) : readText(file),
    ]),
  ];
  for (const [file, text] of texts) {
    const wearsBrand = (literal: string): boolean => {
      const color = colorIn(literal);
      return color !== undefined && isColorful(color) && isShadeOf(fills, color);
    };
    const lines = text
      .split(/\r\n?|\n/)
      .flatMap((line, i) => (line.match(LITERAL)?.some(wearsBrand) ? i + 1 : []));
    if (lines.length) reach.literals.set(shownPath(file), lines);
  }
  return reach;
}
