// What differs between two themes, as data.
import { audit, difference, type Theme } from "@hueproof/core";
import { alphaOf, BLACK, over, readRgb, toHex, WHITE, wrapRaw } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { keyOf, modesOf, themesOf } from "@hueproof/core/emit";

/** Where a value stands. The theme itself has no `theme`, and its plain values have no `media`. */
export interface Place {
  theme?: string;
  media?: string;
  mode: ModeName;
}

export interface Value extends Place {
  token: string;
  value: string;
}

export interface Move extends Place {
  token: string;
  before: string;
  after: string;
  deltaE: number;
}

export interface Fall extends Place {
  foreground: string;
  background: string;
  before: { ratio: number; level: string };
  after: { ratio: number; level: string };
}

export interface Comparison {
  differs: boolean;
  /** The named themes that only one side has. Their tokens are not listed. */
  themes: { added: string[]; removed: string[] };
  /** The settings that change the stylesheet and no color, such as `prefix` or `rules`. */
  settings: string[];
  added: Value[];
  removed: Value[];
  moved: Move[];
  fell: Fall[];
}

/** WCAG 2.2: 1.4.6, 1.4.3 and 1.4.11. */
const LEVELS: [name: string, ratio: number][] = [
  ["AAA", 7],
  ["AA", 4.5],
  ["3:1", 3],
  ["none", 0],
];

/** A pair that is promised no more than this is not text, and has no higher level. */
const NOT_TEXT = 3;

/** These parts of an output show in its tokens. */
const SEEN_IN_TOKENS = ["roles", "names"];

function valuesOf(theme: Theme, name: string): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const set of [{ ...theme, media: undefined }, ...theme.conditions]) {
    for (const mode of modesOf(theme)) {
      for (const [standard, raw] of Object.entries(set[mode])) {
        const [token, value] = [keyOf(standard, theme.output), wrapRaw(raw, theme.output.format)];
        values.set(`${set.media} ${mode} ${token}`, {
          theme: name || undefined,
          media: set.media,
          mode,
          token,
          value,
        });
      }
    }
  }
  return values;
}

/** ΔE, which for a translucent color is the larger of that over white and that over black. */
function distance(before: string, after: string): number {
  const colors = [readRgb(before), readRgb(after)];
  if (colors.every((color) => alphaOf(color) === 1)) return difference(before, after);
  return Math.max(
    ...[WHITE, BLACK].map((page) => difference(toHex(over(colors[0], page)), toHex(over(colors[1], page)))),
  );
}

function compareTokens(before: Theme, after: Theme, name: string, found: Comparison): void {
  const [old, now] = [valuesOf(before, name), valuesOf(after, name)];
  const isSameNotation = before.output.format === after.output.format;
  for (const [key, entry] of old) if (!now.has(key)) found.removed.push(entry);
  for (const [key, entry] of now) {
    const { value, ...place } = entry;
    const was = old.get(key)?.value;
    if (was === undefined) found.added.push(entry);
    else if (isSameNotation ? was !== value : readRgb(was) !== readRgb(value))
      found.moved.push({
        ...place,
        before: was,
        after: value,
        deltaE: Number(distance(was, value).toFixed(2)),
      });
  }
}

function comparePairs(before: Theme, after: Theme, name: string): Fall[] {
  // A pair that has yielded is out of the audit, and is the very one to report.
  const [old, now] = [before, after].map((theme) => {
    const rows = audit({ ...theme, contract: theme.contract && { ...theme.contract, waived: [] } });
    // Where a pair is promised twice, the higher promise stays.
    rows.sort((a, b) => a.required - b.required);
    return new Map(rows.map((row) => [`${row.mode} ${row.foreground} ${row.background}`, row]));
  });
  const nameOf = (token: string): string =>
    Object.hasOwn(after.light, token) ? keyOf(token, after.output) : token;
  return [...now].flatMap(([key, { mode, foreground, background, ratio }]) => {
    const was = old.get(key);
    if (!was) return [];
    const [from, to] = [was.ratio, ratio].map((measured) => ({
      ratio: Math.floor(measured * 100) / 100,
      level: LEVELS.find(
        ([, least]) => measured >= least && (was.required > NOT_TEXT || least <= NOT_TEXT),
      )?.[0] as string,
    }));
    if (ratio >= was.ratio || from.level === to.level) return [];
    const pair = { foreground: nameOf(foreground), background: nameOf(background) };
    return { theme: name || undefined, mode, ...pair, before: from, after: to };
  });
}

function changedSettings(before: Theme, after: Theme): string[] {
  const [old, now] = [before, after].map(({ output }) => {
    // The variables that hueproof adds for `rgbTwins` repeat tokens.
    const vars = Object.entries(output.vars).filter(([name]) => !name.endsWith("--rgb"));
    return new Map(Object.entries({ ...output, vars }));
  });
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter(
      (key) => !SEEN_IN_TOKENS.includes(key) && JSON.stringify(old.get(key)) !== JSON.stringify(now.get(key)),
    )
    .map((key) => (key === "ownsNeutral" ? "colors.neutral" : key));
}

export function compare(before: Theme, after: Theme): Comparison {
  const [old, now] = [new Map(themesOf(before)), new Map(themesOf(after))];
  const found: Comparison = {
    differs: false,
    themes: {
      added: [...now.keys()].filter((name) => !old.has(name)),
      removed: [...old.keys()].filter((name) => !now.has(name)),
    },
    settings: [],
    added: [],
    removed: [],
    moved: [],
    fell: [],
  };
  for (const [name, theme] of now) {
    const was = old.get(name);
    if (!was) continue;
    compareTokens(was, theme, name, found);
    found.fell = found.fell.concat(comparePairs(was, theme, name));
    found.settings = [...new Set([...found.settings, ...changedSettings(was, theme)])];
  }
  found.moved.sort((a, b) => b.deltaE - a.deltaE);
  found.fell.sort((a, b) => a.after.ratio - b.after.ratio);
  const { themes, settings, added, removed, moved } = found;
  found.differs = [themes.added, themes.removed, settings, added, removed, moved].some(
    ({ length }) => length,
  );
  return found;
}
