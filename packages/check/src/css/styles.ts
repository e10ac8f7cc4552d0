// Reads and compiles the project's stylesheets, and makes each page's cascade from them.
import { dirname, join, relative } from "node:path";
import { type Theme, toCss, toTailwind } from "@hueproof/core";
import type { ModeName } from "@hueproof/core/config";
import { findInstalled, isInstalled, TAILWIND_OWNERS } from "@hueproof/project";
import { isStylesheet } from "../languages/extensions";
import type { Source } from "../model/source";
import { type Graph, problemOf, type Unit } from "../workspace/graph";
import { Cascade } from "./cascade";
import { isModule, isOutput, type Linked, linkedBy } from "./linked";
import { isSass, parseCss } from "./parse";
import { lacking, SheetReader } from "./reader";
import { classesIn, type Rule, readSheet, type Sheet, underConditions, variantProbe } from "./sheet";
import { type Compiled, CompiledSheet, findTailwind } from "./tailwind";
import { findTailwind3, Tailwind3Sheet, tailwindConfigOf } from "./tailwind3";

const UTILITIES = /@import\s+(url\()?["']tailwindcss(\/(index|utilities)(\.css)?)?["']|@tailwind\s+utilities/;
const DIRECTIVE = /@(theme|utility|custom-variant|plugin|config)\b/;

const uncommented = (css: string): string => css.replace(/\/\*[\s\S]*?\*\//g, "");

/** The element that a `selector` confines the theme to is in a host's page, and not among the sources. */
const unconfined = (theme: Theme): Theme => ({ ...theme, output: { ...theme.output, selector: undefined } });

export class Styles {
  readonly reader: SheetReader;
  /** From `prefix()`. */
  prefix = "";
  private readonly compiled = new Map<string, Compiled>();
  /** The stylesheets that no other imports. */
  private roots: string[] = [];
  private isSchemeScripted = false;
  /** Whether anything in the project can put a dark class or attribute on the page. */
  hasDarkSwitch = true;
  private themed: Sheet | undefined;
  private readonly cascades = new Map<string, Cascade>();
  /** What each page links, for as long as no file changes. */
  private readonly linked = new Map<string, Linked>();
  private readonly indexes = new WeakMap<Sheet, Map<string, Rule[]>>();

  constructor(
    private readonly graph: Graph,
    readonly theme: Theme | undefined,
    /** The modes that were asked for, if not all that the project has. */
    readonly modes?: readonly ModeName[],
  ) {
    this.reader = new SheetReader(graph, (...args) => this.rulesOf(...args));
  }

  /** Whether some stylesheet has a dark mode that was left out. */
  get hasIdleDarkMode(): boolean {
    return !this.hasDarkSwitch && [...this.cascades.values()].some(({ dark }) => dark.isIdle && !dark.isUsed);
  }

  private async compile(path: string, css: string): Promise<void> {
    const { graph, reader } = this;
    const { source } = graph.open(path);
    const host = reader.hostFor(
      source,
      (id) => this.theme && (id.includes("tailwind") ? toTailwind : toCss)(unconfined(this.theme)),
    );
    try {
      const [current, older] = [findTailwind(graph, dirname(path)), findTailwind3(graph, dirname(path))];
      if (older) {
        const parts = source.text
          ? reader.partsOf(path)
          : [{ root: parseCss(source, { text: css, start: 0 }) }];
        const roots = parts.flatMap(({ root }) => root ?? []);
        this.compiled.set(
          path,
          await Tailwind3Sheet.compile(older, roots, path, host, parts.find(({ lacks }) => lacks)?.lacks),
        );
      } else if (current) this.compiled.set(path, await CompiledSheet.compile(current, css, path, host));
      else throw new Error("It needs Tailwind 3 or 4, which is not installed.");
    } catch (error) {
      this.abandon(path, error);
    }
  }

  private abandon(path: string, error: unknown): void {
    const { source } = this.graph.open(path);
    this.reader.fault(source, problemOf(source, error));
    this.compiled.set(path, { sheet: lacking(source.name), add: () => false });
  }

  /** Compiles the Tailwind entries among the project's files. */
  async load(units: Unit[]): Promise<void> {
    const sheets = units
      .map(({ source }) => source.path)
      .filter((path) => isStylesheet(path) && !isOutput(this.reader.textOf(path)));
    const imported = new Set(
      sheets.flatMap((path) => this.reader.withImports(path).slice(0, -1)).map(({ file }) => file),
    );
    const embedded = new Set(units.flatMap(({ embedded }) => embedded));
    this.roots = sheets.filter(
      (path) => !imported.has(path) && !embedded.has(path) && !isModule(path) && !isInstalled(path),
    );
    const has = (path: string, pattern: RegExp): boolean =>
      this.reader.withImports(path).some(({ text }) => pattern.test(uncommented(text)));
    const linked = new Set(units.flatMap(({ imports }) => imports));
    this.prefix =
      sheets
        .map((path) => /tailwindcss[^;]*\bprefix\((\w+)\)/.exec(this.reader.textOf(path))?.[1])
        .find(Boolean) ?? "";
    for (const path of sheets)
      if ((!imported.has(path) || linked.has(path)) && has(path, UTILITIES))
        await this.compile(path, this.reader.textOf(path));
    const { root } = this.graph;
    for (const { source } of units)
      if (
        isSass(source.path) &&
        findTailwind3(this.graph, dirname(source.path)) &&
        this.reader.partsOf(source.path).some((part) => UTILITIES.test(`${part.root}`))
      )
        await this.compile(source.path, source.text);
    if (this.compiled.size) return;
    const path = join(root, "tailwind.css");
    if (tailwindConfigOf(root, this.graph) && findTailwind3(this.graph, root)) {
      // A framework's module supplies the entry.
      this.roots.unshift(path);
      return this.compile(path, "@tailwind base; @tailwind components; @tailwind utilities;");
    }
    if (!findInstalled("tailwindcss/theme.css", root, TAILWIND_OWNERS)) return;
    // Tailwind is installed, and its entry is somewhere that is not read, such as a Sass file or a framework's module.
    const parts = this.roots.filter((path) => has(path, DIRECTIVE));
    const imports = ["tailwindcss", ...(this.theme ? ["hueproof/tailwind.css"] : []), ...parts];
    this.roots = [path, ...this.roots.filter((one) => !parts.includes(one))];
    await this.compile(path, imports.map((id) => `@import ${JSON.stringify(id)};`).join("\n"));
    for (const part of parts) this.compiled.set(part, this.compiled.get(path) as Compiled);
  }

  /** Has Tailwind make the classes that some files name. */
  async addClassesOf(units: Unit[], setsColorScheme: (specifier: string) => boolean): Promise<void> {
    this.linked.clear();
    this.isSchemeScripted = units.some(
      ({ source, program }) =>
        source.text.includes("style.colorScheme") || [...(program?.imports ?? [])].some(setsColorScheme),
    );
    const words = new Set<string>();
    for (const { source, program } of units) {
      for (const word of program?.words ?? []) words.add(word);
      if (!program?.styles.length && !source.text.includes("--") && program) continue;
      for (const [, variable, applied, variant, utility] of source.text.matchAll(
        /var\((--[\w-]+)|@apply\s([^;}]+)|@variant\s([^{;]+)\{|@utility\s+([\w-]+)\s/g,
      ))
        for (const word of applied?.split(/\s+/) ?? [variable ?? utility ?? variantProbe(variant)])
          words.add(word);
    }
    await this.addClasses(words);
  }

  async addClasses(words: Set<string>): Promise<void> {
    for (const one of new Set(this.compiled.values())) if (await one.add(words)) this.cascades.clear();
  }

  /** The rules that `@apply` takes from a class, in a stylesheet that is not an entry: by its `@reference`, or else the nearest entry. */
  rulesOf(name: string, file: Source, css = ""): Rule[] | undefined {
    const { resolver } = this.graph;
    const [, request] = /@reference\s+["'](.*?)["']/.exec(css) ?? [];
    const referenced = request && resolver.resolve(request, dirname(file.path), "style");
    const distance = (path: string): number =>
      path === referenced ? -1 : relative(file.path, path).split("..").length;
    const sheet = [...this.compiled.keys()]
      .sort((a, b) => distance(a) - distance(b))
      .map((path) => this.compiled.get(path)?.sheet)
      .find((one) => one?.classes.has(name));
    if (!sheet) return;
    let index = this.indexes.get(sheet);
    if (!index) {
      index = new Map();
      for (const rule of sheet.rules.filter(({ isUtility }) => isUtility))
        for (const found of new Set(rule.selectors.flatMap(classesIn)))
          index.set(found, [...(index.get(found) ?? []), rule]);
      this.indexes.set(sheet, index);
    }
    return index.get(name) ?? [];
  }

  /** Whether a file's rules are read from it, and not as part of one that imports it. What a tool wrote is not the user's. */
  isOwnSheet(path: string): boolean {
    return !isStylesheet(path) || isModule(path) || this.compiled.has(path) || this.roots.includes(path);
  }

  /** The sheets that a file gives a page: itself, or its style blocks. */
  sheetsOf(path: string): Sheet[] {
    const compiled = this.compiled.get(path)?.sheet;
    if (compiled) return [compiled];
    return this.reader.sheetsOf(path);
  }

  /** The styles of a page that is made from some files. With none, those that hold for the whole package. */
  cascadeFor(files: string[], home: string): Cascade {
    const { graph } = this;
    const stylesheets = { entries: [...this.compiled.keys()], roots: this.roots };
    const page = `${home}\n${files}`;
    const linked = this.linked.get(page) ?? linkedBy(graph, files, home, stylesheets);
    this.linked.set(page, linked);
    const { paths, media, lacks, importsTheme } = linked;
    const key = [
      lacks,
      this.isSchemeScripted,
      this.hasDarkSwitch,
      ...media,
      ...paths.map((path) => graph.units.get(path)?.source.id ?? path),
    ].join();
    let cascade = this.cascades.get(key);
    if (!cascade) {
      const hasTheme = !importsTheme && paths.some((path) => this.compiled.has(path));
      const theme = this.theme && !hasTheme ? [this.themeSheet(this.theme)] : [];
      cascade = new Cascade(
        [
          ...theme,
          ...(lacks ? [lacking(lacks)] : []),
          ...new Set(
            paths.flatMap((path) =>
              this.sheetsOf(path).map((sheet) => underConditions(sheet, media.get(path) ?? "")),
            ),
          ),
        ],
        key,
        this.isSchemeScripted,
        this.hasDarkSwitch,
      );
      this.cascades.set(key, cascade);
    }
    return cascade;
  }

  private themeSheet(theme: Theme): Sheet {
    this.themed ??= readSheet(toCss(unconfined(theme)), { locate: () => undefined });
    return this.themed;
  }
}
