// How an app looks today, in the theme's terms.
import { join } from "node:path";
import { presets } from "@hueproof/core";
import { type Rgb, toLch } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { readManifest, readText } from "@hueproof/project";
import type { App } from "./detect";
import { atRules, installedFile, parseSheet, type Sheet, type Variable, variablesIn } from "./sheets";
import { filesAt, type Sources } from "./sources";
import { colorIn, Values } from "./values";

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

export interface Look {
  kit?: "shadcn" | "daisyui";
  colors: Colors;
  /** The token that is the page's background. */
  page: string;
  /** Where the brand color was found. */
  origin?: string;
  /** The config's keys that keep the app's variables spelled, and its shapes drawn, as they are. */
  settings: { format?: string; prefix?: string; vars?: Record<string, string> };
  /** How the app switches mode, if it does. */
  darkMode?: "auto" | "class" | "media";
  /** The app's other themes that must become named ones. */
  themes: Record<string, NamedLook>;
  /** The declarations that a theme with these colors replaces, if it declares them too. */
  replaced: Variable[];
  /** What the user must do for the app to stay as it is. */
  advice?: string;
}

/** shadcn/ui's backgrounds that have a label named after them. */
const SHADCN_FILLS = [
  "primary",
  "card",
  "popover",
  "muted",
  "secondary",
  "accent",
  "sidebar",
  "sidebar-accent",
  "destructive",
  "sidebar-primary",
];

/** shadcn/ui's colors, each after those that it depends on. */
const SHADCN_TOKENS = [
  "background",
  ...SHADCN_FILLS,
  "foreground",
  ...SHADCN_FILLS.map((name) => `${name}-foreground`),
  ...["border", "input", "ring", "sidebar-border", "sidebar-ring"],
  ...[1, 2, 3, 4, 5].map((nth) => `chart-${nth}`),
];

/** What these classes are in an app that does not set them. The shadcn preset does. */
const TAILWIND_RADII = {
  "radius-sm": "0.25rem",
  "radius-md": "0.375rem",
  "radius-lg": "0.5rem",
  "radius-xl": "0.75rem",
};

/** The names that a brand goes by, the surest first. */
const BRANDS = [
  ...["primary", "brand"].flatMap((name) => [`--color-${name}`, `--${name}`, `--${name}-color`]),
  ...["brand-primary", "primary-500", "brand-500", "primary-600", "brand-600"].flatMap((name) => [
    `--color-${name}`,
    `--${name}`,
  ]),
];

/** Below this chroma, a manifest's theme color is the page's and not a brand. */
const GRAY = 0.03;

/** The values of an app's variables, over those of its Tailwind. */
export function valuesOf({ stylesheet, root }: App, variables: Variable[]): Values {
  const file = installedFile(stylesheet ?? join(root, "package.json"), "tailwindcss/theme.css");
  const palette = file
    ? variablesIn([parseSheet(file, readText(file))]).filter(({ node }) => node.prop.startsWith("--color-"))
    : [];
  return new Values([...palette, ...variables]);
}

