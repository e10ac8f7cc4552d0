import { statSync } from "node:fs";
import { relative, sep } from "node:path";
import type { Theme } from "@hueproof/core";
import { readText, stampOf } from "@hueproof/project";
import { Design } from "./design/design";
import { parseSheet, type Sheet } from "./design/sheet";
import { describeStyles } from "./design/styles";
import { describeTailwind } from "./design/tailwind";
import { Sources } from "./files";
import { emptyReport, mergeReports, type Report } from "./finding";
import { findPalette } from "./installed";
import { judge } from "./judge";
import type { Level } from "./judge/paint";
import { Lines } from "./lines";
import { readTree } from "./read";
import { isStylesheet } from "./source-name";
import { isGenerated, Stylesheets } from "./stylesheets";

export interface CheckerOptions {
  root: string;
  level?: Level;
  /** Folders that a build writes to. */
  outputs?: string[];
  /**
   * Set where the check runs unasked, in a bundler. It then parses only the files that can hold a finding,
   * and takes class names for Tailwind's only if Tailwind is installed.
   */
  isAutomatic?: boolean;
}

/** A file this large was written by a program. */
const LARGEST = 2 * 1024 * 1024;

const CLASS_CALL = /\b(cva|tv|cn|cx|clsx|class[nN]ames|twMerge|twJoin)\(/;

/** Whether a file surely has no element, rule or list of classes of the user's. */
function isIdle(file: string, source: string): boolean {
  if (isStylesheet(file)) return isGenerated(source);
  const mayHoldTags = !/\.[cm]?[jt]s$/.test(file) || (file.endsWith("js") && /<\/|\/>/.test(source));
  return !mayHoldTags && !CLASS_CALL.test(source);
}

/** A finding needs a background, and a file without these sets none. */
const BACKGROUND = /\bbg-|background/i;

function stringify(value: unknown): string {
  return JSON.stringify(value, (_, item) => (item instanceof Map || item instanceof Set ? [...item] : item));
}

/** Checks a project, and remembers each file's report until the file or the design changes. */
export class Checker {
  readonly sources: Sources;
  private readonly stylesheets = new Stylesheets();
  private readonly reports = new Map<string, { stamp?: string; report: Report }>();
  private files: Set<string> | undefined;
  private sheets = new Map<string, Sheet>();
  private design: Design | undefined;
  private signature = "";

  constructor(private readonly options: CheckerOptions) {
    this.sources = new Sources(options.root, options.outputs);
  }

  /** Checks some files, or the whole project. */
  async check(theme: Theme, only?: string[]): Promise<Report> {
    this.files = new Set(this.sources.list());
    this.refresh(theme, only);
    return this.checkEach(only ?? this.files);
  }

  /** Checks the files that have changed, and the others only if what their classes mean has changed too. */
  async update(theme: Theme, changed: string[]): Promise<Report> {
    const { files } = this;
    if (!files) return this.check(theme);
    for (const file of changed) {
      if (stampOf(file) && this.sources.includes(file)) files.add(file);
      else files.delete(file);
    }
    const isNew = (theme !== this.design?.theme || changed.some(isStylesheet)) && this.refresh(theme);
    return this.checkEach(isNew ? files : changed.filter((file) => files.has(file)));
  }

  /** Reads the design again, and says whether it has changed. */
  private refresh(theme: Theme, more: string[] = []): boolean {
    const { root, isAutomatic } = this.options;
    const palette = findPalette(root);
    this.sheets = this.stylesheets.collect([...(this.files ?? []), ...more]);
    const sheets = [...this.sheets.values()];
    const tailwind = describeTailwind(theme, sheets, palette, !!palette || !isAutomatic);
    const styles = describeStyles(sheets, tailwind, theme.output);
    const signature = stringify([theme, tailwind, styles]);
    const isNew = signature !== this.signature;
    this.design = new Design(theme, tailwind, [styles]);
    this.signature = signature;
    if (isNew) this.reports.clear();
    return isNew;
  }

  private async checkEach(files: Iterable<string>): Promise<Report> {
    const reports: Report[] = [];
    for (const file of files) {
      const stamp = stampOf(file);
      const known = this.reports.get(file);
      const name = relative(this.options.root, file).replaceAll(sep, "/");
      const report =
        known && known.stamp === stamp
          ? known.report
          : { ...(await this.checkFile(file, name)), files: [name] };
      this.reports.set(file, { stamp, report });
      reports.push(report);
    }
    return mergeReports(reports, [...this.sheets.keys()]);
  }

  private async checkFile(file: string, name: string): Promise<Report> {
    const { level = "AA", isAutomatic } = this.options;
    let source = "";
    try {
      if (statSync(file).size > LARGEST) throw new Error("It is larger than 2 MB.");
      source = readText(file);
      if (isIdle(file, source) || (isAutomatic && !BACKGROUND.test(source))) return emptyReport();
      const tree = await readTree(file, source);
      // Sass and Less are not CSS, and their classes stay unknown.
      const sheets = tree.sheets.filter(({ isPlainCss }) => isPlainCss).map(parseSheet);
      const design = this.design as Design;
      return judge(
        { name, source, tree, sheets },
        this.sheets.has(file) ? design : design.with(sheets),
        level,
      );
    } catch (error) {
      const { message, pos } = error as Error & { pos?: number };
      const line = pos === undefined ? undefined : new Lines(source).lineAt(pos);
      const reason =
        error instanceof RangeError
          ? "It is nested too deeply."
          : message.split("\n")[0].replace(/ \(\d+:\d+\)$/, "");
      return { ...emptyReport(), skipped: 1, problems: [{ file: name, line, message: reason }] };
    }
  }
}
