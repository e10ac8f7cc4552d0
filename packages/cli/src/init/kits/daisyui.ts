// The look of an app with daisyUI 5, whose themes are built in or given in `@plugin` blocks.
import { join } from "node:path";
import { presets, type Theme } from "@hueproof/core";
import { luminance, MIDDLE, toHex } from "@hueproof/core/color";
import { readText } from "@hueproof/project";
import { plainManner, printValue, setIn } from "@hueproof/studio/edit";
import type { AtRule } from "postcss";
import { fit } from "../fit";
import { type Draft, ifPossible, solve, withPages } from "../fitting";
import { type Colors, type Look, type Reading, valuesOf } from "../look";
import {
  atRules,
  installedFile,
  parseSheet,
  requestOf,
  type Sheet,
  type Variable,
  variablesIn,
} from "../sheets";
import type { Step } from "../step";
import type { Values } from "../values";
import { asPlainTokens, type Kit } from "./kit";

const ROLES = ["primary", "secondary", "accent", "neutral", "info", "success", "warning", "error"];
const TOKENS = [
  "base-100",
  "base-200",
  "base-300",
  ...ROLES,
  "base-content",
  ...ROLES.map((role) => `${role}-content`),
];

/** The preset turns `--depth` and `--noise` off, as they paint under the labels. */
const SHAPES = [
  "radius-selector",
  "radius-field",
  "radius-box",
  "size-selector",
  "size-field",
  "border",
] as const;

const OWNED = [
  ...TOKENS.map((token) => `--color-${token}`),
  ...[...SHAPES, "depth", "noise"].map((name) => `--${name}`),
];

const PLUGIN = /(^|\/)daisyui(\.m?js)?$/;

const pluginsNamed = (sheets: Sheet[], name: RegExp): AtRule[] =>
  sheets.flatMap((sheet) => atRules(sheet, "plugin")).filter((rule) => name.test(requestOf(rule)));

const isUsed = ({ sheets }: Reading): boolean => pluginsNamed(sheets, PLUGIN).length > 0;

