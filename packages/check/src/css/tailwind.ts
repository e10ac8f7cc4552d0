// Compiles an entry stylesheet with the project's own Tailwind, so that no table of its classes is needed.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { isInstalled, isLibrary, readText, requireLazily, runModule, statOf } from "@hueproof/project";
import type * as Jiti from "jiti";
import { type Node, parse } from "postcss";
import type * as Tailwind from "tailwindcss";
import type { Site } from "../model/source";
import type { Graph } from "../workspace/graph";
import { readSheet, type Sheet } from "./sheet";

type Compiler = Awaited<ReturnType<typeof Tailwind.compile>>;
type Plugin = Awaited<
  ReturnType<NonNullable<NonNullable<Parameters<typeof Tailwind.compile>[1]>["loadModule"]>>
>["module"];

export interface Host {
  graph: Graph;
  /** The CSS that one of hueproof's own imports stands for, if the project has a theme. */
  generated(specifier: string): string | undefined;
  /** Notes a stylesheet that was read. */
  depend(path: string): void;
  /** Notes an import or a plugin that was left out. */
  omit(name: string, cause: string): void;
}

export const THEME_IMPORT = /^(hueproof\/|virtual:hueproof)/;

/** Fonts and animations paint no text, so a page is whole without them. */
export const isHarmless = (name: string): boolean => /font|animat|icon|scrollbar|katex/i.test(name);

/** Code that can read more than it imports. */
const IMPURE = /["'](node:)?(fs|child_process)\b|["'][\w-]*glob(by)?["']|process\.env|import\.meta\.env/;

export async function loadPlugin(id: string, path: string, { inputs }: Graph): Promise<Plugin> {
  inputs.note("content", path);
  if (isLibrary(id, path)) {
    const exports = await import(pathToFileURL(path).href);
    return exports.default ?? exports;
  }
  // Node keeps a module for good, so the project's own files, which may be TypeScript too, are read afresh.
  const imported = new Set([path]);
  const started = Date.now();
  try {
    return runModule(path, imported) as Plugin;
  } catch {
    // It may await at its top level, and then what it imports cannot be followed.
    inputs.note("volatile", path);
    return await (requireLazily("jiti") as typeof Jiti)
      .createJiti(path, { moduleCache: false })
      .import<Plugin>(path, { default: true });
  } finally {
    for (const file of imported) {
      const stats = statOf(file);
      const isSettled = stats && stats.mtimeMs < started + 1 && !IMPURE.test(readText(file));
      inputs.note(isSettled ? "content" : "volatile", file);
    }
  }
}

/** Some plugins print a banner, which would land in the middle of a report. */
export async function quietly<T>(work: () => Promise<T>): Promise<T> {
  const { log } = console;
  console.log = () => {};
  try {
    return await work();
  } finally {
    console.log = log;
  }
}

export function findTailwind({ resolver }: Graph, folder: string): typeof Tailwind | undefined {
  const manifest = resolver.resolve("tailwindcss/package.json", folder, "plugin");
  const tailwind = manifest && createRequire(manifest)("tailwindcss");
  return tailwind?.compile ? tailwind : undefined;
}

