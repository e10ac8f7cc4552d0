// The config that `init` writes: the user's answers over the app's look, less the defaults.
import { luminance, ratioOf, readRgb, tidy, toHex, WHITE } from "@hueproof/core/color";
import { validate } from "@hueproof/core/config";
import { variableName } from "@hueproof/core/emit";
import { fullEngine } from "@hueproof/core/theme";
import { setIn } from "@hueproof/studio/edit";
import { type Answers, DEFAULT_COLOR } from "./answers";
import { canBeLean, modeAttributeOf, staysLight } from "./dark-mode";
import { fit } from "./fit";
import { type Draft, ifPossible, solve, withPages } from "./fitting";
import { CompiledSheet } from "./plugins";
import type { Survey } from "./survey";

const ORDER =
  "color harmony contrast label darkMode modeAttribute lean presets format prefix rename palettes charts colors light dark tokens aliases vars pairs rules themes".split(
    " ",
  );

const DEFAULTS: Draft = { harmony: "accented", contrast: "AAA", label: "auto" };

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

/** A role would take over classes such as `text-success` from an app that has a color of that name. */
function withoutClashes(config: Draft, { look, variables, kit }: Survey): Draft {
  const { output } = solve(config);
  const isOwn = (role: string): boolean =>
    !look.colors.light.has(role) &&
    variables.some(
      ({ node, sheet }) =>
        (!kit || !sheet.isInstalled || sheet instanceof CompiledSheet) &&
        (node.prop === `--color-${role}` || node.prop === variableName(role, output)),
    );
  return output.roles
    .filter((role) => role !== "primary" && isOwn(role))
    .reduce((draft, role) => ifPossible(draft, ["colors", role], false), config);
}

function inOrder(config: Draft): Draft {
  const tokens = Object.entries(config.tokens ?? {}).map(([name, value]) => [
    name,
    value.light && JSON.stringify(value.light) === JSON.stringify(value.dark) ? value.light : value,
  ]);
  const themes = Object.entries(config.themes ?? {}).map(([name, own]) => [name, inOrder(own)]);
  const whole: Draft = { ...config, tokens: Object.fromEntries(tokens), themes: Object.fromEntries(themes) };
  return withValues(Object.fromEntries(ORDER.map((key) => [key, whole[key]])));
}

/** A class such as `bg-secondary`, for a color that the app never defined, paints nothing, and must go on doing so. */
function withoutDormantRoles(config: Draft, { kit, look, sources, values }: Survey): Draft {
  if (kit || !look.origin) return config;
  const isWritten = (role: string): boolean =>
    sources.having(new RegExp(`\\b(bg|text|border|ring|from|to)-${role}(?![\\w-])`)).length > 0;
  return solve(config)
    .output.roles.filter((role) => role !== "primary" && !values.has(`--color-${role}`) && isWritten(role))
    .reduce((draft, role) => ifPossible(draft, ["colors", role], false), config);
}

/** Where the app writes `text-white` on its fill, the label cannot follow a new brand. So the fill makes way for it. */
function withWrittenLabel(config: Draft, { look, uses, values }: Survey): Draft {
  const brand = look.colors.light.get("primary");
  if (brand === undefined || look.variable || look.colors.light.has("primary-foreground")) return config;
  const fills = uses.filter(
    ({ variable, isFill }) =>
      isFill && values.chain(variable).some((name) => /^--(color-)?primary$/.test(name)),
  );
  const isWhite = fills.some(({ context }) => /\btext-white\b|color:\s*(white|#fff(fff)?)\b/i.test(context));
  // Under 3:1 the label was never readable, and the fill would become another color.
  return isWhite && ratioOf(luminance(brand), 1) >= 3
    ? ifPossible(config, ["tokens", "primary-foreground"], { light: "#ffffff", dark: "#ffffff" })
    : config;
}

/** The theme's dark `color-scheme` would turn a page black that the app has never painted for it. */
const withLightPage = (config: Draft, survey: Survey): Draft =>
  config.darkMode === "media" && !survey.kit && staysLight(survey)
    ? setIn(config, ["rules", ":root"], { "color-scheme": "light" })
    : config;

/** Fits the theme to the app's colors, and lists the palettes through which they follow another brand. */
function withColors(config: Draft, survey: Survey, takesBrand: boolean): Draft {
  const { look, kit, followers } = survey;
  if (!followers) return config;
  const { palettes, aliases, shades, rewritten, redeclared } = followers;
  let draft: Draft = { ...config, palettes: { ...palettes, [shades.name]: shades.palette() } };
  if (!isEmpty(aliases)) draft.aliases = aliases;
  // Where the brand stays in the app's own variable, the app paints none of the theme's tokens.
  if (takesBrand && !look.variable)
    draft = fit(draft, look.colors, solve, { page: look.page, pairs: {}, ...kit?.habits?.(survey) }, shades);
  const text = JSON.stringify([draft, [...rewritten, ...redeclared].map(([, value]) => value)]);
  return setIn(
    draft,
    ["palettes", shades.name],
    shades.palette((token) => new RegExp(`${token}[",)]`).test(text)),
  );
}

export function configFor(answers: Answers, survey: Survey): Draft {
  const { look, kit, presets, apps } = survey;
  const brand = answers.color === undefined ? look.colors.light.get("primary") : undefined;
  const takesBrand = brand !== undefined;
  let config = withValues({
    color: DEFAULT_COLOR,
    ...(takesBrand && { color: toHex(brand & WHITE), contrast: "AA", label: "natural" }),
    // An app with no dark styles must not turn dark with the system.
    darkMode: look.hasOnlyDarkClasses
      ? false
      : (look.darkMode ?? (kit || apps.some(({ stylesheet }) => stylesheet) ? "class" : undefined)),
    modeAttribute: modeAttributeOf(survey),
    lean: canBeLean(survey) || undefined,
    presets,
    ...look.settings,
    ...toSettings(answers),
  });
  const defaults: Draft = {
    ...DEFAULTS,
    darkMode: solve({ ...config, darkMode: undefined }).output.darkMode,
  };
  config = Object.fromEntries(Object.entries(config).filter(([key, value]) => value !== defaults[key]));
  config = withPages(config, look.colors, look.page);
  for (const step of [withoutClashes, withoutDormantRoles, withWrittenLabel, withLightPage])
    config = step(config, survey);
  config = withColors(config, survey, takesBrand);
  return inOrder(kit?.complete?.(config, look, survey, takesBrand) ?? config);
}
