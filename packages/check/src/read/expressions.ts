// Finds the code between braces in a template, so that an HTML tokenizer can be kept from reading it.
import { parseExpression } from "./babel";
import type { Dialect } from "./markup";
import { type Span, syntaxError } from "./tree";

/** Fills the place of code. It is a private-use character, which is neither a space nor markup. */
export const MASK = "\uE000";

export interface Masked {
  /** The source, of the same length, with all code masked. */
  text: string;
  /** What stands between the braces, and the offset after them, by the offset of the first brace. */
  code: Map<number, Span & { end: number }>;
}

const RAW = /<!--[\s\S]*?-->|<(script|style)\b(?:[^>]*[^/>])?>[\s\S]*?<\/\1\s*>/y;

/** Babel reads as far as an expression goes, and says where it stopped. */
function endOfExpression(source: string, start: number): number {
  const empty = /^\s*(?:\/\*[\s\S]*?\*\/\s*|\/\/.*\s*)*(?=\})|^[\w$. ]*(?=\})/.exec(source.slice(start));
  if (empty) return start + empty[0].length;
  try {
    parseExpression({ text: source.slice(start), start });
  } catch (error) {
    const { reasonCode, pos } = error as { reasonCode?: string; pos: number };
    if (reasonCode === "ParseExpressionExpectsEOF" && source[pos] === "}") return pos;
    throw error;
  }
  throw syntaxError("This { is never closed.", start - 1);
}

/** Svelte's `{#each a as { b }}` is no expression, so there braces are counted. */
function endOfBlockTag(source: string, start: number): number {
  let depth = 1;
  for (const match of source.slice(start).matchAll(/(["'`])(?:\\.|(?!\1)[^\\])*\1|[{}]/g)) {
    depth += Number(match[0] === "{") - Number(match[0] === "}");
    if (!depth) return start + match.index;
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
    const rest = source.slice(start);
    let close: number;
    if (opener !== "{") close = source.indexOf(opener === "`" ? "`" : "}}", start);
    else if (dialect === "svelte" && /^\s*([#:@]|\/\w)/.test(rest)) close = endOfBlockTag(source, start);
    else close = endOfExpression(source, start + (/^\s*\.\.\./.exec(rest)?.[0].length ?? 0));
    if (close < 0) throw syntaxError(`This ${opener} is never closed.`, at);
    const end = close + opener.length;
    const inside =
      opener === "`"
        ? { text: source.slice(at, end), start: at }
        : { text: source.slice(start, close), start };
    masked.code.set(at, { ...inside, end });
    masked.text += source.slice(masked.text.length, at) + MASK.repeat(end - at);
    next.lastIndex = end;
  }
  masked.text += source.slice(masked.text.length);
  return masked;
}
