import { fail, show } from "@hueproof/core/error";

/** Given once, to the mode script. `getMode`, `setMode` and `useMode` learn them from the page. */
export interface ModeScriptOptions {
  /** The storage key and the cookie's name: up to 64 letters, digits and `_ . : -`. Default: `"hueproof-mode"`. */
  key?: string;
  /** Also stores the choice in a cookie, which a server reads with `modeFromCookie`. Default: `false`. */
  cookie?: boolean;
  /** This page's mode, whatever is stored. The stored choice is kept. Default: none. */
  forced?: "light" | "dark";
  /** Sets the class from the system when nothing is chosen, for `darkMode: "class"`. Default: `false`. */
  system?: boolean;
  /** Keeps `<meta name="theme-color">` equal to the page's surface. Default: `false`. */
  themeColor?: boolean;
}

export const DEFAULT_KEY = "hueproof-mode";

export const isFixed = (value: unknown): value is "light" | "dark" => value === "light" || value === "dark";

/** None of these characters means anything in a script's string, in HTML or in a cookie's name. */
const isKey = (value: unknown): boolean => typeof value === "string" && /^[\w.:-]{1,64}$/.test(value);

const isBoolean = (value: unknown): boolean => value === true || value === false;

const RULES: Record<keyof ModeScriptOptions, [test: (value: unknown) => boolean, expected: string]> = {
  key: [isKey, 'a key of 1 to 64 letters, digits, "_", ".", ":" or "-"'],
  cookie: [isBoolean, "true or false"],
  forced: [isFixed, "light or dark"],
  system: [isBoolean, "true or false"],
  themeColor: [isBoolean, "true or false"],
};

/** The options that differ from the defaults, in one order, so that equal options give one script and one hash. */
export function checkOptions(options: ModeScriptOptions): ModeScriptOptions {
  const names = Object.keys(RULES) as (keyof ModeScriptOptions)[];
  if (!options || typeof options !== "object" || Array.isArray(options)) {
    fail("invalid-value", "", `${show(options)} is not an object of mode options.`);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(RULES, name)) fail("unknown-key", name, `not a mode option. Use ${names.join(", ")}.`);
  }
  const checked: Record<string, unknown> = {};
  for (const name of names) {
    const [value, [test, expected]] = [options[name], RULES[name]];
    if (value != null && !test(value)) fail("invalid-value", name, `${show(value)} is not ${expected}.`);
    if (value && value !== DEFAULT_KEY) checked[name] = value;
  }
  return checked;
}