/** Tailwind copies what is in brackets into its output, where an open quote or comment would swallow the rest. */
export function isCss(word: string): boolean {
  if (!/[[(].*(["'\\{}]|\/\*)/.test(word)) return true;
  try {
    parse(`a { b: ${word.replace(/[:;]/g, " ")} }`);
    return true;
  } catch {
    return false;
  }
}

/** An entry stylesheet as Tailwind makes it, for the classes that it has been given. */
export interface Compiled {
  readonly sheet: Sheet;
  /** Adds classes to the output, and says whether any was new to it. */
  add(words: Iterable<string>): boolean | Promise<boolean>;
}

export class CompiledSheet implements Compiled {
  private css = "";
  private parsed: Sheet | undefined;
  private readonly candidates = new Set<string>();

  private constructor(
    private readonly compiler: Compiler,
    private readonly graph: Graph,
    private readonly lacks: string | undefined,
    /** The project's own files among those that it read. */
    readonly files: string[],
  ) {}

  /** Throws what Tailwind throws. */
  static async compile(
    tailwind: typeof Tailwind,
    css: string,
    from: string,
    host: Host,
  ): Promise<CompiledSheet> {
    const { graph } = host;
    const files = [from];
    let lacks: string | undefined;
    const omit = (name: string, cause: string): void => {
      host.omit(name, cause);
      if (!isHarmless(name)) lacks ??= name;
    };
    const options: Parameters<typeof Tailwind.compile>[1] = {
      base: dirname(from),
      from,
      // What a current browser reads, without the fallbacks for old ones.
      polyfills: 0,
      async loadStylesheet(id, base) {
        const isTheme = THEME_IMPORT.test(id);
        const content = isTheme ? host.generated(id) : undefined;
        const path = isTheme ? undefined : graph.resolver.resolve(id, base, "style");
        if (!path) {
          if (content === undefined)
            omit(id, isTheme ? "there is no hueproof config. Pass --color" : "it is not installed");
          return { base, path: id, content: content ?? "" };
        }
        host.depend(path);
        if (!isInstalled(path)) files.push(path);
        return { base: dirname(path), path, content: graph.open(path).source.text };
      },
      async loadModule(id, base, kind) {
        const path = graph.resolver.resolve(id, base, "plugin");
        try {
          if (!path) throw new Error("it is not installed");
          return { base: dirname(path), path, module: await loadPlugin(id, path, graph) };
        } catch (error) {
          omit(id, (error as Error).message.split("\n")[0]);
          const idle = Object.assign(() => ({ handler() {} }), { __isOptionsFunction: true as const });
          return { base, path: id, module: kind === "config" ? {} : idle };
        }
      },
    };
    const compiler = await quietly(() => tailwind.compile(css, options));
    return new CompiledSheet(compiler, graph, lacks, files);
  }

  /** Where each line of the output came from, if the user wrote it. Tailwind 4.0 does not say. */
  private origins(): Map<number, Site> {
    const sites = new Map<number, Site>();
    const own = new Set(this.files.filter((path) => this.graph.units.has(path)));
    const { mappings = [] } = this.compiler.buildSourceMap?.() ?? {};
    for (const { generatedPosition, originalPosition: from } of mappings) {
      if (!from?.source.url || !own.has(from.source.url) || sites.has(generatedPosition.line)) continue;
      const file = this.graph.open(from.source.url).source;
      sites.set(generatedPosition.line, { file, start: file.offsetOf(from.line) + from.column, text: "" });
    }
    return sites;
  }

  add(words: Iterable<string>): boolean {
    const fresh = [...words].filter((word) => !this.candidates.has(word) && this.candidates.add(word));
    if (!fresh.length && this.css) return false;
    const css = this.compiler.build(fresh.filter(isCss));
    if (css === this.css) return false;
    this.css = css;
    this.parsed = undefined;
    return true;
  }

  get sheet(): Sheet {
    if (!this.parsed) {
      const origins = this.origins();
      const locate = (node: Node): Site | undefined => {
        const at = origins.get(node.source?.start?.line ?? 0) ?? this.search(node);
        if (!at) return;
        const rest = at.file.text.slice(at.start, at.start + 200);
        if (rest.startsWith("@") && node.type === "decl") return;
        // An applied class is one word, and a declaration runs to its end.
        const [text] = (/^[\w-]+\s*:\s[^;}\n]*|^(color|background[\w-]*|--[\w-]+):[^;}\n]*/.exec(rest) ??
          /^[^\s;}]*/.exec(rest)) as RegExpExecArray;
        return { ...at, text: text.trim() };
      };
      this.parsed = { ...readSheet(this.css, { locate }), lacks: this.lacks };
    }
    return this.parsed;
  }

  /** Without a source map, a variable is known by its name and its value. */
  private search(node: Node): Site | undefined {
    if (
      typeof this.compiler.buildSourceMap === "function" ||
      !("prop" in node) ||
      !("value" in node) ||
      !`${node.prop}`.startsWith("--")
    )
      return;
    for (const path of this.files) {
      const file = this.graph.units.get(path)?.source;
      const start = file?.text.indexOf(`${node.prop}: ${node.value}`) ?? -1;
      if (file && start >= 0) return { file, start, text: "" };
    }
  }
}
