// Finds which of the user's own settings is behind a contrast error, by solving again without them.
import { paint, toLch } from "../color/oklab";
import { toHex } from "../color/rgb";
import { MIDDLE } from "../color/wcag";
import { toRatio } from "../config/settings";
import type { Config, Ratio } from "../config/types";
import { isSettings } from "../config/validate";
import { HueproofError } from "../error";
import { buildTheme } from "./create";
import type { Engine } from "./engine";
import type { Theme } from "./types";

type Path = string[];

/** The keys that hold other settings, each of which can be blamed alone. */
const GROUPS = /^(light|dark|colors|tokens|variants|pairs|scales|themes|presets)$/;

/** The likeliest causes first. Giving up a preset or a level of contrast costs the user most. */
const SUSPECTS = [
  /\bsurface(Lightness)?$/,
  /\b(tokens|pairs|variants|scales)\./,
  /\bcolors\./,
  /moreContrast$/,
];
const LAST_RESORTS = [/\bcontrast$/, /\bpresets\.\d+$/];

/** Each trial is a whole theme, so only this many settings are tried alone. */
const MOST_TRIALS = 48;

function settingsOf(config: object, above: Path = []): Path[] {
  return Object.entries(config).flatMap(([key, value]) => {
    const path = [...above, key];
    if (value === undefined || (key === "color" && !above.length)) return [];
    const parent = above.at(-1) ?? "";
    const isGroup =
      /^(themes|presets)$/.test(parent) ||
      (GROUPS.test(key) && !/^(colors|tokens|variants|pairs|scales)$/.test(parent));
    return isGroup && (isSettings(value) || key === "presets") ? settingsOf(value, path) : [path];
  });
}

/** A copy with one setting changed. A preset that is taken out leaves an empty one, so that the others keep their places. */
function withSetting<T>(config: T, [key, ...rest]: Path, value: unknown): T {
  const inner = rest.length ? withSetting((config as Record<string, unknown>)[key], rest, value) : value;
  return (
    Array.isArray(config) ? Object.assign([...config], { [key]: inner ?? {} }) : { ...config, [key]: inner }
  ) as T;
}

const without = (config: Config, paths: Path[]): Config =>
  paths.reduce((rest, path) => withSetting(rest, path, undefined), config);

function faultOf(engine: Engine, config: Config): string | undefined {
  try {
    buildTheme(engine, config);
  } catch (error) {
    if (error instanceof HueproofError) return error.code;
    throw error;
  }
}

/** Settings without which the config solves: one if that is enough, and else few. */
function findCauses(engine: Engine, config: Config, blamed: string): Path[] {
  const rank = (path: Path): number => {
    const name = path.join(".");
    const last = LAST_RESORTS.findIndex((pattern) => pattern.test(name));
    if (last >= 0) return SUSPECTS.length + 1 + last;
    return `${blamed}.`.startsWith(`${name}.`)
      ? -1
      : [...SUSPECTS, /^/].findIndex((pattern) => pattern.test(name));
  };
  const all = settingsOf(config).sort((a, b) => rank(a) - rank(b));
  const alone = all.slice(0, MOST_TRIALS).find((path) => !faultOf(engine, without(config, [path])));
  if (alone && rank(alone) <= SUSPECTS.length) return [alone];

  // Take all out, and put back by halves whatever does no harm, starting with what costs most to lose.
  let causes = all;
  const restore = (paths: Path[]): void => {
    const returning = new Set(paths);
    const rest = causes.filter((path) => !returning.has(path));
    if (!faultOf(engine, without(config, rest))) causes = rest;
    else if (paths.length > 1) {
      restore(paths.slice(paths.length >> 1));
      restore(paths.slice(0, paths.length >> 1));
    }
  };
  if (all.length > 4 * MOST_TRIALS) return alone ? [alone] : [];
  // The second round puts back what referred to a token that was still out in the first.
  restore(causes);
  restore(causes);
  return alone && causes.length > 1 ? [alone] : causes;
}

/** Values for a setting, from the nearest to the user's own to the furthest. */
function milder(engine: Engine, path: Path, value: unknown): unknown[] {
  const key = path.at(-1);
  const shares = Array.from({ length: 24 }, (_, step) => (step + 1) / 24);
  if (key === "surface" && /^(light|dark)$/.test(path.at(-2) ?? "")) {
    const { tone, c, h } = toLch(engine.read(value, ""));
    const end = path.at(-2) === "dark" ? 0 : 1;
    return tone ** 3 < MIDDLE === !end
      ? shares.map((share) => toHex(paint(tone + (end - tone) * share ** 2, c, h)))
      : [];
  }
  if ((key !== "moreContrast" && key !== "contrast") || isSettings(value)) return [];
  return [16, 14, 12, 11, 10, 9, 8, "AAA", 6, "AA"].filter(
    (ratio) => toRatio(ratio as Ratio) < toRatio(value as Ratio),
  );
}

/** The error again, naming settings that the user wrote, with advice that has been tried. */
function advise(engine: Engine, input: Config, error: HueproofError): HueproofError {
  // Only the theme that failed is solved again, and so only its settings and those it inherits are suspects.
  const name = /^themes\.([^.]+)/.exec(error.path)?.[1];
  const themes = name && input.themes?.[name] ? { [name]: input.themes[name] } : undefined;
  const config = { ...input, themes };
  const causes = faultOf(engine, config) ? findCauses(engine, config, error.path) : [];
  if (!causes.length) return error;

  const names = causes.map((path) =>
    `${error.path}.`.startsWith(`${path.join(".")}.`) ? error.path : path.join("."),
  );
  const own = causes[0].reduce((value: unknown, key) => (value as Record<string, unknown>)[key], config);
  const solves = (path: Path, value: unknown): boolean => !faultOf(engine, withSetting(config, path, value));
  const value =
    causes.length > 1 ? undefined : milder(engine, causes[0], own).find((other) => solves(causes[0], other));
  const mode = error.message.includes(" in dark mode") ? "dark" : "light";
  const level = names.some((other) => /\bcontrast$/.test(other))
    ? undefined
    : [[mode, "contrast"], ["contrast"]].find((path) => solves(path, "AA"));
  const removal = `remove ${causes.length > 1 ? "them" : "it"}`;
  const problem = error.message.slice(error.path.length + 2).replace(/ (Change|Lower the ratio,) .*$/, "");
  const advice =
    `Change ${names.join(" and ")}${value === undefined ? "" : ` to ${JSON.stringify(value)}`}` +
    (level ? `, ${removal}, or set ${level.join(".")} to "AA".` : `, or ${removal}.`);
  return new HueproofError(
    "contrast",
    names[0],
    `${name ? `In the theme "${name}", ` : ""}${problem} ${advice}`,
  );
}

/** `buildTheme`, with advice on a contrast error. */
export function buildAdvised(engine: Engine, input: unknown): Theme {
  try {
    return buildTheme(engine, input);
  } catch (error) {
    const isContrast = error instanceof HueproofError && error.code === "contrast";
    throw isContrast && isSettings(input) ? advise(engine, input as unknown as Config, error) : error;
  }
}
