// Reads and compiles the project's stylesheets, and makes each page's cascade from them.
import { dirname, join } from "node:path";
import { type Theme, toCss, toTailwind } from "@hueproof/core";
import {
  findInstalled,
  isInstalled,
  readStylesheets,
  type Stylesheet,
  TAILWIND_OWNERS,
  TOOL_IMPORT,
} from "@hueproof/project";
import type { Node } from "postcss";
import { isStylesheet } from "../languages/extensions";
import type { Problem } from "../model/finding";
import type { Site, Source, Span } from "../model/source";
import { type Graph, isAnyStylesheet, problemOf, type Unit } from "../workspace/graph";
import { Cascade } from "./cascade";
import { isModule, isOutput, linkedBy } from "./linked";
import { classesIn, type Reading, type Rule, readSheet, type Sheet, variantProbe } from "./sheet";
import { CompiledSheet, findTailwind, type Host, isHarmless } from "./tailwind";

const UTILITIES = /@import\s+(url\()?["']tailwindcss(\/(index|utilities)(\.css)?)?["']|@tailwind\s+utilities/;
const DIRECTIVE = /@(theme|utility|custom-variant|plugin|config)\b/;

const uncommented = (css: string): string => css.replace(/\/\*[\s\S]*?\*\//g, "");

/** The element that a `selector` confines the theme to is in a host's page, and not among the sources. */
const unconfined = (theme: Theme): Theme => ({ ...theme, output: { ...theme.output, selector: undefined } });

const lacking = (lacks: string): Sheet => ({
  rules: [],
  layers: [],
  classes: new Set(),
  registered: new Map(),
  lacks,
});

export class Styles {
  private readonly faults: [Source, Problem][] = [];
  /** Every stylesheet that was read, with Tailwind's own. */
  readonly files = new Set<string>();
  /** From `prefix()`. */
  prefix = "";
  private readonly compiled = new Map<string, CompiledSheet | Sheet>();
  /** The stylesheets that no other imports. */
  private roots: string[] = [];
  private isSchemeScripted = false;
  private readonly imports = new Map<string, Stylesheet[]>();
  private readonly plain = new Map<string, Sheet>();
  private readonly cascades = new Map<string, Cascade>();
  private readonly indexes = new WeakMap<Sheet, Map<string, Rule[]>>();

  constructor(
    private readonly graph: Graph,
    readonly theme: Theme | undefined,
  ) {}

  /** What could not be read, in the files as they are now. */
  get problems(): Problem[] {
    return this.faults
      .filter(([file]) => this.graph.units.get(file.path)?.source === file)
      .map(([, problem]) => problem);
  }

  private textOf(path: string): string {
    this.files.add(path);
    return this.graph.open(path).source.text;
  }

  /** A stylesheet after all that it imports. */
  private withImports(path: string): Stylesheet[] {
    const { resolver } = this.graph;
    const sheets =
      this.imports.get(path) ??
      readStylesheets(path, { read: (one) => this.textOf(one), resolver, leaves: TOOL_IMPORT });
    this.imports.set(path, sheets);
    return sheets;
  }

  private async compile(path: string, css: string): Promise<void> {
    const { graph, theme, faults } = this;
    const { source } = graph.open(path);
    const file = source.name;
    const host: Host = {
      graph,
      generated: (id) => theme && (id.includes("tailwind") ? toTailwind : toCss)(unconfined(theme)),
      depend: (dependency) => this.files.add(dependency),
      omit: (name, cause) =>
        faults.push([source, { file, message: `${name} was left out, as ${cause}.`, isPartial: true }]),
    };
    try {
      const tailwind = findTailwind(graph, dirname(path));
      if (!tailwind) throw new Error("It needs Tailwind 4, which is not installed.");
      this.compiled.set(path, await CompiledSheet.compile(tailwind, css, path, host));
    } catch (error) {
      faults.push([source, problemOf(source, error)]);
      this.compiled.set(path, lacking(file));
    }
  }

  /** Compiles the Tailwind entries among the project's files. */
  async load(units: Unit[]): Promise<void> {
    const sheets = units
      .map(({ source }) => source.path)
      .filter((path) => isStylesheet(path) && !isOutput(this.textOf(path)));
    const imported = new Set(
      sheets.flatMap((path) => this.withImports(path).slice(0, -1)).map(({ file }) => file),
    );
    this.roots = sheets.filter((path) => !imported.has(path) && !isModule(path) && !isInstalled(path));
    const has = (path: string, pattern: RegExp): boolean =>
      this.withImports(path).some(({ text }) => pattern.test(uncommented(text)));
    const linked = new Set(units.flatMap(({ imports }) => imports));
    this.prefix =
      sheets.map((path) => /tailwindcss[^;]*\bprefix\((\w+)\)/.exec(this.textOf(path))?.[1]).find(Boolean) ??
      "";
    for (const path of sheets)
      if ((!imported.has(path) || linked.has(path)) && has(path, UTILITIES))
        await this.compile(path, this.textOf(path));
    const { root } = this.graph;
    if (this.compiled.size || !findInstalled("tailwindcss/theme.css", root, TAILWIND_OWNERS)) return;
    // Tailwind is installed, and its entry is somewhere that is not read, such as a Sass file or a framework's module.
    const parts = this.roots.filter((path) => has(path, DIRECTIVE));
    const imports = ["tailwindcss", ...(this.theme ? ["hueproof/tailwind.css"] : []), ...parts];
    const path = join(root, "tailwind.css");
    this.roots = [path, ...this.roots.filter((one) => !parts.includes(one))];
    await this.compile(path, imports.map((id) => `@import ${JSON.stringify(id)};`).join("\n"));
    for (const part of parts) this.compiled.set(part, this.compiled.get(path) as CompiledSheet | Sheet);
  }

  /** Has Tailwind make the classes that some files name. */
  addClassesOf(units: Unit[], setsColorScheme: (specifier: string) => boolean): void {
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
    this.addClasses(words);
  }

  addClasses(words: Set<string>): void {
    for (const one of this.compiled.values()) {
      if (!(one instanceof CompiledSheet) || !one.add(words)) continue;
      this.cascades.clear();
    }
  }

  private compiledSheet(path: string): Sheet | undefined {
    const one = this.compiled.get(path);
    return one instanceof CompiledSheet ? one.sheet : one;
  }

  /** The rules that `@apply` takes from a class, in a stylesheet that is not an entry. */
  rulesOf(name: string): Rule[] | undefined {
    const sheet = [...this.compiled.keys()]
      .map((path) => this.compiledSheet(path))
      .find((one) => one?.classes.has(name));
    if (!sheet) return;
    let index = this.indexes.get(sheet);
    if (!index) {
      index = new Map();
      for (const rule of sheet.rules.filter(({ layer }) => layer.startsWith("utilities")))
        for (const found of new Set(rule.selectors.flatMap(classesIn)))
          index.set(found, [...(index.get(found) ?? []), rule]);
      this.indexes.set(sheet, index);
    }
    return index.get(name) ?? [];
  }

  private read(file: Source, { text, start }: Span, more: Partial<Reading> = {}): Sheet {
    const key = `${file.id}:${start}`;
    let sheet = this.plain.get(key);
    if (sheet) return sheet;
    const locate = (node: Node): Site | undefined =>
      isInstalled(file.path) || !file.name
        ? undefined
        : {
            file,
            start: start + (node.source?.start?.offset ?? 0),
            text: node.type === "decl" ? node.toString() : "",
          };
    try {
      sheet = readSheet(text, { locate, rulesOf: (name) => this.rulesOf(name), ...more });
    } catch (error) {
      const { line = 1 } = error as { line?: number };
      this.faults.push([file, { ...problemOf(file, error), line: file.lineAt(start) + line - 1 }]);
      sheet = lacking(file.name);
    }
    this.plain.set(key, sheet);
    return sheet;
  }

  /** Whether a file's rules are read from it, and not as part of one that imports it. What a tool wrote is not the user's. */
  isOwnSheet(path: string): boolean {
    return !isStylesheet(path) || isModule(path) || this.compiled.has(path) || this.roots.includes(path);
  }

  /** The sheets that a file gives a page: itself, or its style blocks. */
  sheetsOf(path: string): Sheet[] {
    const compiled = this.compiledSheet(path);
    if (compiled) return [compiled];
    const { source, program } = this.graph.open(path);
    if (program) {
      return program.styles.map((block) =>
        block.isPlainCss
          ? this.read(source, block, { scope: block.isScoped ? source : undefined })
          : lacking(source.name),
      );
    }
    if (!isStylesheet(path))
      return isAnyStylesheet(path) && !isModule(path) && !isHarmless(source.name)
        ? [lacking(source.name)]
        : [];
    return this.withImports(path).flatMap(({ file: one, missing }) => {
      const file = this.graph.open(one).source;
      return [
        ...missing.filter((request) => !isHarmless(request)).map(lacking),
        this.read(file, { text: file.text, start: 0 }, { module: isModule(one) ? one : undefined }),
      ];
    });
  }

  /** The styles of a page that is made from some files. With none, those that hold for the whole package. */
  cascadeFor(files: string[], home: string): Cascade {
    const { graph } = this;
    const stylesheets = { entries: [...this.compiled.keys()], roots: this.roots };
    const { paths, lacks, importsTheme } = linkedBy(graph, files, home, stylesheets);
    const key = [
      lacks,
      this.isSchemeScripted,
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
          ...new Set(paths.flatMap((path) => this.sheetsOf(path))),
        ],
        key,
        this.isSchemeScripted,
      );
      this.cascades.set(key, cascade);
    }
    return cascade;
  }

  private themeSheet(theme: Theme): Sheet {
    if (!this.plain.has("theme"))
      this.plain.set("theme", readSheet(toCss(unconfined(theme)), { locate: () => undefined }));
    return this.plain.get("theme") as Sheet;
  }
}
