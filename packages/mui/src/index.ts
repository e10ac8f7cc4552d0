import type { Theme } from "@hueproof/core";
import { variableName, wrapRaw } from "@hueproof/core/emit";
import { fail, show } from "@hueproof/core/error";
import { COLORS } from "./colors";
import { components } from "./components";
import { colorScheme } from "./palette";

/** Options for MUI's `createTheme`. They are plain data, so a server can pass them to a client component. */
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
export function muiTheme(theme: Theme): MuiThemeOptions {
  checkSolved(theme);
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
  };
}
