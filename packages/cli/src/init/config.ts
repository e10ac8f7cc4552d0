// The config that `init` writes: the user's answers over the app's look, less the defaults.
import { type Config, createTheme, HueproofError, type Theme } from "@hueproof/core";
import { luminance, MIDDLE, readRgb, tidy, toHex, WHITE } from "@hueproof/core/color";
import { validate } from "@hueproof/core/config";
import { variableName } from "@hueproof/core/emit";
import { fullEngine } from "@hueproof/core/theme";
import { type Manner, printValue, setIn } from "@hueproof/studio/edit";
import { type Answers, DEFAULT_COLOR } from "./answers";
import { type Draft, fit } from "./fit";
import { type Colors, MODES } from "./look";
import type { Survey } from "./survey";

const ORDER =
  "color harmony contrast label darkMode presets format prefix colors light dark tokens vars pairs rules themes".split(
    " ",
  );

/** The room for a key and its value on a line of 80, as formatters have by default. */
const LINE = 77;

const DEFAULTS: Draft = { harmony: "accented", contrast: "AAA", label: "auto" };

export const solve = (config: Draft): Theme => createTheme(config as unknown as Config);

/** The answers, checked, each in the spelling that the config's types accept. */
export function toSettings(answers: Answers): Draft {
  const valid = validate(fullEngine().spec, answers, "", readRgb) as Draft & {
    contrast?: { text?: unknown; label?: unknown };
  };
  const { text, label } = valid.contrast ?? {};
  const color = answers.color && tidy(answers.color).replace(/^(0x)?(?=[\da-f]+$)/, "#");
  const contrast = text === label ? text : text === undefined || text === "AAA" ? { label } : { text, label };
  return withValues({ ...valid, color, contrast });
}

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === "object" && !Object.keys(value as object).length);

const withValues = (draft: Draft): Draft =>
  Object.fromEntries(Object.entries(draft).filter(([, value]) => !isEmpty(value)));

/** The config with a setting, unless no theme can have it. */
function ifPossible(config: Draft, path: string[], value: unknown, solver = solve): Draft {
  const next = setIn(config, path, value);
  try {
    solver(next);
    return next;
  } catch (error) {
    if (error instanceof HueproofError) return config;
    throw error;
  }
}

function withPages(config: Draft, colors: Colors, page: string, solver = solve): Draft {
  return MODES.reduce((draft, mode) => {
    const color = colors[mode].get(page);
    return color === undefined ? draft : ifPossible(draft, [mode, "surface"], toHex(color & WHITE), solver);
  }, config);
}

/** A role would take over classes such as `text-success` from an app that has a color of that name. */
function withoutClashes(config: Draft, { look, variables }: Survey): Draft {
  const { output } = solve(config);
  const isOwn = (role: string): boolean =>
    !look.colors.light.has(role) &&
    variables.some(({ node }) => node.prop === `--color-${role}` || node.prop === variableName(role, output));
  return output.roles
    .filter((role) => role !== "primary" && isOwn(role))
    .reduce((draft, role) => ifPossible(draft, ["colors", role], false), config);
}

/** Under daisyUI the theme outranks `@theme`, so it steps aside for a variable of the app's that has one of its names. */
function withOwnVariables(config: Draft, { look, variables }: Survey): Draft {
  if (look.kit !== "daisyui") return config;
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

function withNamedThemes(config: Draft, { look }: Survey, takesBrand: boolean): Draft {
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
    const own = keepsColors ? fit(paged, colors, solver) : paged;
    const scheme = page !== undefined && luminance(page) < MIDDLE ? "dark" : "light";
    return setIn(setIn(draft, ["themes", name], inOrder(own)), ["rules", `[data-theme="${name}"]`], {
      "color-scheme": scheme,
    });
  }, config);
}

function inOrder(config: Draft): Draft {
  const tokens = Object.entries(config.tokens ?? {}).map(([name, value]) => [
    name,
    value.light && value.light === value.dark ? value.light : value,
  ]);
  const whole: Draft = { ...config, tokens: Object.fromEntries(tokens) };
  return withValues(Object.fromEntries(ORDER.map((key) => [key, whole[key]])));
}

export function configFor(answers: Answers, survey: Survey): Draft {
  const { look, presets, apps } = survey;
  const brand = answers.color === undefined ? look.colors.light.get("primary") : undefined;
  let config = withValues({
    color: DEFAULT_COLOR,
    ...(brand !== undefined && { color: toHex(brand & WHITE), contrast: "AA", label: "natural" }),
    // An app with no dark styles must not turn dark with the system.
    darkMode: look.darkMode ?? (apps.some(({ stylesheet }) => stylesheet) ? "class" : undefined),
    presets,
    ...look.settings,
    ...toSettings(answers),
  });
  const defaults: Draft = {
    ...DEFAULTS,
    darkMode: solve({ ...config, darkMode: undefined }).output.darkMode,
  };
  config = Object.fromEntries(Object.entries(config).filter(([key, value]) => value !== defaults[key]));
  config = withoutClashes(withPages(config, look.colors, look.page), survey);
  // A dark page that is the app's only one is the theme's light mode.
  const page = look.colors.light.get(look.page);
  if (page !== undefined && luminance(page) < MIDDLE && look.kit === "daisyui")
    config = setIn(config, ["rules", ":where(:root:not([data-theme]))"], { "color-scheme": "dark" });
  if (brand !== undefined) config = fit(config, look.colors, solve, look.kit === "shadcn");
  return inOrder(withOwnVariables(withNamedThemes(config, survey, brand !== undefined), survey));
}

export function sourceOf(config: Draft, manner: Manner, end: string): string {
  const { newline, indent, quote } = manner;
  const lines = Object.entries(config).map(
    ([key, value]) => `${indent}${key}: ${printValue(value, manner, indent, LINE - key.length)},`,
  );
  return [
    `import { defineConfig } from ${quote}hueproof${quote}${end}`,
    "",
    "export default defineConfig({",
    ...lines,
    `})${end}`,
    "",
  ].join(newline);
}
