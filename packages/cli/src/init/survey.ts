// All that `init` finds out about a project before it asks or plans anything.
import { findConfig, isInside, Project, packageOf, realPath, searchConfig } from "@hueproof/project";
import { type App, detectApps } from "./detect";
import { Drafts } from "./drafts";
import { type Followers, findFollowers } from "./followers";
import { KITS } from "./kits";
import type { Kit } from "./kits/kit";
import type { Look, Reading } from "./look";
import { readPlain } from "./plain";
import { importsTheme, readApp, THEME_IN_SCRIPT } from "./reading";
import { isGray } from "./shades";

export interface Styles extends Reading {
  kit?: Kit;
  look: Look;
  /** None if the app has no brand. */
  followers?: Followers;
  presets: string[];
  hasTypography: boolean;
  /** Whether the app already imports the theme. */
  isThemed: boolean;
}

export interface SurveyOptions {
  /** Stand in for those that would be found. */
  presets?: string[];
  /** Whether the app keeps its own variables, which come to read a palette, and the theme replaces none. */
  keepsVariables?: boolean;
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
  /** The `check` of the existing config. */
  check: Project["check"];
  /** Whether that is all that the config has, so that the theme can be added to it. */
  isCheckOnly: boolean;
}

/** Whether `keepsVariables` would give another plan, under which the app still follows `color`. */
export function canKeepVariables({ kit, look }: Survey): boolean {
  const brand = look.colors.light.get("primary");
  const canReadPalette = brand !== undefined && !isGray(brand) && !look.settings.format;
  return canReadPalette && look.replaced.length > 0 && (!kit || kit.isOptional === true);
}

function stylesOf(reading: Reading, { presets: named, keepsVariables }: SurveyOptions): Styles {
  const { app, sheets, sources } = reading;
  const kit = keepsVariables
    ? undefined
    : KITS.find((one) => (named ? named.includes(one.preset) : one.isUsed(reading)));
  const look = kit?.read(reading) ?? readPlain(reading, keepsVariables);
  // Another app that imports a shared stylesheet would lose what is deleted from it.
  if (
    !keepsVariables &&
    look.replaced.some(({ sheet }) => reading.shared.includes(sheet)) &&
    (!kit || kit.isOptional)
  )
    return stylesOf(reading, { keepsVariables: true });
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
    kit,
    look,
    followers,
    presets,
    hasTypography,
    isThemed: importsTheme(sheets) || sources.having(THEME_IN_SCRIPT).length > 0,
  };
}

function checkOf(root: string, config: string | undefined): Pick<Survey, "check" | "isCheckOnly"> {
  if (!config) return { check: {}, isCheckOnly: false };
  const project = new Project(root, { config });
  project.reload();
  return { check: project.check, isCheckOnly: project.isCheckOnly };
}

export async function surveyProject(folder: string, options: SurveyOptions = {}): Promise<Survey> {
  // Every other path is made from this one or comes from the resolver, so equal files have equal paths.
  const root = realPath(folder);
  const drafts = new Drafts();
  const found: { app: App; styles: Styles }[] = [];
  for (const detected of detectApps(root)) {
    const styles = stylesOf(await readApp(detected, drafts), options);
    found.push({ app: styles.app, styles });
  }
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
  const existing = findConfig(root) ?? findConfig(home) ?? inUse;
  return {
    ...lead.styles,
    ...checkOf(root, existing),
    root,
    drafts,
    apps,
    others: found.map(({ app }) => app).filter((app) => !apps.includes(app)),
    home,
    existing,
  };
}
