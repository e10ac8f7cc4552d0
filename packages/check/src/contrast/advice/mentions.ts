// Whether the project uses a class's name as more than a class: in a selector, as a key, or in a comparison.
// The text is searched, and not the trees, as a page's own scripts and most modules are never parsed.

import { isOutput } from "../../css/linked";
import type { Site, Source } from "../../model/source";

/** Code that looks for a class, or takes one off, among elements that are in the page already. */
const QUERY = String.raw`(\bclassList\.(remove|toggle|replace|contains)|\b(has|remove|toggle)Class|ByClassName|\.className\.\w+)\(`;
const IN_QUERY = new RegExp(String.raw`(${QUERY}[^()]*|\[class[*~^$|]?=[^\]]*|\.className\s*[=!]==?[^;)]*)$`);
/** With such a call, any string in the file may be what it looks for. */
const QUERY_BY_VARIABLE = new RegExp(String.raw`${QUERY}\s*[^"'\s]`);

const IN_ATTRIBUTE = /(?<![\w.:-])class(Name)?=\{?["'`][^"'`]*$/;
const IN_DATA_ATTRIBUTE = /\sdata-[\w-]+=["'][^"']*$/;

/** What stands before and after a whole string that is compared, looked up, or one of a type's values. */
const BEFORE_KEY =
  /([=!]==?|\bcase|[^|]\||\[|\.(includes|has|get|set|indexOf|replace(All)?|split|\w+With)\()\s*$/;
const AFTER_KEY = /^\s*([=!]==?|\|[^|]|in\s)/;

/** How much of the text before a name is looked at. */
const CONTEXT = 600;

const before = (text: string, at: number): string => text.slice(Math.max(0, at - CONTEXT), at);

function* offsetsOf(name: string, text: string): Generator<number> {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (!/[\w:-]/.test(text[at - 1] ?? "") && !/[\w/-]/.test(text[at + name.length] ?? "")) yield at;
}

/** The string that a class is written in. */
function stringAround({ file: { text }, start }: Site): string {
  const head = before(text, start).split(/["'`]/).at(-1);
  const [tail] = /^[^"'`]*/.exec(text.slice(start)) as RegExpExecArray;
  return head + tail;
}

function isSelectedIn(name: string, text: string): boolean {
  let isIndirect: boolean | undefined;
  for (const at of offsetsOf(name, text)) {
    isIndirect ??= QUERY_BY_VARIABLE.test(text);
    if (text[at - 1] === ".") return true;
    const head = before(text, at);
    if (IN_QUERY.test(head) || IN_DATA_ATTRIBUTE.test(head)) return true;
    if (isIndirect && !IN_ATTRIBUTE.test(head)) return true;
  }
  return false;
}

function isKeyIn(string: string, { text }: Source, own: number): boolean {
  for (const at of offsetsOf(string, text)) {
    const end = at + string.length;
    if (!/["'`]/.test(text[at - 1] ?? "") || text[end] !== text[at - 1]) continue;
    const [head, tail] = [text.slice(Math.max(0, at - 200), at - 1), text.slice(end + 1, end + 200)];
    const isProperty = /[{,]\s*$/.test(head) && /^\s*\??:/.test(tail);
    // The class may itself be a key in a map of classes, or the first of a list of classes.
    if (own >= at && own < end && (isProperty || /\[\s*$/.test(head))) continue;
    if (isProperty || BEFORE_KEY.test(head) || AFTER_KEY.test(tail)) return true;
  }
  return false;
}

export class Mentions {
  private readonly selected = new Map<string, boolean>();
  private unescaped: string[] | undefined;

  constructor(private readonly sources: Source[]) {}

  private isSelected(name: string): boolean {
    // A selector escapes the `:` and the brackets of a class, and a script escapes that again.
    this.unescaped ??= this.sources.flatMap(({ text }) => (isOutput(text) ? [] : text.replaceAll("\\", "")));
    if (!this.selected.has(name))
      this.selected.set(
        name,
        this.unescaped.some((text) => isSelectedIn(name, text)),
      );
    return this.selected.get(name) as boolean;
  }

  /** Whether code or CSS may stop working if the class at a site is changed. */
  has(site: Site): boolean {
    if (this.isSelected(site.text)) return true;
    // An attribute's text goes to its element, and a script's string may go anywhere.
    if (/(?<![\w.:-])class(Name)?=["'][^"']*$/.test(before(site.file.text, site.start))) return false;
    return [...new Set([site.text, stringAround(site)])].some((string) =>
      this.sources.some((source) => isKeyIn(string, source, source === site.file ? site.start : -1)),
    );
  }
}
