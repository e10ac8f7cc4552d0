// All that `init` finds out about a project before it asks or plans anything.
import { dirname } from "node:path";
import { findConfig, isInside, packageOf, searchConfig } from "@hueproof/project";
import { hasDaisyui, readDaisyui } from "./daisyui";
import { type App, detectApps, stylesheetsIn } from "./detect";
import { Drafts } from "./drafts";
import { hasShadcnVariables, type Look, readLook } from "./look";
import { atRules, readSheets, requestOf, type Sheet, type Variable, variablesIn } from "./sheets";
import { Sources } from "./sources";

export interface Styles {
  sheets: Sheet[];
  variables: Variable[];
  sources: Sources;
  look: Look;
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
  const sheets = readSheets(stylesheet, drafts, seen);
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
  return beside ? [...sheets, ...readSheets(beside, drafts, seen)] : sheets;
}

function stylesOf(app: App, drafts: Drafts, named?: string[]): Styles {
  const folders = [app.root, (app.stylesheet && packageOf(app.stylesheet)) ?? app.root];
  const sources = new Sources(folders.filter((folder) => app.stylesheet || packageOf(folder) === folder));
  const sheets = sheetsOf(app, drafts, sources);
  const variables = variablesIn(sheets);
  const isShadcn = named?.includes("shadcn") ?? (app.hasShadcn || hasShadcnVariables(variables));
  const isDaisyui = !isShadcn && (named?.includes("daisyui") ?? hasDaisyui(sheets));
  const look = isDaisyui ? readDaisyui(app, sheets, sources) : readLook(app, isShadcn, sheets, sources);
  const hasTypography =
    "@tailwindcss/typography" in app.packages ||
    sheets.some(({ text }) => text.includes("@tailwindcss/typography"));
  // Prose takes the theme's text colors, so it must lie on the theme's backgrounds, or on none yet.
  const fitsProse = look.kit || !sources.having(/["'\s]prose["'\s]/).length;
  const presets = named ?? [
    ...(look.kit ? [look.kit] : []),
    ...(hasTypography && fitsProse ? ["typography"] : []),
  ];
  return { sheets, variables, sources, look, presets, hasTypography, isThemed: importsTheme(sheets) };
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
    !(styles.look.origin || styles.look.kit || lead.styles.look.kit);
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
