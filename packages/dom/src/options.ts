import { fail, show } from "@hueproof/core/error";
import { DEFAULT_KEY, isFixed } from "./page";

/** Given once, to the mode script. `getMode`, `setMode` and `useMode` learn them from the page. */
export interface ModeScriptOptions {
  /**
   * The storage key and the cookie's name: up to 64 letters, digits and `_ . : -`. With `cookie`, leave `:` out, as
   * some servers drop a cookie that has it in its name. Default: `"hueproof-mode"`.
   */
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

/** None of a key's characters means anything in a script's string, in HTML or in `document.cookie`. */
export function checkKey(key: unknown): void {
  if (typeof key === "string" && /^[\w.:-]{1,64}$/.test(key)) return;
  fail("invalid-value", "key", `${show(key)} is not a key of 1 to 64 letters, digits, "_", ".", ":" or "-".`);
}

const NAMES = ["key", "cookie", "forced", "system", "themeColor"] as const;

function check(name: keyof ModeScriptOptions, value: unknown): void {
  if (name === "key") checkKey(value);
  else if (name === "forced" ? !isFixed(value) : typeof value !== "boolean") {
    fail(
      "invalid-value",
      name,
      `${show(value)} is not ${name === "forced" ? "light or dark" : "true or false"}.`,
    );
  }
}

/** The options that differ from the defaults, in one order, so that equal options give one script and one hash. */
export function checkOptions(options: ModeScriptOptions): ModeScriptOptions {
  if (!options || typeof options !== "object" || Array.isArray(options)) {
    fail("invalid-value", "", `${show(options)} is not an object of mode options.`);
  }
  const unknown = Object.keys(options).find((name) => !NAMES.some((known) => known === name));
  if (unknown) fail("unknown-key", unknown, `not a mode option. Use ${NAMES.join(", ")}.`);
  const checked: Record<string, unknown> = {};
  for (const name of NAMES) {
    const value = options[name];
    if (value != null) check(name, value);
    if (value && value !== DEFAULT_KEY) checked[name] = value;
  }
  return checked;
}
