// How much of an app follows `color` once the plan is carried out, and what does not.
import { createTheme, HueproofError, type Theme, withColor } from "@hueproof/core";
import { fromLch, type Rgb, toHex, toLch, wrapRaw } from "@hueproof/core/color";
import { emittedName, variableName } from "@hueproof/core/emit";
import { realPath, shownPath } from "@hueproof/project";
import { familyOf, isColorful, isStatus } from "./brand";
import { linesWithColor } from "./literals";
import { valuesOf } from "./look";
import { fillsOf, isShadeOf } from "./shades";
import { parseSheet, variablesIn } from "./sheets";
import type { Survey } from "./survey";
import type { Values } from "./values";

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

/** How far round the hue circle, in degrees, each brand that is tried lies from the app's. */
const TURNS = [180, 120, 240];

/** The theme under a brand unlike the app's, or why the config takes none. */
function rebranded({ config }: Theme, brand: Rgb): Theme | string {
  let fault = "";
  for (const turn of TURNS) {
    const color = toHex(fromLch(0.5, 0.12, toLch(brand).h + turn));
    try {
      return createTheme(withColor(config, color));
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      fault ||= `with color: "${color}", ${error.message}`;
    }
  }
  return fault;
}

/** Gives nothing for an app that had no brand, and the fault if the config takes no other. */
export function measureReach(survey: Survey, theme: Theme): Reach | string | undefined {
  const { look, uses, sources, drafts, kit } = survey;
  const fills = fillsOf(look.colors);
  if (!fills.length) return undefined;
  const other = rebranded(theme, fills[0]);
  if (typeof other === "string") return other;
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

  const edited = new Map(drafts.edits.map(({ file, text }) => [realPath(file), text]));
  for (const [file, text] of [...sources.texts, ...sources.styles, ...sources.drawings]) {
    if (file === look.paletteFile) continue;
    const now = edited.get(file) ?? text;
    const lines = [
      ...linesWithColor(now, (color) => isColorful(color) && isShadeOf(fills, color)),
      ...(kit?.fixedLines?.(file, now) ?? []),
    ];
    if (lines.length)
      reach.literals.set(
        shownPath(file),
        [...new Set(lines)].sort((a, b) => a - b),
      );
  }
  return reach;
}
