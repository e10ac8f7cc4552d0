// A stylesheet with all that it imports: the one walk of `@import`, for the check, `init` and the adapters.
import { dirname } from "node:path";
import type * as Postcss from "postcss";
import { requireLazily } from "./lazy";
import { isInstalled, type Resolver, resolverFor } from "./resolver";
import { readText } from "./text";

export class Stylesheet {
  /** The requests of its imports that lead to no file, such as remote ones. */
  readonly missing: string[] = [];
  private parsed: { root?: Postcss.Root } | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    /** What follows the request in each `@import` that leads to it, from the outermost: `layer(base) print`. */
    readonly conditions: string[] = [],
  ) {}

  /** Whether it is a package's, and so not the user's to edit. */
  get isInstalled(): boolean {
    return isInstalled(this.file);
  }

  /** None if it does not parse. */
  get root(): Postcss.Root | undefined {
    const { parse, CssSyntaxError } = requireLazily("postcss") as typeof Postcss;
    try {
      this.parsed ??= { root: parse(this.text, { map: false }) };
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error;
      this.parsed = {};
    }
    return this.parsed.root;
  }
}

export function atRules({ root }: Pick<Stylesheet, "root">, name: string | RegExp): Postcss.AtRule[] {
  const rules: Postcss.AtRule[] = [];
  root?.walkAtRules(name, (rule) => void rules.push(rule));
  return rules;
}

const REQUEST = /(?:url\(\s*)?["'](.*?)["']\s*\)?|url\(\s*(.*?)\s*\)/;

/** The file or package that an `@import`, `@plugin` or the like names. */
export const requestOf = ({ params }: Postcss.AtRule): string =>
  REQUEST.exec(params)?.slice(1).join("") ?? "";

export interface ImportOptions {
  /** A file's text. Default: what is on disk. */
  read?(file: string): string;
  resolver?: Resolver;
  /** The requests that are not followed. Default: hueproof's own, which a build fills in. */
  leaves?: RegExp;
  /** Whether to leave out the stylesheets of installed packages. */
  isOwnOnly?: boolean;
  /** The files that have been read already. It is added to. */
  seen?: Set<string>;
}

const THEME_IMPORT = /^(hueproof(\/|$)|virtual:hueproof)/;

/** The requests for hueproof's stylesheets and Tailwind's. */
export const TOOL_IMPORT: RegExp = /^((hueproof|tailwindcss)(\/|$)|virtual:hueproof)/;

/** A stylesheet after all that it imports, in the order of the cascade. */
export function readStylesheets(entry: string, options: ImportOptions = {}): Stylesheet[] {
  const { read = readText, leaves = THEME_IMPORT, isOwnOnly, seen = new Set() } = options;
  let { resolver } = options;
  const walk = (file: string, conditions: string[]): Stylesheet[] => {
    if (seen.has(file)) return [];
    seen.add(file);
    const sheet = new Stylesheet(file, read(file), conditions);
    // Most stylesheets import nothing that is followed, and then a build loads neither a parser nor a resolver.
    const heads = [...sheet.text.matchAll(/@import\s*["']?([^"'\s;]*)/g)];
    if (heads.every(([, head]) => leaves.test(head))) return [sheet];
    const imported = atRules(sheet, "import").flatMap((rule) => {
      const request = requestOf(rule);
      if (leaves.test(request)) return [];
      resolver ??= resolverFor(entry);
      const path = resolver.resolve(request, dirname(file), "style");
      if (!path) sheet.missing.push(request);
      if (!path || !/\.(p|post)?css$/i.test(path) || (isOwnOnly && isInstalled(path))) return [];
      const own = rule.params.replace(REQUEST, "").trim();
      return walk(path, own ? [...conditions, own] : conditions);
    });
    return [...imported, sheet];
  };
  return walk(entry, []);
}
