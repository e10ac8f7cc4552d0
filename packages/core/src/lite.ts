import { notAColor, readLiteral } from "./color/literal";
import type { ColorInput } from "./color/types";
import { CONFIG, CSS, choice, configSpec, either, type Spec } from "./config/spec";
import type { Branded, Config, Preset } from "./config/types";
import { validate } from "./config/validate";
import { browserParts } from "./emit/browser-parts";
import { always, type CssOptions, pageRules, scopedRules } from "./emit/rules";
import { print } from "./emit/sheet";
import { addCharts, chartsSpec } from "./recipes/charts";
import { buildTheme } from "./theme/create";
import type { Engine } from "./theme/engine";
import type { TokenName } from "./theme/names";
import type { Theme } from "./theme/types";

export type { Config, Preset } from "./config/types";
export { withColor } from "./config/with-color";
export { HueproofError } from "./error";
export type { CssOptions, Theme, TokenName };

const REFUSED: Spec = { type: "refused" };

const engine: Engine = {
  spec: configSpec(
    {
      format: either(choice("hex"), REFUSED),
      scales: REFUSED,
      scaleMultiplier: REFUSED,
      gamut: REFUSED,
      adaptFor: REFUSED,
      palettes: REFUSED,
      selector: REFUSED,
      aliases: REFUSED,
      rgbTwins: REFUSED,
      modeAttribute: REFUSED,
      charts: chartsSpec(),
      check: either(CSS, CONFIG),
    },
    REFUSED,
    REFUSED,
  ),
  addScales: addCharts,
  read: (input, path) =>
    readLiteral(input, path) ?? notAColor(input, path, "hueproof/lite reads hex, numbers and [r, g, b]."),
};

/** The full entry's `createTheme`, for colors written as hex, numbers or `[r, g, b]`. */
export function createTheme(color: ColorInput): Theme<TokenName>;
export function createTheme<const C extends Preset>(config: C & Branded<C>): Theme<TokenName<C>>;
export function createTheme(input: Config | ColorInput): Theme;
export function createTheme(input: Config | ColorInput): Theme {
  return buildTheme(engine, input);
}

/** The full entry's `toCss`, for the themes that this entry can make. */
export function toCss(theme: Theme, { selector }: CssOptions = {}): string {
  const { output } = theme;
  if (output.selector || output.aliases || output.palettes) validate(REFUSED, theme, "theme", engine.read);
  return print(
    selector === undefined
      ? pageRules(theme, always, browserParts(output))
      : scopedRules(theme, always, selector),
  );
}
