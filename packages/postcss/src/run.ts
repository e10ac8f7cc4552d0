import { createRequire } from "node:module";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { toCss } from "@hueproof/core";
import {
  cautionsFor,
  findClashes,
  isUnsaid,
  type Project,
  type ProjectOptions,
  type Sheet,
} from "@hueproof/project";
import type { AtRule, Helpers, Result, Root, Rule } from "postcss";
import { banner } from "./banner";
import { inline, parseAt, readImport, type SheetImport } from "./imports";
import { generate, projectFor, wakeWatcher } from "./projects";
import { canWatchFor, isOutOfSight } from "./turbopack";

/** The rule that follows `@hueproof;` in the package's theme.css. */
const PLACEHOLDER = ".hueproof-placeholder";

/** The major version of the Tailwind that is installed for a file. With none, there is no version to object to. */
function tailwindMajor(file: string): number {
  try {
    return Number.parseInt(createRequire(file)("tailwindcss/package.json").version, 10);
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

const THEME: SheetImport = { sheet: "theme", conditions: "" };

/** The plugin's work on one stylesheet. */
export class Run {
  private readonly from: string | undefined;
  /** Where Tailwind stands among the plugins, seen from this one. */
  private readonly tailwind: "before" | "after" | undefined;
  private project: Project | undefined;
  /** The first rule that asked for the theme while the config was broken. */
  private unserved: AtRule | Rule | undefined;

  constructor(
    private readonly result: Result,
    private readonly options: ProjectOptions,
  ) {
    this.from = result.opts.from && resolve(result.opts.from);
    const names = result.processor.plugins.map(
      (plugin) => (plugin as { postcssPlugin?: string }).postcssPlugin,
    );
    const [ours, theirs] = ["hueproof", "tailwindcss"].map((name) => names.indexOf(name));
    this.tailwind = theirs < 0 ? undefined : theirs < ours ? "before" : "after";
  }

  start(root: Root, helpers: Helpers): void {
    const rules: AtRule[] = [];
    root.walkAtRules((rule) => void rules.push(rule));
    if (this.tailwind === "before") {
      const source = (root.source?.input.css ?? "").replace(/\/\*[\s\S]*?\*\//g, "");
      const isDropped = /@hueproof\b/.test(source) && !rules.some(({ name }) => name === "hueproof");
      if (isDropped || source.includes("hueproof/tailwind.css") || this.hasTailwindPlugin(root)) {
        throw root.error('List "hueproof/postcss" before "@tailwindcss/postcss", or the theme goes stale.');
      }
    }
    for (const rule of rules) {
      const request = this.requestOf(rule);
      if (
        request &&
        (request.sheet === "tailwind" || rule.name === "reference" || this.tailwind === "after")
      ) {
        this.redirect(rule, request);
      } else if (request) this.inline(rule, request, helpers);
      // Tailwind may come upon hueproof's plugin in another file. It caches what that gives until a reported file changes.
      else if (this.tailwind === "after" && /^(import|plugin|reference)$/.test(rule.name)) this.open();
    }
    if (!this.project || !this.from) return;
    for (const clash of findClashes(this.project, this.from, root.source?.input.css ?? "")) this.warn(clash);
  }

  expand(rule: AtRule, helpers: Helpers): void {
    this.inline(rule, this.takeRule(rule), helpers);
  }

  finish(root: Root, helpers: Helpers): void {
    if (this.wasRead("theme")) root.walkRules(PLACEHOLDER, (rule) => this.inline(rule, THEME, helpers));
    const error = this.project?.error;
    if (this.hasTailwindPlugin(root)) {
      if (error) this.giveUp(this.open());
      if (Object.keys(this.options).length) {
        throw root.error(
          'The options of "hueproof/postcss" do not reach a "hueproof/tailwind.css" that another file imports. Import it here, or move the options to hueproof.config.ts.',
        );
      }
    }
    if (!error || !this.unserved) return;
    this.result.warn(error.message, { node: this.unserved });
    // A CSS module may hold no selector that is global.
    if (!this.from?.endsWith(".module.css"))
      root.append(parseAt(this.unserved, banner(error.message), helpers));
  }

  /** Whether another plugin has read one of the stylesheets in the package itself. */
  private wasRead(sheet: Sheet): boolean {
    const path = new RegExp(String.raw`[\\/]hueproof[\\/]${sheet}\.css$`);
    return this.result.messages.some(({ type, file }) => type === "dependency" && path.test(file));
  }

  /** Whether the theme came from the plugin that the package's tailwind.css loads. A `@reference` brings none. */
  private hasTailwindPlugin(root: Root): boolean {
    const isOurs = ({ params }: AtRule): false | undefined =>
      params.startsWith("--hp-") ? false : undefined;
    return this.wasRead("tailwind") && root.walkAtRules("property", isOurs) === false;
  }

  private requestOf(rule: AtRule): SheetImport | undefined {
    if (rule.name === "hueproof") return this.takeRule(rule);
    // This is what is left of the package's tailwind.css once Sass has inlined it.
    const isInlined =
      rule.name === "plugin" && !rule.nodes && /^["']hueproof\/tailwind["']$/.test(rule.params);
    const request: SheetImport | undefined =
      isInlined && this.tailwind === "after" ? { sheet: "tailwind", conditions: "" } : readImport(rule);
    if (
      (isInlined || request?.sheet === "tailwind") &&
      !this.tailwind &&
      tailwindMajor(this.from ?? resolve("style.css")) < 4
    ) {
      throw rule.error(
        '"hueproof/tailwind.css" needs Tailwind 4. With Tailwind 3, write @import "hueproof/theme.css";',
      );
    }
    return request;
  }

  private giveUp(project: Project): never {
    wakeWatcher(project, this.from);
    throw project.error;
  }

  private takeRule(rule: AtRule): SheetImport {
    if (rule.params || rule.nodes) {
      throw rule.error(
        "@hueproof takes no options. Put them in the config file, or pass them to the plugin.",
      );
    }
    rule.parent?.each(
      (node) => void (node.type === "rule" && node.selector === PLACEHOLDER && node.remove()),
    );
    return THEME;
  }

  private warn(message: string): void {
    this.result.warn(message);
    // Turbopack drops PostCSS's warnings, and passes the console on.
    if (process.env.TURBOPACK && isUnsaid(message)) console.warn(`[hueproof] ${message}`);
  }

  private dependOn(file: string, type = "dependency"): void {
    this.result.messages.push({
      type,
      plugin: "hueproof",
      file,
      parent: this.result.opts.from,
    });
  }

  private report({ dependencies, candidates, error, root }: Project): void {
    for (const file of dependencies) {
      if (!isOutOfSight(file, this.from)) this.dependOn(file);
      else {
        this.warn(
          `Turbopack cannot see edits to ${relative(root, file)}, which is outside its root, and will keep the old theme. In next.config, set turbopack.root to a folder that holds it.`,
        );
      }
    }
    // Without these, a build's cache would outlive the coming of a config. Not every watcher knows the second type.
    for (const file of candidates.filter(canWatchFor(this.from))) {
      this.dependOn(file, error ? "dependency" : "missing-dependency");
    }
  }

  /** Reads the config, and reports the files that it depends on. `user` is a rule that cannot do without it. */
  private open(user?: AtRule | Rule): Project {
    if (!this.project) {
      this.project = projectFor(this.from, this.options);
      this.report(this.project);
      for (const caution of cautionsFor(this.project.root, ["postcss", "tailwindcss", "next"]))
        this.warn(caution);
    }
    if (user && this.project.error) {
      // In development the last good theme stays on the page.
      if (process.env.NODE_ENV !== "development") this.giveUp(this.project);
      this.unserved ??= user;
    }
    return this.project;
  }

  private inline(rule: AtRule | Rule, { conditions }: SheetImport, helpers: Helpers): void {
    const { theme } = this.open(rule);
    inline(rule, theme ? toCss(theme) : "", conditions, helpers);
  }

  /** Tailwind keeps its compiler until a reported file changes, so CSS inlined before it would go stale. */
  private redirect(rule: AtRule, { sheet, conditions }: SheetImport): void {
    const file = generate(this.open(rule), sheet, this.from);
    this.dependOn(file);
    const path = this.from ? relative(dirname(this.from), file) : file;
    const request = `${isAbsolute(path) || path.startsWith("..") ? "" : "./"}${path.replaceAll("\\", "/")}`;
    const name = rule.name === "reference" ? rule.name : "import";
    rule.replaceWith(
      rule.clone({ name, params: `"${request}" ${conditions}`.trim(), raws: { before: rule.raws.before } }),
    );
  }
}
