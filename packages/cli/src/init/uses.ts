// Where an app paints with a color that has a name: in a class, or through `var()`.
import type { Rgb } from "@hueproof/core/color";
import type { AppFiles } from "./app-files";
import type { Sheet } from "./sheets";
import type { Values } from "./values";

export interface Use {
  /** The variable that it reads: `--color-indigo-600` for `bg-indigo-600`. */
  variable: string;
  /** In light mode. */
  color: Rgb;
  /** Whether it is a background at full strength. */
  isFill: boolean;
  /** Whether it shows on hover or focus, or when something is chosen. */
  isState: boolean;
  /** The text around it, which tells what it is for. */
  context: string;
}

const CLASS =
  /(?<![\w-])((?:[\w[\]=&*/-]+:)*)!?(bg|text|border(?:-[trblxyse])?|ring|outline|from|via|to|fill|stroke|decoration|divide|shadow|accent|caret)-([a-z][a-z\d-]*)(\/[\d[])?/g;

/** A custom property's own value is no use of another. */
const DECLARATION = /(?<![\w-])([a-z][\w-]*)\s*:\s*([^;{}\n]*var\(--[^;{}\n]*)/gi;

/** In characters, on each side. About a tag and its text. */
const CONTEXT = 160;

function usesIn(text: string, values: Values, prefix: string): Use[] {
  const use = (variable: string, at: number, isFill: boolean, isState: boolean): Use[] => {
    const color = values.color(variable, "light");
    if (color === undefined) return [];
    // From the tag or the rule that holds it, to the next.
    const before = text.slice(Math.max(0, at - CONTEXT), at).replace(/^[\s\S]*(?=[<}])/, "");
    const after = text.slice(at, at + CONTEXT).replace(/(<\/|\})[\s\S]*$/, "");
    return [{ variable, color, isFill, isState, context: before + after }];
  };
  return [
    ...[...text.matchAll(CLASS)].flatMap(({ 1: variants, 2: utility, 3: name, 4: opacity, index }) =>
      use(
        prefix + name,
        index,
        /^(bg|from)$/.test(utility) && !opacity,
        /hover|focus|active|checked|selected/.test(variants),
      ),
    ),
    ...[...text.matchAll(DECLARATION)].flatMap(({ 1: property, 2: value, index }) =>
      [...value.matchAll(/var\((--[\w-]+)/g)].flatMap(([, variable]) =>
        use(variable, index, property.startsWith("background"), false),
      ),
    ),
  ];
}

/** The name of each color that a text's classes may ask for: `indigo-600` for `bg-indigo-600`. */
export const colorNamesIn = (text: string): string[] => [...text.matchAll(CLASS)].map(([, , , name]) => name);

/** `prefix` is what a class puts before a color's name to make its variable. */
export const findUses = (sources: AppFiles, sheets: Sheet[], values: Values, prefix: string): Use[] => [
  ...sources.texts.flatMap(([, text]) => usesIn(text, values, prefix)),
  ...sheets.flatMap(({ text, isInstalled }) => (isInstalled ? [] : usesIn(text, values, prefix))),
];
