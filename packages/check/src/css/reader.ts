// Reads the stylesheets and style blocks that Tailwind does not compile, and keeps what went wrong with any.

import { atRules, readStylesheets, requestOf, type Stylesheet, TOOL_IMPORT } from "@hueproof/project";
import type { Root } from "postcss";
import { isStylesheet } from "../languages/extensions";
import { scoped } from "../languages/scoped-styles";
import type { Problem } from "../model/finding";
import type { Source, Span } from "../model/source";
import { type Graph, isAnyStylesheet, problemOf } from "../workspace/graph";
import { isModule } from "./linked";
import { isSass, locate, parseCss, parseSass } from "./parse";
import { emptySheet, type Reading, type Rule, readSheet, type Sheet, underConditions } from "./sheet";
import { type Host, isHarmless } from "./tailwind";

export const lacking = (lacks: string): Sheet => ({ ...emptySheet(), lacks });

/** A parsed stylesheet, or else the name of one that could not be had. */
interface Part {
  root?: Root;
  lacks?: string;
  conditions?: string[];
  file?: Source;
}

export class SheetReader {
  /** Every stylesheet that was read, with Tailwind's own. */
  readonly files = new Set<string>();
  private readonly faults: [Source, Problem][] = [];
  private readonly imports = new Map<string, Stylesheet[]>();
  private readonly parts = new Map<string, Part[]>();
  private readonly sheets = new WeakMap<Root, Sheet>();

  constructor(
    private readonly graph: Graph,
    private readonly rulesOf: (name: string, file: Source, css: string) => Rule[] | undefined,
  ) {}

  /** What could not be read, in the files as they are now. */
  get problems(): Problem[] {
    return this.faults
      .filter(([file]) => this.graph.units.get(file.path)?.source === file)
      .map(([, problem]) => problem);
  }

  fault(file: Source, problem: Problem): void {
    this.faults.push([file, problem]);
  }

  hostFor(source: Source, generated: Host["generated"] = () => undefined): Host {
    return {
      graph: this.graph,
      generated,
      depend: (path) => void this.textOf(path),
      omit: (name, cause) =>
        this.fault(source, {
          file: source.name,
          message: `${name} was left out, as ${cause}.`,
          isPartial: true,
        }),
    };
  }

  textOf(path: string): string {
    this.files.add(path);
    return this.graph.open(path).source.text;
  }

  /** A stylesheet after all that it imports. */
  withImports(path: string): Stylesheet[] {
    const { resolver } = this.graph;
    const sheets =
      this.imports.get(path) ??
      readStylesheets(path, { read: (one) => this.textOf(one), resolver, leaves: TOOL_IMPORT });
    this.imports.set(path, sheets);
    return sheets;
  }

  private parse(file: Source, span: Span, language: string): Part[] {
    const key = `${file.id}:${span.start}`;
    let parts = this.parts.get(key);
    if (parts) return parts;
    try {
      // Tailwind 4 does not work through Sass, so what such a file comes to is not known.
      const isReadable = isSass(language) && !/["']tailwindcss["']/.test(span.text);
      const root =
        language === "css"
          ? parseCss(file, span)
          : isReadable
            ? parseSass(file, span, language, this.hostFor(file))
            : undefined;
      const left = root && isSass(language) ? atRules({ root }, "import").map(requestOf) : [];
      parts = [
        ...left
          .filter((request) => !TOOL_IMPORT.test(request) && !isHarmless(request))
          .map((lacks) => ({ lacks })),
        root ? { root, file } : { lacks: file.name },
      ];
    } catch (error) {
      const { line = 1, sassMessage } = error as { line?: number; sassMessage?: string };
      const problem = problemOf(file, error);
      this.fault(file, {
        ...problem,
        message: sassMessage?.split("\n")[0] ?? problem.message,
        line: file.lineAt(span.start) + line - 1,
      });
      parts = [{ lacks: file.name }];
    }
    this.parts.set(key, parts);
    return parts;
  }

  /** A stylesheet of any language and all that it imports, parsed, in the order of the cascade. */
  partsOf(path: string): Part[] {
    const whole = (one: string, language: string): Part[] =>
      this.parse(this.graph.open(one).source, { text: this.textOf(one), start: 0 }, language);
    if (!isStylesheet(path)) {
      const isIdle = isHarmless(this.graph.nameOf(path)) || (isModule(path) && !isSass(path));
      return isAnyStylesheet(path) && !isIdle ? whole(path, path) : [];
    }
    return this.withImports(path).flatMap(({ file, missing, conditions }) => [
      ...missing.filter((request) => !isHarmless(request)).map((lacks) => ({ lacks })),
      ...whole(file, "css").map((part) => ({ ...part, conditions })),
    ]);
  }

  private read({ root, file, lacks = "", conditions = [] }: Part, more: Partial<Reading>): Sheet {
    if (!root || !file) return lacking(lacks);
    const rulesOf = (name: string): Rule[] | undefined => this.rulesOf(name, file, file.text);
    const sheet = this.sheets.get(root) ?? readSheet(root, { locate, rulesOf, ...more });
    this.sheets.set(root, sheet);
    return conditions.reduceRight((inner, condition) => underConditions(inner, condition), sheet);
  }

  /** The sheets that a file gives a page: itself, or its style blocks. */
  sheetsOf(path: string): Sheet[] {
    const { source, program } = this.graph.open(path);
    if (!program)
      return this.partsOf(path).map((part) =>
        this.read(part, { module: part.file && isModule(part.file.path) ? part.file.path : undefined }),
      );
    return program.styles.flatMap((block) => {
      const scope = block.isScoped
        ? (selector: string) => scoped(selector, source.id, program.dialect)
        : undefined;
      return this.parse(source, block, block.language).map((part) =>
        this.read({ ...part, conditions: [block.media ?? ""] }, { scope }),
      );
    });
  }
}
