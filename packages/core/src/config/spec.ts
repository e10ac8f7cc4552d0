// The shape of a config, as data. The validator and the JSON Schema both read it.
import { HARMONIES } from "./harmonies";

export type Spec =
  /** Things are made from a `source` color, so it cannot be `transparent`. */
  | { type: "color"; source?: boolean }
  /** A preset or a named theme, checked when it is merged. */
  | { type: "config" }
  /** CSS that cannot end the declaration or rule it stands in. A property's value may be `important`. */
  | { type: "css"; important?: boolean }
  /** A key that this entry point does not serve. */
  | { type: "refused" }
  | { type: "text"; pattern: RegExp; expected: string }
  | { type: "number"; min: number; max: number }
  | { type: "choice"; choices: readonly (string | number | boolean)[] }
  | { type: "list"; item: Spec; min: number; max: number }
  | { type: "object"; keys: Record<string, Spec>; required: string[] }
  | { type: "record"; name: Spec; value: Spec; max: number }
  /** With `spread`, the last option is an object of those keys, and any other value stands for all of them. */
  | { type: "either"; options: Spec[]; spread?: string[] };

export const number = (min: number, max: number): Spec => ({ type: "number", min, max });
export const choice = (...choices: (string | number | boolean)[]): Spec => ({ type: "choice", choices });
export const either = (...options: Spec[]): Spec => ({ type: "either", options });
export const list = (item: Spec, min: number, max: number): Spec => ({ type: "list", item, min, max });
export const object = (keys: Record<string, Spec>, ...required: string[]): Spec => ({
  type: "object",
  keys,
  required,
});
export const record = (name: Spec, value: Spec, max = MOST_TOKENS): Spec => ({
  type: "record",
  name,
  value,
  max,
});
const text = (pattern: RegExp, expected: string): Spec => ({ type: "text", pattern, expected });
const each = (keys: string[], spec: Spec): Spec => object(Object.fromEntries(keys.map((key) => [key, spec])));
const oneOrEach = (spec: Spec, ...spread: string[]): Spec => ({
  type: "either",
  options: [spec, each(spread, spec)],
  spread,
});

/** Each form that a spec accepts, with no `either` among them. */
export const alternatives = (spec: Spec): Spec[] =>
  spec.type === "either" ? spec.options.flatMap(alternatives) : [spec];

export const MOST_TOKENS = 4096;
export const MOST_ROLES = 64;
export const MOST_PRESETS = 256;
export const STEPS: readonly number[] = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

export const COLOR: Spec = { type: "color" };
const SOURCE: Spec = { type: "color", source: true };
export const CSS: Spec = { type: "css" };
export const BOOLEAN: Spec = choice(true, false);
export const NAME: Spec = text(/^(?!__proto__$)[\w-]{1,128}$/, "a name of letters, digits, - and _");
export const RATIO: Spec = either(choice("AAA", "AA"), number(1, 21));
export const CONFIG: Spec = { type: "config" };
const OFF = choice(false);
const UNIT = number(0, 1);
const OFFSET = number(-1, 1);
const CHROMA = number(0, 0.5);
const DEGREES = number(-720, 720);
const STEP = choice(...STEPS);
const WORD = text(/^[a-zA-Z][\w-]*$/, "a name that starts with a letter");
const LAYER = text(/^#?[\w-]+(\/(100|\d\d?))?$/, 'a token, such as "primary" or "primary/90"');

const DERIVED = object(
  {
    from: NAME,
    lightness: OFFSET,
    chroma: OFFSET,
    hue: DEGREES,
    emphasis: OFFSET,
    alpha: UNIT,
    contrast: RATIO,
    on: either(NAME, list(NAME, 1, MOST_TOKENS)),
    label: BOOLEAN,
  },
  "from",
);

const BETWEEN = object(
  { between: list(text(/^#?[\w-]+$/, "a token or a hex color"), 2, 2), at: number(-3, 4) },
  "between",
);

const PAIR = object(
  {
    foreground: LAYER,
    background: either(LAYER, list(LAYER, 1, MOST_TOKENS)),
    over: LAYER,
    ratio: either(choice("text", "label"), RATIO),
    mode: choice("light", "dark"),
    strict: BOOLEAN,
  },
  "foreground",
  "background",
);

const SHARED = {
  color: SOURCE,
  colors: record(NAME, either(SOURCE, DERIVED)),
  contrast: oneOrEach(RATIO, "text", "label"),
  label: choice("auto", "natural", "light", "dark"),
  saturation: UNIT,
  maxChroma: CHROMA,
  tint: oneOrEach(CHROMA, "surface", "foreground"),
};

const MODE = object({ ...SHARED, surface: SOURCE, surfaceLightness: UNIT, fillLightness: UNIT });

/** The whole config. The arguments are what differs between the full and the lite entry. */
export const configSpec = (served: Record<string, Spec>, presetName: Spec, pin = STEP): Spec =>
  object({
    ...SHARED,
    colors: record(NAME, either(SOURCE, DERIVED, OFF)),
    harmony: either(choice(...Object.keys(HARMONIES)), list(DEGREES, 0, 16)),
    statusHues: each(["success", "warning", "danger", "info"], list(DEGREES, 2, 2)),
    hueShift: DEGREES,
    light: MODE,
    dark: MODE,
    variants: record(NAME, either(DERIVED, BETWEEN)),
    tokens: record(NAME, oneOrEach(either(COLOR, DERIVED, BETWEEN), "light", "dark")),
    pairs: record(NAME, either(PAIR, OFF)),
    vars: record(NAME, CSS),
    rules: record(CSS, record(NAME, { type: "css", important: true })),
    ramps: either(BOOLEAN, object({ from: STEP, to: STEP, at: pin, labels: BOOLEAN, tones: BOOLEAN })),
    moreContrast: RATIO,
    presets: list(either(presetName, CONFIG), 0, MOST_PRESETS),
    themes: record(NAME, CONFIG, 1000),
    darkMode: choice("auto", "class", "media", false),
    themeController: BOOLEAN,
    prefix: text(/^[\w-]{0,128}$/, "letters, digits, - and _"),
    separator: text(/^[-_]{1,2}$/, "one or two of - and _"),
    rename: record(NAME, NAME),
    namespace: WORD,
    layer: either(OFF, WORD),
    lean: BOOLEAN,
    modularScale: number(1, 10),
    strict: BOOLEAN,
    $schema: text(/^/, "text"),
    ...served,
  });
