// What must change in a project for it to take a theme.
import { basename, dirname, join } from "node:path";
import { presets as builtIn, type Preset, type Theme } from "@hueproof/core";
import { packageOf, shownPath } from "@hueproof/project";
import { mannerOfScript, plainManner } from "@hueproof/studio/edit";
import type { Answers } from "./answers";
import { installCommands, runIn } from "./commands";
import { sourceOf, withSettings } from "./config-text";
import { type App, hasTypeScript } from "./detect";
import { addToMerge } from "./edit-merge";
import { addImport, appendStatement, removeReplaced, STOCK_DARK } from "./edit-styles";
import { addPlugin, editScript } from "./edit-tool";
import type { Draft } from "./fitting";
import { addStylesheet, importInScript } from "./new-stylesheet";
import { importsTheme, THEME_IN_SCRIPT } from "./reading";
import { readSheets } from "./sheets";
import { addedLines, type Step } from "./step";
import type { Survey } from "./survey";

/** Drafts the config, in the manner of the tool's own, and gives its path. */
export function planConfig(survey: Survey, config: Draft, given: Answers): string {
  const { home, existing = "", apps, drafts, isCheckOnly } = survey;
  if (isCheckOnly) {
    drafts.write(existing, withSettings(existing, drafts.read(existing), config, given));
    return existing;
  }
  // A new file would lose to one of these, which come earlier in the search.
  const isReplaced = dirname(existing) === home && /\.m?[jt]s$/.test(existing);
  const isTyped = [home, ...apps.map(({ root }) => root)].some(hasTypeScript);
  const file = join(home, isReplaced ? basename(existing) : `hueproof.config.${isTyped ? "ts" : "mjs"}`);
  const { toolConfig = "" } = apps[0];
  const model = /\.[cm]?[jt]s$/.test(toolConfig) ? drafts.read(toolConfig) : "";
  const end = model && !/;\s*$/m.test(model) ? "" : ";";
  const source = editScript(model, () => sourceOf(config, given, mannerOfScript(model), end));
  drafts.write(file, source ?? sourceOf(config, given, plainManner("script"), ";"));
  return file;
}

const takesImport = ({ tool, hasTailwind }: App): boolean =>
  hasTailwind || !(tool === undefined || /^(webpack|rspack|rollup|rolldown|esbuild)$/.test(tool));

function wire(app: App, { apps, drafts, look, sources, kit }: Survey, theme: Theme): Step[] {
  const { tool, stylesheet } = app;
  const hasOwnSwitch = look.darkMode === "class" || look.darkMode === "auto";
  if (!takesImport(app)) {
    if (!tool) {
      return [
        { title: "Write the stylesheet, now and after each change to the config:", code: "npx hueproof" },
        { title: "In your page's <head>:", code: '<link rel="stylesheet" href="src/hueproof.css">' },
      ];
    }
    const isImported = sources.having("virtual:hueproof.css").length > 0;
    return [
      ...addPlugin(app, drafts, hasOwnSwitch),
      ...(isImported ? [] : [{ title: "In your entry module:", code: 'import "virtual:hueproof.css";' }]),
    ];
  }
  // Beside another bundler Tailwind runs by itself, and the import loads hueproof's plugin for it.
  const plugin = takesImport({ ...app, hasTailwind: false }) ? addPlugin(app, drafts, hasOwnSwitch) : [];
  if (stylesheet && importsTheme(readSheets(stylesheet, drafts))) return plugin;
  if (sources.having(THEME_IN_SCRIPT).length) return plugin;
  const inScript =
    !stylesheet && !app.hasTailwind && apps.length === 1 && importInScript(app, drafts, sources);
  const inNewFile = !stylesheet && !inScript && addStylesheet(app, drafts, theme, kit?.paintsPage);
  return [...plugin, ...(inScript || inNewFile || addImport(app, drafts, kit?.stylesheet))];
}

const hasPreset = ({ presets = [] }: Preset, name: string): boolean =>
  presets.some((preset) =>
    typeof preset === "string"
      ? preset === name
      : preset === builtIn[name as "shadcn"] || hasPreset(preset, name),
  );

function restyle({ kit, sources, drafts }: Survey): Step[] {
  return sources.styles.flatMap(([file, text]) => {
    if (!kit?.restyle || kit.restyle(file, text) === text) return [];
    const before = drafts.read(file);
    drafts.write(file, kit.restyle(file, before));
    const title = `In ${shownPath(file)}, let your rules follow the config:`;
    return [{ title, code: addedLines(before, drafts.read(file)), isPlanned: true }];
  });
}

/** Drafts the edits, and gives every step that the project needs. */
export function planSteps(survey: Survey, theme: Theme, isNewConfig: boolean): Step[] {
  const { root, home, apps, others, look, kit, isThemed, drafts } = survey;
  const [lead] = apps;
  const hasKit = !kit || hasPreset(theme.config, kit.preset);
  const canImport = takesImport(lead) && survey.sheets.every((sheet) => sheet.isInstalled || sheet.root);
  // Beside a theme that is in use, the variables that are left are overrides.
  const removals = hasKit && canImport && (isNewConfig || !isThemed) ? removeReplaced(survey, theme) : [];
  const wiring = apps.flatMap((app) => wire(app, survey, theme));
  const losesDark =
    look.hasOnlyDarkClasses && lead.hasTailwind && canImport && !isThemed && !theme.output.darkMode;
  const variant = losesDark ? appendStatement(lead, drafts, STOCK_DARK) : [];
  const merge = isThemed || !lead.hasTailwind ? [] : addToMerge(survey);

  const packages = [
    home,
    ...apps.map((app) => app.root),
    ...drafts.edits.flatMap(({ file }) => packageOf(dirname(file)) ?? []),
  ];
  const installs = installCommands(
    root,
    packages.filter((folder) => folder === home || packageOf(folder) === folder),
  );
  const missing = [
    ...(hasKit || (kit?.isOptional && theme.config.rename) ? [] : [kit?.preset]),
    ...(survey.hasTypography && !isThemed && !theme.config.presets?.includes("typography")
      ? ["typography"]
      : []),
  ];
  return [
    ...(installs.length ? [{ title: "Install hueproof:", code: installs.join("\n") }] : []),
    ...wiring,
    ...variant,
    ...removals,
    ...(hasKit && !isThemed ? restyle(survey) : []),
    ...merge,
    ...missing.map((name) => ({
      title:
        name === "typography"
          ? "Optional. To give prose the theme's colors, add to the config:"
          : `For ${name} to take the theme, add to the config:`,
      code: `presets: ${JSON.stringify([...(theme.config.presets ?? []).filter((one) => typeof one === "string"), name]).replaceAll(",", ", ")},`,
    })),
    ...(kit?.steps?.(look, survey, theme) ?? []),
    ...others.map((app) => ({
      title: `${shownPath(app.root)} has colors of its own. To give it a theme too:`,
      code: runIn(root, app.root, "npx hueproof init"),
    })),
  ];
}
