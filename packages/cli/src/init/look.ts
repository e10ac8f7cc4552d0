// How an app looks today, in the theme's terms.
import { join } from "node:path";
import type { Rgb } from "@hueproof/core/color";
import { type ModeName, STEPS, TAILWIND_PALETTES, tailwindSteps } from "@hueproof/core/config";
import { readText } from "@hueproof/project";
import type { AppFiles } from "./app-files";
import type { App } from "./detect";
import type { Unread } from "./plugins";
import { installedFile, parseSheet, type Sheet, type Variable, variablesIn } from "./sheets";
import type { Use } from "./uses";
import { Values } from "./values";

export const MODES = ["light", "dark"] as const;

/** Colors by token. An app with no dark colors of its own has none for that mode. */
export type Colors = Record<ModeName, Map<string, Rgb>>;

export interface NamedLook {
  colors: Colors;
  /** Whether it is the app's light or dark theme, under a name that is no mode's. */
  isMain: boolean;
  /** Its own declarations. */
  variables: Variable[];
}

/** What `init` has read of an app. */
export interface Reading {
  app: App;
  /** In cascade order, with those of its packages but for Tailwind's. */
  sheets: Sheet[];
  /** The stylesheets that only some pages load, or that the app swaps in. Their variables have the scope `other`. */
  alternates: Sheet[];
  /** Those of `sheets` that are in another package of the workspace than the theme's import will be. */
  shared: Sheet[];
  /** Those of all three lists that some page may have without the theme. */
  apart: Sheet[];
  unread: Unread[];
  /** The `data-theme` that the page starts with, where the app's colors are only under such names. */
  mainTheme?: string;
  variables: Variable[];
  values: Values;
  sources: AppFiles;
  uses: Use[];
}

export interface Look {
  colors: Colors;
  /** The token that is the page's background. */
  page: string;
  /** Where the brand color was found. */
  origin?: string;
  /** The variable that holds the brand, where that stays the app's own and the theme does not replace it. */
  variable?: string;
  /** The script whose colors the theme outranks, though they stay written there. */
  paletteFile?: string;
  /** Without an origin, the colors that might be the brand. */
  rivals?: string[];
  /** The config's keys that keep the app's variables spelled, and its shapes drawn, as they are. */
  settings: Record<string, unknown>;
  /** How the app switches mode, if it does. */
  darkMode?: "auto" | "class" | "media";
  /** Whether its `dark:` classes follow the system while its variables have no dark values, so that the theme must have none. */
  hasOnlyDarkClasses?: boolean;
  /** The app's other themes that must become named ones. */
  themes: Record<string, NamedLook>;
  /** The declarations that a theme with these colors replaces, if it declares them too. */
  replaced: Variable[];
  /** What the user must do for the app to stay as it is. */
  advice?: string;
}

/** The colors of the app's Tailwind or, before that is installed, those that Tailwind has today. */
function tailwindColors({ stylesheet, root, hasTailwind }: App): Variable[] {
  const file = installedFile(stylesheet ?? join(root, "package.json"), "tailwindcss/theme.css");
  if (!file && !hasTailwind) return [];
  const text = file ? readText(file) : `@theme { ${stockDeclarations()} }`;
  return variablesIn([parseSheet(file ?? "theme.css", text)]).filter(({ node }) =>
    node.prop.startsWith("--color-"),
  );
}

const stockDeclarations = (): string =>
  Object.keys(TAILWIND_PALETTES)
    .flatMap((name) => tailwindSteps(name).map((color, i) => `--color-${name}-${STEPS[i]}: ${color};`))
    .join("");

/** The values of an app's variables, over those of its Tailwind. */
export const valuesOf = (app: App, variables: Variable[]): Values =>
  new Values([...tailwindColors(app), ...variables]);

export const hasDarkValues = (variables: Variable[]): boolean =>
  variables.some(({ scope, node }) => scope === "dark" || node.value.includes("light-dark("));

/** The colors of tokens, each read from the first of its variables that gives one. */
export function readColors(values: Values, names: Record<string, string[]>, hasDark: boolean): Colors {
  const colors: Colors = { light: new Map(), dark: new Map() };
  for (const [token, variables] of Object.entries(names)) {
    const variable = variables.find((name) => values.color(name, "light") !== undefined);
    const read = variable ? MODES.slice(0, hasDark ? 2 : 1).map((mode) => values.color(variable, mode)) : [];
    if (read.includes(undefined)) continue;
    for (const [index, color] of read.entries()) colors[MODES[index]].set(token, color as Rgb);
  }
  return colors;
}

/** Of the variables that are named for these tokens, the ones that can go. */
export function replacedBy(
  tokens: string[],
  wrapper: string | undefined,
  values: Values,
  variables: Variable[],
): Variable[] {
  const rescoped = variables.filter(({ scope }) => scope === "other").map(({ node }) => `var(${node.prop})`);
  // One that is spelled unlike the rest is used unlike them, and one that follows a scope's variable must go on doing so.
  const names = tokens
    .filter((token) => !values.has(`--${token}`) || values.wrapperOf(`--${token}`) === wrapper)
    .flatMap((token) => [`--${token}`, `--color-${token}`]);
  return variables.filter(
    ({ node, level, sheet }) =>
      !sheet.isInstalled && names.includes(node.prop) && !(level && rescoped.includes(node.value)),
  );
}
