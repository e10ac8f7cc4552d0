import type { Theme } from "@hueproof/core";
import { variableName, wrapRaw } from "@hueproof/core/emit";
import { fail, show } from "@hueproof/core/error";
import { COLORS, type Read } from "./colors";
import { components } from "./components";
import { recolorOptions } from "./own-options";
import { colorScheme } from "./palette";

/** Options for MUI's `createTheme`. */
export interface MuiThemeOptions {
  cssVariables: {
    nativeColor: true;
    disableCssColorScheme: true;
    colorSchemeSelector: string;
    rootSelector: string;
  };
  colorSchemes: { light: object; dark?: object };
  focusVisible: { outlineColor: string };
  components: object;
  unstable_sxConfig: { color: { themeKey: string; transform(value: unknown, given: unknown): string } };
}

/** Apps write `sx={{ color: "primary.main" }}` for text in the brand's color, which a light fill cannot be. */
function textColors(read: Read): MuiThemeOptions["unstable_sxConfig"] {
  const texts = new Map<unknown, string>(
    COLORS.flatMap(([color, role]) =>
      ["main", "dark"].map((shade) => [`${color}.${shade}`, read(`${role}-text`)] as const),
    ),
  );
  // As in MUI, "grey" is the CSS color and not the palette of that name.
  const transform = (value: unknown, given: unknown): string =>
    texts.get(given) ?? ((given === "grey" ? given : value) as string);
  return { color: { themeKey: "palette", transform } };
}

function checkSolved(theme: Theme): void {
  if (!theme?.light || !theme.output) {
    fail(
      "invalid-value",
      "theme",
      `${show(theme)} is not a theme. Take one from virtual:hueproof, or from hueproof's createTheme.`,
    );
  }
  if (theme.output.modeAttribute && COLORS.every(([, role]) => `${role}-light` in theme.light)) return;
  fail("invalid-value", "theme", 'it was solved without the mui preset. Add presets: ["mui"] to its config.');
}

/**
 * Gives MUI the theme: `createTheme(muiTheme(theme))`. The options refer to the theme's variables and hold no color,
 * so they serve every mode and tenant. The page must import `hueproof/theme.css`.
 * @throws {HueproofError} for a theme that was solved without the `mui` preset.
 */
export function muiTheme(theme: Theme): MuiThemeOptions;
/**
 * Recolors the options of an app's own MUI theme: `createTheme(muiTheme(theme, options))`. `primary`, and each role
 * that the config lists in `colors`, take the theme's values, with which `alpha()` and charts can compute.
 * @throws {HueproofError} for a theme that was solved without the `mui` preset, or whose `format` MUI cannot read.
 */
export function muiTheme<const Options extends object>(theme: Theme, options: Options): Options;
export function muiTheme(theme: Theme, options?: object): object {
  checkSolved(theme);
  return options ? recolorOptions(theme, options) : withVariables(theme);
}

function withVariables(theme: Theme): MuiThemeOptions {
  const { output } = theme;
  const read = (token: string): string => wrapRaw(`var(${variableName(token, output)})`, output.format);
  return {
    cssVariables: {
      nativeColor: true,
      // The theme's stylesheet sets `color-scheme`.
      disableCssColorScheme: true,
      colorSchemeSelector: output.darkMode === "media" ? "media" : (output.modeAttribute as string),
      // MUI's variables read ours, so they are declared again wherever a mode or a theme starts.
      rootSelector: `${output.selector ?? ":root"}, .light, .dark, [data-theme], [data-hueproof]`,
    },
    colorSchemes: { light: colorScheme(read), ...(output.darkMode && { dark: colorScheme(read) }) },
    focusVisible: { outlineColor: `var(--hp-focus, ${read("ring")})` },
    components: components(read),
    unstable_sxConfig: textColors(read),
  };
}
