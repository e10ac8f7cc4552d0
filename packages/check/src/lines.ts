import type { Span } from "./read/tree";

/** A file's text by line. Lines and columns count from 1. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly source: string) {
    for (const { index } of source.matchAll(/\n/g)) this.starts.push(index + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  columnAt(offset: number): number {
    return offset - this.starts[this.lineAt(offset) - 1] + 1;
  }

  text(line: number): string {
    return this.source.slice(this.starts[line - 1], (this.starts[line] ?? this.source.length + 1) - 1);
  }

  /** The lines that `hueproof-ignore` comments silence: a comment's own if there is code on it, or else the next. */
  ignored(comments: Span[]): Set<number> {
    const lines = new Set<number>();
    for (const { text, start } of comments) {
      if (!/^[\s/*]*hueproof-ignore\b/.test(text)) continue;
      const before = this.source.slice(this.starts[this.lineAt(start) - 1], start);
      const end = start + text.length;
      const [closing] = /^(\*\/|-->)?\s*\}?\s*/.exec(this.source.slice(end)) as RegExpExecArray;
      lines.add(this.lineAt(/^\s*\{?\s*(<!--|\/[/*])?$/.test(before) ? end + closing.length : start));
    }
    return lines;
  }
}
