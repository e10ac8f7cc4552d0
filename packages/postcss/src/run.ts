import { dirname, isAbsolute, relative, resolve } from "node:path";
import { toCss } from "@hueproof/core";
import type { Project, ProjectOptions } from "@hueproof/project";
import type { AtRule, Helpers, Result, Root } from "postcss";
import { banner } from "./banner";
import { inline, parseAt, readImport, type SheetImport } from "./imports";
import { generate, projectFor } from "./projects";

/** The stylesheet in the package, which loads the Tailwind plugin. */
const FALLBACK = /[\\/]hueproof[\\/]tailwind\.css$/;

/** The plugin's work on one stylesheet. */
export class Run {
  private readonly from: string | undefined;
  /** Where Tailwind stands among the plugins, seen from this one. */
  private readonly tailwind: "before" | "after" | undefined;
  private project: Project | undefined;
  /** The first rule that asked for the theme while the config was broken. */
  private unserved: AtRule | undefined;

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
    const source = (root.source?.input.css ?? "").replace(/\/\*[\s\S]*?\*\//g, "");
    if (this.tailwind === "before" && (source.includes("hueproof/tailwind.css") || this.hasFallback())) {
      throw root.error('List "hueproof/postcss" before "@tailwindcss/postcss", or the theme goes stale.');
    }
    for (const rule of rules) {
      const request = readImport(rule);
      if (request) this.serve(rule, request, helpers);
      // Tailwind may come upon hueproof's plugin in another file. It caches what that gives until a reported file changes.
      else if (this.tailwind === "after" && /^(import|plugin|reference)$/.test(rule.name)) this.open();
    }
  }

  expand(rule: AtRule, helpers: Helpers): void {
    if (rule.params || rule.nodes) {
      throw rule.error(
        "@hueproof takes no options. Put them in the config file, or pass them to the plugin.",
      );
    }
    this.serve(rule, { sheet: "theme", conditions: "" }, helpers);
  }

  finish(root: Root, helpers: Helpers): void {
    const hasFallback = this.hasFallback();
    if (hasFallback && Object.keys(this.options).length) {
      throw root.error(
        'The options of "hueproof/postcss" do not reach a "hueproof/tailwind.css" that another file imports. Import it here, or move the options to hueproof.config.ts.',
      );
    }
    if (hasFallback && this.project?.error) throw this.project.error;
    const message = this.project?.error?.message;
    if (!message || !this.unserved) return;
    this.result.warn(message, { node: this.unserved });
    // A CSS module may hold no selector that is global.
    if (!this.from?.endsWith(".module.css")) root.append(parseAt(this.unserved, banner(message), helpers));
  }

  private hasFallback(): boolean {
    return this.result.messages.some(({ type, file }) => type === "dependency" && FALLBACK.test(file));
  }

  /** Reads the config, and reports the files that it depends on. */
  private open(): Project {
    if (this.project) return this.project;
    const project = projectFor(this.from, this.options);
    for (const file of project.error ? project.watched : project.dependencies) {
      this.result.messages.push({
        type: "dependency",
        plugin: "hueproof",
        file,
        parent: this.result.opts.from,
      });
    }
    this.project = project;
    return project;
  }

  private serve(rule: AtRule, { sheet, conditions }: SheetImport, helpers: Helpers): void {
    const project = this.open();
    if (project.error) {
      // A plugin that throws reports no dependencies, so a dev server would never see the config mended.
      if (process.env.NODE_ENV !== "development") throw project.error;
      this.unserved ??= rule;
    }
    const isForTailwind = sheet === "tailwind" || rule.name === "reference";
    if (!isForTailwind && (this.tailwind !== "after" || rule.name === "hueproof")) {
      inline(rule, project.theme ? toCss(project.theme) : "", conditions, helpers);
      return;
    }
    // Tailwind keeps its compiler until a file that it read changes, so CSS inlined before it would go stale.
    const file = generate(project, sheet, this.from);
    const path = this.from ? relative(dirname(this.from), file) : file;
    const request = `${isAbsolute(path) || path.startsWith("..") ? "" : "./"}${path.replaceAll("\\", "/")}`;
    rule.params = `"${request}" ${conditions}`.trim();
  }
}
