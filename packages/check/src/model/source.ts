// A file's text, and places in it.

/** Text, and the offset in the file at which it starts. */
export interface Span {
  text: string;
  start: number;
}

/** Something that the user wrote: a class, a declaration or the start of a tag. */
export interface Site extends Span {
  file: Source;
}

/** Lines and columns count from 1. */
export interface Position {
  /** From the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

let sources = 0;

/** One version of a file. */
export class Source {
  readonly id = ++sources;
  readonly comments: Span[] = [];
  private starts: number[] | undefined;
  private ignored: Set<number> | undefined;

  constructor(
    readonly path: string,
    readonly name: string,
    readonly text: string,
  ) {}

  private get lineStarts(): number[] {
    this.starts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    return this.starts;
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  offsetOf(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { file: this.name, line, column: offset - this.offsetOf(line) + 1 };
  }

  line(number: number): string {
    return this.text.slice(this.offsetOf(number), this.offsetOf(number + 1) - 1);
  }

  /** A `hueproof-ignore` comment silences its own line if there is code on it, or else the next. */
  isIgnored(offset: number): boolean {
    this.ignored ??= new Set(
      this.comments
        .filter(({ text }) => /^[\s/*]*hueproof-ignore\b/.test(text))
        .map(({ text, start }) => {
          const before = this.text.slice(this.offsetOf(this.lineAt(start)), start);
          const end = start + text.length;
          const [closing] = /^(\*\/|-->)?\s*\}?\s*/.exec(this.text.slice(end)) as RegExpExecArray;
          return this.lineAt(/^\s*\{?\s*(<!--|\/[/*])?$/.test(before) ? end + closing.length : start);
        }),
    );
    return this.ignored.size > 0 && this.ignored.has(this.lineAt(offset));
  }
}

export const siteKey = (site: Site | undefined): string => (site ? `${site.file.id}:${site.start}` : "");

export const positionOf = ({ file, start }: Site): Position => file.positionAt(start);

/** A syntax error, at an offset in the file. */
export const syntaxError = (message: string, pos: number): Error =>
  Object.assign(new SyntaxError(message), { pos });

export const cssComments = ({ text, start }: Span): Span[] =>
  Array.from(text.matchAll(/\/\*([\s\S]*?)\*\//g), (match) => ({
    text: match[1],
    start: start + match.index + 2,
  }));