const darkVariants = (sheets: Sheet[]): string =>
  sheets
    .flatMap((sheet) => atRules(sheet, /^(custom-)?variant$/))
    .filter(({ name, params }) => (name === "variant" ? /^dark\s*\(/ : /^dark\b/).test(params))
    .join();

function darkModeOf(app: App, sheets: Sheet[], variables: Variable[], sources: Sources): Look["darkMode"] {
  const dark = variables.filter(({ scope }) => scope === "dark");
  const legacy = filesAt(app.root, ["."], /^tailwind\.config\./)
    .map(readText)
    .join();
  const isLegacyRead = !app.hasTailwind || sheets.some((sheet) => atRules(sheet, "config").length);
  const variant =
    darkVariants(sheets) ||
    (isLegacyRead && /darkMode:\s*\[?\s*["'](class|selector|variant)/.test(legacy) ? "." : "");
  const byClass =
    /[.[]/.test(variant) ||
    dark.some(({ node, isBySystem }) => !isBySystem && !/^@variant/.test(`${node.parent}`));
  const bySystem = variant.includes("prefers-color-scheme") || dark.some(({ isBySystem }) => isBySystem);
  if (byClass) return bySystem ? "auto" : "class";
  const follows = sheets.some(({ text }) =>
    /prefers-color-scheme:\s*dark|color-scheme:\s*light dark|\bdark:\w|@variant dark/.test(text),
  );
  return bySystem || follows || sources.having(/["'`\s]dark:[a-z]+-/).length ? "media" : undefined;
}

function brandInMarkup(app: App, sources: Sources): [Rgb, string] | undefined {
  const manifests = filesAt(
    app.root,
    [".", "app", "public", "static", "src/app"],
    /^manifest\.json$|\.webmanifest$/,
  );
  const inMarkup =
    /<meta\b(?=[^>]*theme-color)[^>]*\bcontent=["']([^"']+)|\btheme(?:Color|_color):\s*["']([^"']+)/;
  const found = [
    ...manifests.map((file) => [readManifest(file).theme_color, file]),
    ...sources.having(inMarkup).map((file) => [inMarkup.exec(readText(file))?.slice(1).join(""), file]),
  ];
  for (const [value, file] of found) {
    const color = colorIn(`${value}`.trim());
    if (color !== undefined && toLch(color).c > GRAY)
      return [color, `the theme color in ${file?.replace(join(app.root, "/"), "")}`];
  }
}

/** The colors of tokens, each read from the first of its variables that gives one. */
function readColors(values: Values, names: Record<string, string[]>, hasDark: boolean): Colors {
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
function replacedBy(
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
    ({ node, level }) => names.includes(node.prop) && !(level && rescoped.includes(node.value)),
  );
}

function shadcnLook(values: Values, variables: Variable[], hasDark: boolean): Omit<Look, "themes"> {
  const names = Object.fromEntries(SHADCN_TOKENS.map((token) => [token, [`--color-${token}`, `--${token}`]]));
  const colors = readColors(values, names, hasDark);
  const wrapper = values.wrapperOf("--primary");
  const radius = values.text("--radius");
  const own: Record<string, string> = presets.shadcn.vars;
  const isThemed = colors.light.size > 0;
  const vars = Object.entries({ radius, ...(isThemed && TAILWIND_RADII) }).filter(([name, value]) =>
    name === "radius" ? value && value !== own.radius : !values.has(`--${name}`),
  );
  const isPresets = (name: string): boolean =>
    variables.every(({ node }) => node.prop !== name || node.value === own[name.slice(2)]);
  const radii = variables.filter(({ node }) => (node.prop === "--radius" ? radius : isPresets(node.prop)));
  const isRadiusFixed = radius === values.text("--radius", "dark");
  return {
    kit: "shadcn",
    colors,
    page: "background",
    origin: colors.light.has("primary") ? "--primary" : undefined,
    settings: {
      format: wrapper && `${wrapper}-raw`,
      vars: Object.fromEntries(vars) as Record<string, string>,
    },
    replaced: [
      ...replacedBy([...colors.light.keys()], wrapper, values, variables),
      ...(isRadiusFixed ? radii : []),
    ],
  };
}

/** An app with no kit gives the theme its brand and its page, and keeps every other variable. */
function plainLook(values: Values, variables: Variable[], hasDark: boolean): Omit<Look, "themes"> {
  const origin = BRANDS.find((name) => values.color(name, "light") !== undefined);
  const pages = ["background", "bg", "surface"].flatMap((name) => [`--color-${name}`, `--${name}`]);
  const colors = readColors(values, { surface: pages, primary: origin ? [origin] : [] }, hasDark);
  const isPrimary = colors.light.has("primary") && /^--(color-)?primary$/.test(origin ?? "");
  const isBare = isPrimary && values.color("--primary", "light") === colors.light.get("primary");
  const wrapper = isBare ? values.wrapperOf("--primary") : undefined;
  const labels = ["--color-primary-foreground", "--primary-foreground"];
  const label = readColors(values, isPrimary ? { "primary-foreground": labels } : {}, hasDark);
  for (const mode of MODES) for (const entry of label[mode]) colors[mode].set(...entry);
  const tokens = isPrimary ? ["primary", ...label.light.keys()] : [];
  return {
    colors,
    page: "surface",
    origin,
    settings: { prefix: isBare ? "" : undefined, format: wrapper && `${wrapper}-raw` },
    replaced: replacedBy(tokens, wrapper, values, variables),
  };
}

export const hasShadcnVariables = (variables: Variable[]): boolean =>
  ["--primary", "--muted-foreground", "--card"].every((name) =>
    variables.some(({ node }) => node.prop === name),
  );

/** The look of an app that declares its own variables. */
export function readLook(app: App, isShadcn: boolean, sheets: Sheet[], sources: Sources): Look {
  const variables = variablesIn(sheets);
  const hasDark = variables.some(({ scope, node }) => scope === "dark" || node.value.includes("light-dark("));
  const look = (isShadcn ? shadcnLook : plainLook)(valuesOf(app, variables), variables, hasDark);
  const [color, origin] = (!look.origin && brandInMarkup(app, sources)) || [];
  if (color !== undefined) look.colors.light.set("primary", color);
  const darkMode = darkModeOf(app, sheets, variables, sources);
  // A brand that has no dark value is painted as it is on dark pages, under labels that the theme does not set.
  const brand = look.colors.light.get("primary");
  if (!isShadcn && darkMode && !hasDark && look.origin && brand !== undefined)
    look.colors.dark.set("primary", brand);
  return { ...look, origin: look.origin ?? origin, darkMode, themes: {} };
}