function optionOf(rule: AtRule | undefined, name: string): string | undefined {
  const option = rule?.nodes?.findLast((node) => node.type === "decl" && node.prop === name);
  return option?.type === "decl" ? option.value.replace(/["']/g, "") : undefined;
}

function colorsOf(values: Values | undefined): Colors["light"] {
  const entries = TOKENS.map((token) => [token, values?.color(`--color-${token}`, "light")] as const);
  return new Map(entries.flatMap(([token, color]) => (color === undefined ? [] : [[token, color]])));
}

function read({ app, sheets, variables, sources }: Reading): Look {
  const option = optionOf(pluginsNamed(sheets, PLUGIN)[0], "themes") ?? "all";
  const listed = (option === "all" ? "light --default, dark --prefersdark" : option === "false" ? "" : option)
    .split(",")
    .map((item) => item.trim().split(/\s+/));
  const blocks = pluginsNamed(sheets, /daisyui[/-]theme(\.m?js)?$/);
  const nameOf = (block: AtRule): string => optionOf(block, "name") ?? "custom-theme";
  const flagged = (flag: string): string | undefined =>
    blocks
      .filter((block) => optionOf(block, flag) === "true")
      .map(nameOf)
      .at(-1) ?? listed.find((item) => item.includes(`--${flag}`))?.[0];
  const enabled = [...listed.map(([name]) => name).filter(Boolean), ...blocks.map(nameOf)];
  const first = flagged("default") ?? enabled[0] ?? "light";
  // `data-theme="light"` means light mode, so beside that theme a default "dark" can only be the dark mode.
  const startsDark = first === "dark" && enabled.includes("light");
  const light = startsDark ? "light" : first;
  const prefersDark = flagged("prefersdark");
  const dark = prefersDark ?? (light !== "dark" && enabled.includes("dark") ? "dark" : undefined);

  const builtIn = (name: string): string | undefined =>
    installedFile(app.stylesheet ?? join(app.root, "package.json"), `daisyui/theme/${name}.css`);
  const inBlock = (name: string): Variable[] =>
    variables.filter(({ node }) => blocks.some((block) => block === node.parent && nameOf(block) === name));
  const asPage = (variable: Variable): Variable => ({ ...variable, scope: "light", level: 1 });
  function themeValues(name: string): Values {
    const file = builtIn(name);
    const stock = file ? variablesIn([parseSheet(file, readText(file))]) : [];
    return valuesOf(app, [
      ...variables.filter(({ scope }) => scope === "light"),
      ...[...stock, ...inBlock(name)].map(asPage),
    ]);
  }

  const values = themeValues(light);
  const colors = { light: colorsOf(values), dark: colorsOf(dark ? themeValues(dark) : undefined) };
  // The preset steps aside for a built-in theme's name, and a name that is never set needs no theme of its own.
  const isMode = (name: string): boolean => name === "light" || name === "dark";
  const custom = blocks.map(nameOf).filter((name) => isMode(name) || !builtIn(name));
  const isSet = (name: string): boolean =>
    ['"', "'"].some((quote) => sources.having(quote + name + quote).length);
  const named = custom.filter(
    (name) => !isMode(name) && (name === light ? prefersDark && isSet(name) : name !== dark || isSet(name)),
  );
  const shapes = SHAPES.map((name) => [name, values.text(`--${name}`)] as const);
  return {
    colors,
    page: "base-100",
    origin: colors.light.has("primary") ? `daisyUI's theme "${light}"` : undefined,
    settings: {
      vars: Object.fromEntries(
        shapes.flatMap(([name, value]) =>
          value && value !== presets.daisyui.vars[name] ? [[name, value]] : [],
        ),
      ),
    },
    advice: startsDark
      ? 'The theme starts in light mode. To start dark as before, put data-theme="dark" on <html>.'
      : undefined,
    darkMode: prefersDark ? "auto" : "class",
    themes: Object.fromEntries(
      named.map((name) => {
        const own = colorsOf(themeValues(name));
        return [
          name,
          {
            colors: { light: own, dark: own },
            isMain: name === light || name === dark,
            variables: inBlock(name),
          },
        ];
      }),
    ),
    replaced: [...custom.flatMap(inBlock).map(asPage), ...variables.filter(({ level }) => !level)].filter(
      ({ node }) => OWNED.includes(node.prop),
    ),
  };
}

const HABITS = { pairs: {}, asPlain: asPlainTokens };

/** Under daisyUI the theme outranks `@theme`, so it steps aside for a variable of the app's that has one of its names. */
function withOwnVariables(config: Draft, look: Look, { variables }: Reading): Draft {
  const { light } = solve(config);
  const names = variables
    .filter(
      ({ node, level, scope }) =>
        level < 2 && scope !== "other" && !look.replaced.some((one) => one.node.prop === node.prop),
    )
    .map(({ node }) => node.prop)
    .filter((name) => name.startsWith("--color-") && name.slice("--color-".length) in light);
  return names.reduce(
    (draft, name) => setIn(draft, ["rules", ":root, .light, .dark, [data-theme]", name], "revert-layer"),
    config,
  );
}

function withNamedThemes(config: Draft, look: Look, takesBrand: boolean): Draft {
  return Object.entries(look.themes).reduce((draft, [name, { colors, isMain }]) => {
    const keepsColors = takesBrand || !isMain;
    const [brand, page] = [colors.light.get("primary"), colors.light.get(look.page)];
    const solver = (own: Draft): Theme => solve({ ...config, themes: { [name]: own } }).themes[name];
    // The preset again undoes the tokens that were set for the main theme.
    const start = {
      presets: ["daisyui"],
      ...(keepsColors && brand !== undefined && { color: toHex(brand) }),
    };
    if (ifPossible(draft, ["themes", name], start) === draft) return draft;
    const paged = withPages(start, colors, look.page, solver);
    const own = keepsColors ? fit(paged, colors, solver, { ...HABITS, page: look.page }) : paged;
    const scheme = page !== undefined && luminance(page) < MIDDLE ? "dark" : "light";
    return setIn(setIn(draft, ["themes", name], own), ["rules", `[data-theme="${name}"]`], {
      "color-scheme": scheme,
    });
  }, config);
}

function complete(config: Draft, look: Look, reading: Reading, takesBrand: boolean): Draft {
  // A dark page that is the app's only one is the theme's light mode.
  const page = look.colors.light.get(look.page);
  const schemed =
    page !== undefined && luminance(page) < MIDDLE
      ? setIn(config, ["rules", ":where(:root:not([data-theme]))"], { "color-scheme": "dark" })
      : config;
  return withOwnVariables(withNamedThemes(schemed, look, takesBrand), look, reading);
}

const steps = ({ themes }: Look, _reading: Reading, theme: Theme): Step[] =>
  Object.entries(themes)
    .filter(([name]) => !(name in theme.themes))
    .map(([name, { colors }]) => ({
      title: `The theme outranks daisyUI's "${name}". To keep that one, make it a named theme in the config:`,
      code: `themes: ${printValue({ [name]: { color: toHex(colors.light.get("primary") ?? 0) } }, plainManner("script"))},`,
    }));

export const daisyui: Kit = {
  preset: "daisyui",
  title: "daisyUI",
  plugin: PLUGIN,
  isUsed,
  read,
  habits: () => HABITS,
  complete,
  steps,
};
