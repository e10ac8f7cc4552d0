// Nuxt UI 4, whose colors are palettes that `app.config.ts` or its Vite plugin names.
import { type Rgb, toHex, WHITE } from "@hueproof/core/color";
import { shownPath } from "@hueproof/project";
import { type Look, MODES, type Reading } from "../look";
import { atRules, requestOf } from "../sheets";
import { type Kit, lookWith } from "./kit";

const STYLESHEET = /^@nuxt\/ui(-pro)?$/;

/** Each role's palette, where the app names none. */
const STOCK = {
  primary: "green",
  secondary: "blue",
  success: "green",
  info: "blue",
  warning: "yellow",
  error: "red",
};

/**
 * The steps of its gray palette that Nuxt UI paints in light and in dark mode, by the preset's token. 0 is white.
 * Its muted and dimmed text fail on its own backgrounds, and are left to the theme.
 */
const GRAYS = {
  surface: [0, 900],
  "surface-muted": [50, 800],
  "surface-elevated": [100, 800],
  "surface-accented": [200, 700],
  border: [200, 800],
  "border-accented": [300, 700],
  foreground: [900, 0],
  "foreground-body": [700, 200],
  "foreground-toned": [600, 300],
};

function read({ sources, values }: Reading): Look {
  const [file, text = ""] =
    sources.texts.find(
      ([name, text]) => /[\\/](app|vite)\.config\.\w+$/.test(name) && /\bcolors\s*:/.test(text),
    ) ?? [];
  const [, listed = ""] = /\bcolors\s*:\s*\{([^}]*)/.exec(text) ?? [];
  const paletteOf = (role: string): string | undefined =>
    new RegExp(`\\b${role}\\s*:\\s*["']([\\w-]+)`).exec(listed)?.[1];
  const stepOf = (palette: string, step: number): Rgb | undefined =>
    step ? values.color(`--color-${palette}-${step}`, "light") : WHITE;
  const [brand, gray = "slate"] = [paletteOf("primary"), paletteOf("neutral")];
  const middle = stepOf(gray, 500);
  const look = lookWith({}, "", {
    darkMode: "class",
    settings: middle === undefined ? {} : { colors: { neutral: toHex(middle) } },
  });
  const take = (token: string, palette: string, steps: number[]): void => {
    for (const [i, mode] of MODES.entries()) {
      const color = stepOf(palette, steps[i]);
      if (color !== undefined) look.colors[mode].set(token, color);
    }
  };
  // It paints a role's step 500 on a light page, and 400 on a dark one.
  for (const [role, stock] of Object.entries(STOCK)) take(role, paletteOf(role) ?? stock, [500, 400]);
  for (const [token, steps] of Object.entries(GRAYS)) take(token, gray, steps);
  const origin = brand && file ? `the palette ${brand} in ${shownPath(file)}` : "Nuxt UI's own primary";
  return { ...look, origin: look.colors.light.has("primary") ? origin : undefined };
}

export const nuxtUi: Kit = {
  preset: "nuxt-ui",
  title: "Nuxt UI",
  isUsed: ({ sheets }) =>
    sheets.some((sheet) => atRules(sheet, "import").some((rule) => STYLESHEET.test(requestOf(rule)))),
  read,
  stylesheet: STYLESHEET,
};
