// Reads one app: its stylesheets, their variables, and the uses of each color.
import { packageOf } from "@hueproof/project";
import { AppFiles } from "./app-files";
import type { App } from "./detect";
import type { Drafts } from "./drafts";
import { KITS } from "./kits";
import { type Reading, valuesOf } from "./look";
import { COLORLESS, readPlugins, type Unread } from "./plugins";
import { atRules, parseSheet, readAllSheets, readSheets, requestOf, type Sheet, variablesIn } from "./sheets";
import { loadersOfSheets } from "./side-sheets";
import { findUses } from "./uses";

const PRIMARY = /^--(color-)?primary$/;

const requestsIn = (sheets: Sheet[], name: RegExp): string[] =>
  sheets.flatMap((sheet) => atRules(sheet, name).map(requestOf));

export const THEME_IN_SCRIPT: RegExp = /\bimport\s*["']hueproof\/theme\.css/;

export const importsTheme = (sheets: Sheet[]): boolean =>
  sheets.some((sheet) => atRules(sheet, "hueproof").length) ||
  requestsIn(sheets, /^(import|plugin)$/).some((request) => request.startsWith("hueproof/"));

const importsTailwind = (sheets: Sheet[]): boolean =>
  requestsIn(sheets, /^import$/).some((request) => /^tailwindcss(\/|$)/.test(request));

const declaresBrand = (sheets: Sheet[]): boolean =>
  variablesIn(sheets).some(
    ({ node, scope }) => scope === "light" && PRIMARY.test(node.prop) && !/var\(--primary\)/.test(node.value),
  );

interface Sheets {
  /** The main stylesheet, with all that it imports. */
  main: Sheet[];
  /** Those that the page loads beside it. */
  beside: Sheet[];
  /** Those that only some pages load, or that the app swaps in. */
  alternates: Sheet[];
}

function sheetsOf({ stylesheet }: App, drafts: Drafts, sources: AppFiles): Sheets {
  const seen = new Set<string>();
  const main = stylesheet ? readAllSheets(stylesheet, drafts, seen) : [];
  const found: Sheets = { main, beside: [], alternates: [] };
  if (!stylesheet) return found;
  const loaders = loadersOfSheets(sources);
  for (const [file, own] of loaders) {
    if (seen.has(file)) continue;
    const sheets = readSheets(file, drafts);
    if (sheets.some(({ root }) => !root)) continue;
    const hasBrand = declaresBrand([...main, ...found.beside]) || importsTheme(main);
    // Another Tailwind stylesheet is another page's whole design.
    if (importsTailwind(sheets) && (hasBrand || !declaresBrand(sheets))) continue;
    const isWithMain = own.some((loader) => loaders.get(stylesheet)?.includes(loader));
    const kind = isWithMain || (own.length && !hasBrand) ? "beside" : "alternates";
    found[kind].push(...readAllSheets(file, drafts, seen));
  }
  return found;
}

/** Where an app says which of its themes it starts with. */
const STARTING_THEME =
  /<html\b[^>]*\bdata-theme=["']([\w-]+)["']|\bdefault_?theme\w*\s*(?::\s*\w+\s*)?[=:]\s*["']([\w-]+)["']/gi;

function mainThemeOf(sheets: Sheet[], sources: AppFiles): string | undefined {
  const hasBrand = (name?: string): boolean =>
    variablesIn(sheets, name).some(
      ({ node, scope, level }) => scope === "light" && level && PRIMARY.test(node.prop),
    );
  if (hasBrand() || !sheets.some(({ text }) => text.includes("[data-theme"))) return undefined;
  const named = sources.texts.flatMap(([, text]) =>
    [...text.matchAll(STARTING_THEME)].map(([, a, b]) => a ?? b),
  );
  const [name, ...others] = [...new Set(named)].filter(hasBrand);
  return others.length ? undefined : name;
}

/** The imports that lead to no file, and that might have brought colors. An address is no file, and a kit's own colors are known. */
const missingIn = (sheets: Sheet[]): Unread[] =>
  sheets
    .flatMap(({ missing }) => missing)
    .filter((name) => !/^(\/|[a-z]+:)/.test(name) && !COLORLESS.test(name))
    .filter((name) => !KITS.some(({ stylesheet }) => stylesheet?.test(name)))
    .map((name) => ({ name, cause: name.startsWith(".") ? "there is no such file" : "it is not installed" }));

/** The sheets that are in another package of the workspace, which other apps may import too. */
const sharedAmong = (sheets: Sheet[], { root, stylesheet = root }: App): Sheet[] =>
  sheets.filter(
    ({ file, isInstalled }) => !isInstalled && ![root, packageOf(stylesheet)].includes(packageOf(file)),
  );

/** Where a shared Tailwind stylesheet has the colors, the theme goes there, so that each app that imports it keeps them. */
function withSharedStylesheet(app: App, drafts: Drafts): App {
  const shared = sharedAmong(app.stylesheet ? readSheets(app.stylesheet, drafts) : [], app).findLast(
    (sheet) => {
      const sheets = readSheets(sheet.file, drafts);
      return importsTailwind([sheet]) && (declaresBrand(sheets) || importsTheme(sheets));
    },
  );
  return shared ? { ...app, stylesheet: shared.file } : app;
}

export async function readApp(detected: App, drafts: Drafts): Promise<Reading> {
  const app = withSharedStylesheet(detected, drafts);
  const folders = [app.root, (app.stylesheet && packageOf(app.stylesheet)) ?? app.root];
  // Outside a package, the folder could be anything, such as a home folder.
  const sources = new AppFiles(folders.filter((folder) => app.stylesheet || packageOf(folder) === folder));
  const { main, beside, alternates } = sheetsOf(detected, drafts, sources);
  const inComponents = sources
    .having(/<style\b[\s\S]*?:root\b[^{]*\{[^}]*--/)
    .filter((file) => /\.(astro|svelte|vue|html)$/.test(file))
    .map((file) => parseSheet(file, drafts.read(file)))
    .filter(({ root }) => root);
  const hasKitPlugin = requestsIn(main, /^plugin$/).some((name) =>
    KITS.some(({ plugin }) => plugin?.test(name)),
  );
  const { sheet, fault } = hasKitPlugin ? {} : await readPlugins(detected, main, sources);
  const page = [...(sheet ? [sheet] : []), ...main, ...beside, ...inComponents];
  const mainTheme = mainThemeOf(page, sources);
  const variables = [
    ...variablesIn(page, mainTheme),
    ...variablesIn(alternates).map((variable) => ({ ...variable, scope: "other" as const })),
  ];
  const shared = sharedAmong(main, app);
  const values = valuesOf(app, variables);
  return {
    app,
    sheets: page,
    alternates,
    shared,
    apart: [...beside, ...alternates, ...shared],
    unread: [...missingIn(main), ...(fault ? [fault] : [])],
    mainTheme,
    variables,
    values,
    sources,
    // A config of Tailwind 3 as a rule maps `bg-primary` to `--primary`.
    uses: findUses(
      sources,
      page,
      values,
      !app.hasTailwind && "tailwindcss" in app.packages ? "--" : "--color-",
    ),
  };
}
