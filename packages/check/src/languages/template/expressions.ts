// Finds the code between braces in a template, so that an HTML tokenizer can be kept from reading it.

import { type Span, syntaxError } from "../../model/source";
import { type Dialect, VOID_TAG } from "./markup";

/** Fills the place of code. It is a private-use character, which is neither a space nor markup. */
export const MASK = "\uE000";

export interface Masked {
  /** The source, of the same length, with all code masked. */
  text: string;
  /** What stands between the braces, and the offset after them, by the offset of the first brace. */
  code: Map<number, Span & { end: number; markup?: Span[] }>;
}

const RAW = /<!--[\s\S]*?-->|<(script|style)\b(?:[^>]*[^/>])?>[\s\S]*?<\/\1\s*>/y;

const STRING = /(["'])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|\/\*[\s\S]*?\*\//y;
const PATTERN = /\/(?:\\.|\[[^\]\n]*\]|[^/\\\n])+\//y;
const TAG_START = /<(\/?)([\w.:-]*)/y;

/** After these, `<` opens a tag and `/` a regular expression. */
const OPERAND_NEXT = /([(,=>?:&|![{;]|\breturn)\s*$/;

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** The offset after a template literal. */
function endOfLiteral(source: string, start: number): number {
  let at = start + 1;
  while (at < source.length && source[at] !== "`")
    at = source.startsWith("${", at) ? endOfCode(source, at + 2) + 1 : at + (source[at] === "\\" ? 2 : 1);
  return at + 1;
}

/** The offset after the elements and comments that stand side by side at `start`. */
function endOfMarkup(source: string, start: number): number {
  let depth = 0;
  for (let at = start; at < source.length; ) {
    const raw = matchAt(RAW, source, at);
    const [opening, slash, name] = matchAt(TAG_START, source, at) ?? [];
    if (raw) at += raw[0].length;
    else if (opening && (name || source[at + opening.length] === ">")) {
      for (at += opening.length; at < source.length && source[at] !== ">"; at++) {
        if (source[at] === "{") at = endOfCode(source, at + 1, []);
        else if (/["'`]/.test(source[at])) at = Math.max(at, source.indexOf(source[at], at + 1));
      }
      if (!VOID_TAG.test(name) && source[at - 1] !== "/") depth += slash ? -1 : 1;
      at++;
    } else at = (source[at] === "{" ? endOfCode(source, at + 1, []) : at) + 1;
    if (depth <= 0 && !matchAt(/\s*<[a-z!]/iy, source, at)) return at;
  }
  throw syntaxError("This tag is never closed.", start);
}

/** The offset of the brace that ends some code. With `markup` the code may hold tags, which are added to it. */
function endOfCode(source: string, start: number, markup?: Span[]): number {
  let depth = 1;
  for (let at = start; at < source.length; ) {
    const sign = source[at];
    const isOperand =
      (sign === "<" || sign === "/") && OPERAND_NEXT.test(source.slice(Math.max(start - 1, at - 200), at));
    const skipped =
      matchAt(STRING, source, at) ?? (isOperand && at > start ? matchAt(PATTERN, source, at) : null);
    if (skipped) at += skipped[0].length;
    else if (sign === "`") at = endOfLiteral(source, at);
    else if (markup && isOperand && sign === "<") {
      const end = endOfMarkup(source, at);
      markup.push({ text: source.slice(at, end), start: at });
      at = end;
    } else {
      depth += Number(sign === "{") - Number(sign === "}");
      if (!depth) return at;
      at++;
    }
  }
  throw syntaxError("This { is never closed.", start - 1);
}

export function maskCode(source: string, from: number, dialect: Dialect): Masked {
  const masked: Masked = { text: " ".repeat(from), code: new Map() };
  // In Vue a tag is passed over whole, as braces in its attributes are not interpolation.
  const next = dialect === "vue" ? /<[a-z!](?:[^>"']|"[^"]*"|'[^']*')*>|\{\{/gi : /<(?=[!s])|\{|(?<==)`/g;
  next.lastIndex = from;
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const [opener] = match;
    const at = match.index;
    if (opener.startsWith("<")) {
      RAW.lastIndex = at;
      if (RAW.test(source)) next.lastIndex = RAW.lastIndex;
      continue;
    }
    if (opener === "`" && dialect !== "astro") continue;
    const start = at + opener.length;
    const markup: Span[] = [];
    let close: number;
    if (opener !== "{") close = source.indexOf(opener === "`" ? "`" : "}}", start);
    else close = endOfCode(source, start, dialect === "astro" ? markup : undefined);
    if (close < 0) throw syntaxError(`This ${opener} is never closed.`, at);
    const end = close + opener.length;
    const inside =
      opener === "`"
        ? { text: source.slice(at, end), start: at }
        : { text: source.slice(start, close), start };
    for (const [i, { text, start: from }] of [...markup.entries()].reverse()) {
      const [before, after] = [
        inside.text.slice(0, from - start),
        inside.text.slice(from - start + text.length),
      ];
      inside.text = before + `<$${i}/>`.padEnd(text.length) + after;
    }
    masked.code.set(at, { ...inside, end, markup });
    masked.text += source.slice(masked.text.length, at) + MASK.repeat(end - at);
    next.lastIndex = end;
  }
  masked.text += source.slice(masked.text.length);
  // To an HTML tokenizer, Astro's <> is text.
  if (dialect === "astro") masked.text = masked.text.replace(/<\/?>/g, (tag) => " ".repeat(tag.length));
  return masked;
}
