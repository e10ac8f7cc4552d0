// Vets a theme that the solver did not just hand over: one from a database, a network or JSON.
// `hueproof/dom` carries this file, so it uses neither the color parser nor the config's validator.
import { wrapRaw } from "../color/notation";
import { isContained, withoutPriority } from "../config/css-text";
import { joinPath } from "../config/validate";
import { type ErrorCode, fail, show } from "../error";
import type { Note } from "../solver/types";
import type { Condition, Output, Theme } from "../theme/types";

type Fields = Record<string, unknown>;
type Check = (value: unknown, path: string) => void;

const NUMBER = String.raw`-?\d+(\.\d+)?(e-?\d+)?%?`;

/** The spellings that hueproof writes. */
const COLOR = /* @__PURE__ */ new RegExp(
  String.raw`^(#([\da-fA-F]{3}|([\da-fA-F]{2}){2,4})|((rgb|hsl|(ok)?l(ab|ch))\(|color\(display-p3 )${NUMBER}( ${NUMBER}){2}( / ${NUMBER})?\))$`,
);

const must =
  (isValid: (value: unknown) => boolean, expected: string, code: ErrorCode = "invalid-value"): Check =>
  (value, path) => {
    if (!isValid(value)) fail(code, path, `${show(value)} is not ${expected}.`);
  };

const text = (pattern: RegExp, expected: string, code?: ErrorCode): Check =>
  must((value) => typeof value === "string" && pattern.test(value), expected, code);

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Every field of `T` must be listed, so a field that the emitters gain cannot go unchecked. */
const fields =
  <T>(checks: Record<keyof T, Check>): Check =>
  (value, path) => {
    must(isObject, "an object")(value, path);
    for (const [key, check] of Object.entries<Check>(checks))
      check((value as Fields)[key], joinPath(path, key));
  };

const record =
  (checkKey: Check, checkValue: Check): Check =>
  (value, path) => {
    must(isObject, "an object")(value, path);
    for (const [key, item] of Object.entries(value as Fields)) {
      checkKey(key, path);
      checkValue(item, joinPath(path, key));
    }
  };

const list =
  (checkItem: Check): Check =>
  (value, path) => {
    must(Array.isArray, "a list")(value, path);
    for (const [index, item] of (value as unknown[]).entries()) checkItem(item, joinPath(path, index));
  };

const unless =
  (allowed: unknown, check: Check): Check =>
  (value, path) => {
    if (value !== allowed) check(value, path);
  };

const name: Check = (value, path) =>
  text(/^(?!__proto__$)[\w-]+$/, "a name of letters, digits, - and _", "invalid-name")(value, path);

function checkOutput(output: unknown, path: string): void {
  const isCss = (value: unknown): boolean =>
    Number.isFinite(value) || (typeof value === "string" && isContained(value));
  const css = must(isCss, "CSS that stays inside its rule");
  const identifier = text(/^[a-zA-Z][\w-]*$/, "a name that starts with a letter", "invalid-name");
  fields<Output>({
    darkMode: unless(false, text(/^(auto|class|media)$/, "auto, class, media or false")),
    format: text(/^(hex|(rgb|hsl|(ok)?l(ab|ch)|p3)(-raw)?)$/, "a format"),
    prefix: text(/^[\w-]*$/, "letters, digits, - and _", "invalid-name"),
    separator: text(/^[-_]{1,2}$/, "one or two of - and _"),
    namespace: identifier,
    layer: unless(false, identifier),
    roles: list(name),
    names: record(name, name),
    ownsNeutral: must((value) => typeof value === "boolean", "true or false"),
    themeController: unless(
      undefined,
      must((value) => value === true, "true"),
    ),
    selector: unless(
      undefined,
      must((value) => typeof value === "string" && isCss(value), "a selector"),
    ),
    aliases: unless(undefined, record(name, css)),
    palettes: unless(undefined, record(name, record(css, css))),
    modeAttribute: unless(undefined, identifier),
    lean: unless(
      undefined,
      must((value) => value === true, "true"),
    ),
    vars: record(name, css),
    rules: record(
      css,
      record(name, (value, at) => css(typeof value === "string" ? withoutPriority(value) : value, at)),
    ),
    modularScale: unless(
      undefined,
      must((value) => typeof value === "number" && value >= 1 && value <= 10, "a number from 1 to 10"),
    ),
  })(output, path);
}

/** Checks a mode's values: colors in the theme's format, under the names that the light mode has. */
function tokensOf({ light, output }: Theme): Check {
  const isColor = (value: unknown): boolean =>
    typeof value === "string" && value.length <= 256 && COLOR.test(wrapRaw(value, output.format));
  return (values, path) => {
    record(name, must(isColor, "a color as hueproof spells it", "invalid-color"))(values, path);
    for (const token of Object.keys({ ...light, ...(values as Fields) })) {
      if (!Object.hasOwn(light, token) || !Object.hasOwn(values as Fields, token)) {
        fail("invalid-value", joinPath(path, token), "a token needs a value in every mode.");
      }
    }
  };
}

function checkFields(theme: unknown, path: string, checkNamed: Check): void {
  must((value) => isObject(value) && "light" in value, "a theme. Make one with createTheme")(theme, path);
  const tokens = tokensOf(theme as Theme);
  const media = text(/^\([\w-]+: [\w-]+\)( and \([\w-]+: [\w-]+\))*$/, "a media query");
  fields<Theme>({
    // First, as the values are read in its format.
    output: checkOutput,
    light: tokens,
    dark: tokens,
    conditions: list(fields<Condition>({ media, light: tokens, dark: tokens })),
    themes: record((key, at) => {
      name(key, at);
      if (/^(light|dark)$/i.test(key as string)) fail("invalid-name", at, `"${key}" is a mode, not a theme.`);
    }, checkNamed),
    notes: list(
      fields<Note>({
        token: text(/^/, "text"),
        mode: text(/^(light|dark)$/, "light or dark"),
        message: text(/^/, "text"),
      }),
    ),
    contract: unless(
      undefined,
      fields<NonNullable<Theme["contract"]>>({
        version: must(Number.isInteger, "a whole number"),
        waived: list(text(/^/, "text")),
      }),
    ),
    // No emitter reads the config, and `createTheme` validates it when a theme is forked.
    config: must(isObject, "an object"),
  })(theme, path);
}

/** Throws unless all of the theme that can reach a stylesheet is a color, a plain name or contained CSS. */
export function checkTheme(theme: unknown): asserts theme is Theme {
  checkFields(theme, "", (named, path) =>
    checkFields(named, path, (_, at) => fail("invalid-value", at, "a named theme has no themes of its own.")),
  );
}
