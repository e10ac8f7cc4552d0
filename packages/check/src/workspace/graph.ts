// The project's files as they were last read, and which imports which.
import { statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { Inputs, isInstalled, isLibrary, isSourceName, Resolver, readText, stampOf } from "@hueproof/project";
import type { Problem } from "../model/finding";
import { LARGEST_FILE } from "../model/limits";
import type { Program } from "../model/program";
import { cssComments, Source } from "../model/source";

/** A file, as it was last read. */
export interface Unit {
  source: Source;
  stamp: string | undefined;
  program?: Program;
  problem?: Problem;
  /** The paths of the files that it imports or links, stylesheets among them. */
  imports: string[];
  /** The stylesheets that it names, and that are not on this disk. */
  missing: string[];
  /** The files that it imports as strings. */
  embedded: string[];
  /** The media query of each stylesheet that it links with one, by path. */
  media?: Map<string, string>;
}

export const isAnyStylesheet = (name: string): boolean => /\.(p?css|s[ac]ss|less|styl)$/i.test(name);

/** Whether the check has a parser for a file. */
export const isReadable = (name: string): boolean => isSourceName(name) || /\.md$/i.test(name);

export function problemOf(source: Source, error: unknown): Problem {
  const { message, pos, line } = error as Error & { pos?: number; line?: number };
  const cause = (error as { reason?: string }).reason ?? message.split("\n")[0].replace(/ \(\d+:\d+\)$/, "");
  return {
    file: source.name,
    line: pos === undefined ? line : source.lineAt(pos),
    message: error instanceof RangeError ? "It is nested too deeply." : cause,
  };
}

export class Graph {
  readonly units = new Map<string, Unit>();
  /** Text that is not saved, by real path. The file need not exist. */
  readonly drafts = new Map<string, string>();
  /** What was read beside the entries, since imports were last resolved. */
  inputs = new Inputs();
  resolver: Resolver;

  constructor(
    readonly root: string,
    /** Parses a file, or throws. */
    private readonly read: (source: Source) => Promise<Program>,
  ) {
    this.resolver = new Resolver(root, this.inputs, this.drafts);
  }

  stampOf(path: string): string | undefined {
    return this.drafts.get(path) ?? stampOf(path);
  }

  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  /** A file's text, read now if it has not been. It is not parsed. */
  open(path: string): Unit {
    let unit = this.units.get(path);
    if (unit) return unit;
    unit = {
      source: new Source(path, this.nameOf(path), ""),
      stamp: this.stampOf(path),
      imports: [],
      missing: [],
      embedded: [],
    };
    this.units.set(path, unit);
    try {
      if (!this.drafts.has(path) && statSync(path).size > LARGEST_FILE)
        throw new Error("It is larger than 2 MB.");
      unit.source = new Source(
        path,
        this.nameOf(path),
        this.drafts.get(path)?.replace(/\r\n?/g, "\n") ?? readText(path),
      );
      if (isAnyStylesheet(path) && !isInstalled(path))
        unit.source.comments.push(...cssComments({ text: unit.source.text, start: 0 }));
    } catch (error) {
      unit.problem = problemOf(unit.source, error);
    }
    return unit;
  }

  /** An address in a document is from the site's root, or from the document. */
  private findLink(address: string, folder: string): string | undefined {
    const home = this.resolver.homeOf(folder);
    const bases = address.startsWith("/")
      ? [folder, home, join(home, "public"), join(home, "static")]
      : [folder];
    if (/^([a-z]+:)?\/\//.test(address)) return;
    return bases.map((base) => this.resolver.resolve(`./${address}`, base)).find(Boolean);
  }

  private link(unit: Unit, { imports, links, media }: Program): void {
    const folder = dirname(unit.source.path);
    unit.imports = [];
    unit.missing = [];
    unit.embedded = [];
    unit.media = new Map();
    for (const name of [...imports, ...links]) {
      // A stylesheet that is imported as a string is not applied.
      if (/\?(raw|inline)\b/.test(name)) {
        unit.embedded.push(this.resolver.resolve(name, folder) ?? name);
        continue;
      }
      const path = imports.has(name) ? this.resolver.resolve(name, folder) : this.findLink(name, folder);
      if (path && media?.has(name)) unit.media.set(path, media.get(name) as string);
      const isStyle = isAnyStylesheet(path ?? name.replace(/\?.*/, ""));
      if (isStyle && (!path || /^hueproof\//.test(name))) unit.missing.push(name);
      else if (path && (isStyle || (!isLibrary(name, path) && isReadable(basename(path)))))
        unit.imports.push(path);
    }
  }

  /** Forgets where imports lead, as files have come or gone. */
  relink(): void {
    this.inputs = new Inputs();
    this.resolver = new Resolver(this.root, this.inputs, this.drafts);
    for (const unit of this.units.values()) if (unit.program) this.link(unit, unit.program);
  }

  /** Reads some files and all that they import, and gives those entries. */
  async load(paths: Iterable<string>, onProgress?: (done: number, total: number) => void): Promise<Unit[]> {
    const queue = new Set(paths);
    let done = 0;
    for (const path of queue) {
      onProgress?.(done++, queue.size);
      const unit = this.open(path);
      if (!unit.program && !unit.problem && !isAnyStylesheet(path)) {
        try {
          unit.program = await this.read(unit.source);
          this.link(unit, unit.program);
        } catch (error) {
          unit.problem = problemOf(unit.source, error);
        }
      }
      for (const imported of unit.imports) queue.add(imported);
    }
    return [...queue].map((path) => this.open(path));
  }

  /** Some files and all that they import, each after what it imports. */
  closure(paths: Iterable<string>): string[] {
    const order: string[] = [];
    const seen = new Set<string>();
    // A chain of imports can be longer than the call stack is deep.
    const stack = [...paths].reverse().map((path): [string, boolean] => [path, false]);
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [path, isDone] = top;
      if (isDone) order.push(path);
      else if (!seen.has(path)) {
        seen.add(path);
        stack.push([path, true]);
        for (const imported of this.units.get(path)?.imports.toReversed() ?? [])
          stack.push([imported, false]);
      }
    }
    return order;
  }

  /** Some files and all that import them. */
  importers(paths: Iterable<string>): Set<string> {
    const users = new Map<string, string[]>();
    for (const [path, { imports }] of this.units) {
      for (const imported of imports) {
        if (!users.has(imported)) users.set(imported, []);
        users.get(imported)?.push(path);
      }
    }
    const found = new Set(paths);
    for (const path of found) for (const user of users.get(path) ?? []) found.add(user);
    return found;
  }
}
