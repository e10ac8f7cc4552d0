// An app's Sass over Bootstrap: the colors that it sets, and the declarations that paint with `$primary`.
import type { Rgb } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import type { FileText } from "../app-files";
import { colorIn } from "../values";

const isSass = (file: string): boolean => /\.s[ac]ss$/.test(file);

/** The head of a rule for the page in each mode, and its declarations up to the first nested rule. */
const PAGE_RULES = {
  light: /^(?::root\b[^{}]*|\[data-bs-theme=["']?light["']?\]\s*)\{((?:#\{[^{}]*\}|[^{}])*)/gm,
  dark: /^(?:(?::root|html)?\[data-bs-theme=["']?dark["']?\]|@include color-mode\(["']?dark\b[^)]*\))\s*\{((?:#\{[^{}]*\}|[^{}])*)/gm,
};

export class SassColors {
  /** Each variable's first value and its file. */
  private readonly variables = new Map<string, [value: string, file: string]>();

  constructor(private readonly styles: FileText[]) {
    for (const [file, text] of styles.filter(([name]) => isSass(name)))
      for (const [, name, value] of text.matchAll(/^[ \t]*(\$[\w-]+)\s*:\s*([^;!\r\n]*[^;!,\s])/gm))
        if (!this.variables.has(name)) this.variables.set(name, [value.replace(/\s*\/\/.*/, ""), file]);
  }

  fileOf(name: string): string | undefined {
    return this.variables.get(name)?.[1];
  }

  /** A value's color. One that Sass computes is not known. */
  colorOf(written: string | undefined, depth = 0): Rgb | undefined {
    const value = written?.replace(/^#\{(.*)\}$/, "$1");
    if (!value?.startsWith("$")) return colorIn(value);
    return depth < this.variables.size ? this.colorOf(this.variables.get(value)?.[0], depth + 1) : undefined;
  }

  /** What the app makes of one of Bootstrap's colors: in a rule for the page, or else in the Sass variable of that name. */
  setting(name: string, mode: ModeName): Rgb | undefined {
    const declaration = new RegExp(`--bs-${name}\\s*:\\s*([^;!]*[^;!\\s])`);
    const declared = this.styles
      .flatMap(([, text]) => [...text.matchAll(PAGE_RULES[mode])])
      .filter(([whole]) => mode === "dark" || !/^[^{]*dark/.test(whole))
      .flatMap(([, body]) => declaration.exec(body)?.[1] ?? []);
    return this.colorOf(declared.at(-1) ?? `$${name}${mode === "dark" ? "-dark" : ""}`);
  }
}

const PAINTS =
  /^([ \t]*)(color|fill|stroke|box-shadow|(?:background|border|outline)[a-z-]*)(\s*:\s*)([^;\r\n]+)(?=;)/gm;

/** `$primary` alone, faded or a little darker. A call of any other function is matched whole, so that it is left. */
const USE =
  /#\{\$primary\}|\$primary(?![\w-])|\brgba?\(\$primary,\s*([\d.]+)\)|\b(?:darken|shade-color)\(\$primary,\s*(?:1?\d|2[0-5])%\)|#\{[^}]*\}|[\w.-]*\(.*\)/g;

/** A declaration's value with a variable for each use of `$primary` that has one. */
const withVariables = (property: string, value: string): string =>
  value.replace(USE, (use, alpha?: string) => {
    if (alpha) return `rgba(var(--bs-primary-rgb), ${alpha})`;
    if (/^(#\{)?\$primary\}?$/.test(use))
      return `var(--bs-primary${property === "color" ? "-text-emphasis" : ""}, #{$primary})`;
    const isState = /^(darken|shade-color)\(\$primary,\s*(1?\d|2[0-5])%\)$/.test(use) && property !== "color";
    return isState ? `var(--color-primary-hover, #{${use}})` : use;
  });

/** Sass in which the app's own rules read the brand at run time. In a file with a parameter of that name, nothing is sure. */
export const followingBrand = (file: string, text: string): string =>
  file.endsWith(".scss") && !/@(mixin|function|each)\b[^{]*\$primary(?![\w-])/.test(text)
    ? text.replace(
        PAINTS,
        (_, margin, property, colon, value) => margin + property + colon + withVariables(property, value),
      )
    : text;

/** The lines that still paint with `$primary`. One that only sets a variable of Bootstrap's is outranked by the preset. */
export const fixedLines = (file: string, text: string): number[] =>
  (isSass(file) ? text.replace(/var\(--[\w-]+, #\{[^}]*\}\)/g, "") : "")
    .split(/\r\n?|\n/)
    .flatMap((line, i) => (/^\s*(?!\$|\/\/)\S.*\$primary(?![\w-])/.test(line) ? i + 1 : []));
