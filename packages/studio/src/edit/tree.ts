/** A value in a config file's text, whatever its language. */
export interface Node {
  /** A `computed` value is anything but a literal: a name, a call, a YAML alias. */
  kind: "scalar" | "object" | "list" | "computed";
  start: number;
  end: number;
  entries: Entry[];
  /** Whether it is laid out by indentation, as in YAML, and not in brackets. */
  isBlock?: boolean;
}

export interface Entry {
  /** A list's entries go by their index. A spread or a computed key has none, and might set any key. */
  key: string | undefined;
  start: number;
  keyEnd: number;
  end: number;
  value: Node;
}

export const leaf = (kind: "scalar" | "computed", start: number, end: number): Node => ({
  kind,
  start,
  end,
  entries: [],
});

export const isLiteral = ({ kind, entries }: Node): boolean =>
  kind !== "computed" && entries.every(({ key, value }) => key !== undefined && isLiteral(value));

export const splice = (text: string, start: number, end: number, insert = ""): string =>
  text.slice(0, start) + insert + text.slice(end);

export const lineStart = (text: string, offset: number): number =>
  Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1)) + 1;

export const lineEnd = (text: string, offset: number): number =>
  offset + text.slice(offset).search(/[\r\n]|$/);

/** The indentation of the line that an offset is on. */
export const marginAt = (text: string, offset: number): string =>
  /^[ \t\u00a0]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";

/** Cuts a range, and its line too if nothing else is on it. */
export function cut(text: string, start: number, end: number): string {
  const from = lineStart(text, start);
  const [space] = /^[ \t]*/.exec(text.slice(end)) as RegExpExecArray;
  const after = end + space.length;
  const [newline] = /^(\r\n?|\n|$)/.exec(text.slice(after)) ?? [];
  if (newline === undefined) return splice(text, start, after);
  const kept = text.slice(from, start).trimEnd();
  return kept ? splice(text, from + kept.length, after) : splice(text, from, after + newline.length);
}
