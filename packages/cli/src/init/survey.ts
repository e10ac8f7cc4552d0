// All that `init` finds out about a project before it asks or plans anything.
import { dirname } from "node:path";
import { findConfig, isInside, packageOf, searchConfig } from "@hueproof/project";
import { type App, detectApps, stylesheetsIn } from "./detect";
import { Drafts } from "./drafts";
import { type Followers, findFollowers } from "./followers";
import { KITS } from "./kits";
import type { Kit } from "./kits/kit";
import { type Look, type Reading, valuesOf } from "./look";
import { readPlain } from "./plain";
import { atRules, parseSheet, readAllSheets, readSheets, requestOf, type Sheet, variablesIn } from "./sheets";
import { Sources } from "./sources";
import { findUses } from "./uses";

export interface Styles extends Reading {
  /** The `data-theme` that the page starts with, where the app's colors are only under such names. */
  mainTheme?: string;
  kit?: Kit;
  look: Look;
  /** None if the app has no brand. */
  followers?: Followers;
  presets: string[];
  hasTypography: boolean;
  /** Whether a stylesheet already imports the theme. */
  isThemed: boolean;
}

export interface Survey extends Styles {
  root: string;
  drafts: Drafts;
  /** The apps that take the theme. The styles are those of the first. */
  apps: App[];
  /** The workspace's apps that have colors or a config of their own, which this theme would replace. */
  others: App[];
  /** Where the config belongs. */
  home: string;
  existing?: string;
}

export const importsTheme = (sheets: Sheet[]): boolean =>
  sheets.some((sheet) =>
    atRules(sheet, /^(import|plugin|hueproof)$/).some(
      (rule) => rule.name === "hueproof" || requestOf(rule).startsWith("hueproof/"),
    ),
  );

function sheetsOf({ stylesheet, root }: App, drafts: Drafts, sources: Sources): Sheet[] {
  if (!stylesheet) return [];
  const seen = new Set<string>();
  const sheets = readAllSheets(stylesheet, drafts, seen);
  const declaresBrand = (some: Sheet[]): boolean =>
    variablesIn(some).some(
      ({ node, scope }) =>
        scope === "light" && /^--(color-)?primary$/.test(node.prop) && !/var\(--primary\)/.test(node.value),
    );
  if (declaresBrand(sheets) || importsTheme(sheets) || packageOf(root) !== root) return sheets;
  // The variables may be in a file that a script imports beside the entry.
  const beside = stylesheetsIn(root).find(
    (file) =>
      !seen.has(file) &&
      drafts.read(file).includes("primary") &&
      declaresBrand(readSheets(file, drafts)) &&
      sources.having(file.slice(dirname(file).length)).length,
  );
  return beside ? [...sheets, ...readAllSheets(beside, drafts, seen)] : sheets;
}

/** Where an app says which of its themes it starts with. */
const STARTING_THEME =
  /<html\b[^>]*\bdata-theme=["']([\w-]+)["']|\bdefault_?theme\w*\s*(?::\s*\w+\s*)?[=:]\s*["']([\w-]+)["']/gi;

function mainThemeOf(sheets: Sheet[], sources: Sources): string | undefined {
  const hasBrand = (name?: string): boolean =>
    variablesIn(sheets, name).some(
      ({ node, scope, level }) => scope === "light" && level && /^--(color-)?primary$/.test(node.prop),
    );
  if (hasBrand() || !sheets.some(({ text }) => text.includes("[data-theme"))) return undefined;
  const named = sources.texts.flatMap(([, text]) =>
    [...text.matchAll(STARTING_THEME)].map(([, a, b]) => a ?? b),
  );
  const [name, ...others] = [...new Set(named)].filter(hasBrand);
  return others.length ? undefined : name;
}

function stylesOf(app: App, drafts: Drafts, named?: string[]): Styles {
  const folders = [app.root, (app.stylesheet && packageOf(app.stylesheet)) ?? app.root];
  const sources = new Sources(folders.filter((folder) => app.stylesheet || packageOf(folder) === folder));
  const inComponents = sources
    .having(/<style\b[\s\S]*?:root\b[^{]*\{[^}]*--/)
    .filter((file) => /\.(astro|svelte|vue|html)$/.test(file));
  const sheets = [
    ...sheetsOf(app, drafts, sources),
    ...inComponents.map((file) => parseSheet(file, drafts.read(file))).filter(({ root }) => root),
  ];
  const mainTheme = mainThemeOf(sheets, sources);
  const variables = variablesIn(sheets, mainTheme);
  const values = valuesOf(app, variables);
  const reading: Reading = {
    app,
    sheets,
    variables,
    values,
    sources,
    uses: findUses(sources, sheets, values),
  };
  const kit = KITS.find((one) => (named ? named.includes(one.preset) : one.isUsed(reading)));
  const look = kit?.read(reading) ?? readPlain(reading);
  const hasTypography =
    "@tailwindcss/typography" in app.packages ||
    sheets.some(({ text }) => text.includes("@tailwindcss/typography"));
  // Prose takes the theme's text colors, so it must lie on the theme's backgrounds, or on none yet.
  const fitsProse = kit || !sources.having(/["'\s]prose["'\s]/).length;
  const presets = named ?? [
    ...(kit ? [kit.preset] : []),
    ...(hasTypography && fitsProse ? ["typography"] : []),
  ];
  const followers = findFollowers(look, reading, kit !== undefined);
  return {
    ...reading,
    mainTheme,
    kit,
    look,
    followers,
    presets,
    hasTypography,
    isThemed: importsTheme(sheets),
  };
}

/** `presets` stand in for those that would be found. */
export function surveyProject(root: string, presets?: string[]): Survey {
  const drafts = new Drafts();
  const found = detectApps(root).map((app) => ({ app, styles: stylesOf(app, drafts, presets) }));
  const free = found.filter(({ app }) => app.root === root || !findConfig(app.root));
  const sharers = ({ app }: (typeof found)[number]): number =>
    free.filter((one) => one.app.stylesheet === app.stylesheet).length;
  const ranked = free.toSorted((a, b) => sharers(b) - sharers(a));
  const lead =
    ranked.find(({ styles }) => styles.isThemed) ??
    ranked.find(({ styles }) => styles.look.origin) ??
    ranked[0] ??
    found[0];
  const joins = ({ app, styles }: (typeof found)[number]): boolean =>
    (app.stylesheet !== undefined && app.stylesheet === lead.app.stylesheet) ||
    styles.isThemed ||
    !(styles.look.origin || styles.kit || lead.styles.kit);
  const apps = [lead, ...free.filter((one) => one !== lead && joins(one))].map(({ app }) => app);
  // Beside a shared stylesheet, the config serves each app that imports it.
  const { stylesheet } = lead.app;
  const home = stylesheet && !isInside(stylesheet, root) ? (packageOf(stylesheet) ?? root) : root;
  const inUse = lead.styles.isThemed ? searchConfig(lead.app.root, { stylesheet }).file : undefined;
  return {
    ...lead.styles,
    root,
    drafts,
    apps,
    others: found.map(({ app }) => app).filter((app) => !apps.includes(app)),
    home,
    existing: findConfig(root) ?? findConfig(home) ?? inUse,
  };
}
