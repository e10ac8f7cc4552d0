import type { Theme } from "@hueproof/core";
import { realPath } from "@hueproof/project";
import { Mentions } from "./advice/mentions";
import { suggestAll } from "./advice/suggest";
import { Trials } from "./advice/trial";
import { adviseVariables } from "./advice/variable";
import { Sources } from "./files";
import type { Problem, Report } from "./finding";
import { type Entry, Graph, isAnyStylesheet } from "./graph";
import { hasChanged, type Input } from "./inputs";
import type { Level } from "./judge/measure";
import { gatherMistakes } from "./judge/mistake";
import { type Engine, Tour } from "./judge/tour";
import type { Use } from "./judge/use";
import { Walker } from "./judge/walk";
import { AutoImports } from "./page/auto-imports";
import { Keys } from "./page/key";
import { byPosition, countUses, findingOf } from "./report/compile";
import { isInstalled } from "./resolve";
import { Modules } from "./run/modules";
import { Styles } from "./style/styles";

export interface CheckerOptions {
  root: string;
  level?: Level;
  /** Folders that a build writes to. */
  outputs?: string[];
  onProgress?(step: string, done: number, total: number): void;
}

export interface CheckOptions {
  /** The files to report on. They are judged as part of the whole project, and are read even if it ignores them. */
  only?: string[];
  /** The one file to report on, if the project does not ignore it. */
  about?: string;
  /** Files to judge beside the project's own, such as those that a build took from a workspace package. */
  more?: string[];
  /** The files that have changed, where the caller knows. Without this the project is searched for them. */
  changed?: string[];
}

/** Checks a project, and at the next check goes again only through what has changed. */
export class Checker {
  readonly sources: Sources;
  readonly graph: Graph;
  private readonly modules: Modules;
  private listed: Set<string> | undefined;
  private autoImports = new AutoImports([]);
  private engine: Engine | undefined;
  private tour: Tour | undefined;
  /** What the last tour was made from. */
  private toured = "";

  constructor(private readonly options: CheckerOptions) {
    const root = realPath(options.root);
    this.sources = new Sources(root, options.outputs?.map(realPath));
    this.graph = new Graph(root);
    this.modules = new Modules(this.graph, (name, importer) => this.autoImports.find(name, importer));
  }

  /** Each piece of text that the last check met, for comparing with a browser. */
  get uses(): Use[] {
    return this.tour?.uses ?? [];
  }

  /** Forgets the files that have changed, and says whether what classes mean may have too. */
  private forgetChanged(changed: string[] | undefined, extra: string[]): boolean {
    const { graph, modules, sources } = this;
    const before = this.listed;
    sources.refresh();
    const listed = new Set(before && changed ? before : sources.list());
    for (const path of [...(changed ?? []), ...graph.drafts.keys()]) {
      if (graph.stampOf(path) && sources.includes(path)) listed.add(path);
      else listed.delete(path);
    }
    for (const path of extra) listed.add(path);
    this.listed = listed;
    // No watcher reports on installed stylesheets.
    const suspects = changed ? [...changed, ...(this.engine?.styles.files ?? [])] : [...graph.entries.keys()];
    const stale = suspects.filter(
      (path) => graph.entries.has(path) && graph.stampOf(path) !== graph.entries.get(path)?.stamp,
    );
    const hasMoved =
      !!before &&
      (listed.size !== before.size ||
        [...listed].some((path) => !before.has(path)) ||
        graph.inputs.list().some(hasChanged));
    modules.forget(hasMoved ? undefined : graph.importers(stale));
    for (const path of stale) graph.entries.delete(path);
    if (hasMoved) graph.relink();
    return hasMoved || stale.some((path) => isAnyStylesheet(path) || this.engine?.styles.files.has(path));
  }

  private async prepare(theme: Theme | undefined, entries: Entry[], isRestyled: boolean): Promise<Engine> {
    const { graph, modules } = this;
    if (!this.engine || isRestyled || JSON.stringify(theme) !== JSON.stringify(this.engine.styles.theme)) {
      const keys = new Keys();
      const walker = new Walker(keys, this.options.level ?? "AA", (visit) => this.tour?.note(visit));
      this.engine = { graph, modules, styles: new Styles(graph, theme), keys, walker };
      this.toured = "";
      await this.engine.styles.load(entries);
    }
    return this.engine;
  }

  /** Without a theme, the project is checked with its own colors alone. */
  async check(theme?: Theme, options: CheckOptions = {}): Promise<Report> {
    const { only, about, more = [], changed } = options;
    const { graph } = this;
    const { level = "AA", onProgress } = this.options;
    const isRestyled = this.forgetChanged(changed, [...(only ?? []), ...more.map(realPath)]);
    const paths = [...(this.listed ?? [])];
    const entries = await graph.load(paths, (done, total) => onProgress?.("Reading files", done, total));
    const own = paths.map((path) => graph.open(path));
    const engine = await this.prepare(theme, entries, isRestyled);
    const { styles, walker } = engine;
    const versions = entries.map(({ source }) => source.id).join();
    if (!this.tour || versions !== this.toured) {
      this.autoImports = new AutoImports(own);
      styles.addClassesOf(entries);
      this.tour = new Tour(engine);
      this.tour.run(own, (done, total) => onProgress?.("Judging pages", done, total));
      walker.endRound();
      this.toured = versions;
    }

    const { uses } = this;
    const wanted = only && new Set(only.map((path) => graph.nameOf(path)));
    const isWanted = ({ name }: { name: string }): boolean =>
      (wanted?.has(name) ?? (!about || name === graph.nameOf(about))) && !this.sources.isSilenced(name);
    const mistakes = gatherMistakes(uses).filter(({ site }) => isWanted(site.file));
    let trials: Trials | undefined;
    const startTrials = (): Trials => {
      trials ??= new Trials(styles, level);
      return trials;
    };
    const read = [...new Set([...entries, ...[...styles.files].map((path) => graph.open(path))])];
    const mentions = new Mentions(read.flatMap(({ source }) => (isInstalled(source.path) ? [] : source)));
    const suggestions = suggestAll(mistakes, uses, styles, mentions, startTrials);
    const advice = adviseVariables(mistakes, uses, startTrials());
    const mendedBy = new Map(advice.flatMap(([, mended], i) => mended.map((mistake) => [mistake, i])));
    const findings = mistakes.map((mistake, i) => ({
      ...findingOf(mistake, suggestions[i], styles.prefix),
      variable: mendedBy.get(mistake),
    }));

    const unread = [...entries.flatMap(({ problem }) => problem ?? []), ...this.tour.problems].filter(
      ({ file }) => !this.sources.isSilenced(file),
    );
    const problems: Problem[] = [
      ...unread.filter(({ file }) => isWanted({ name: file })),
      ...styles.problems,
    ];
    const reported = uses.filter(({ holder }) => !this.sources.isSilenced(holder.file.name));
    const { checked, skips } = countUses(reported.filter(({ holder }) => isWanted(holder.file)));
    for (const { file, line = 1, isPartial } of problems)
      if (!isPartial) skips.push({ file, line, column: 1, reason: "unread" });
    return {
      files: (only ?? paths).map((path) => graph.nameOf(path)),
      inputs: [
        ...graph.inputs.list(),
        ...read
          .filter(({ source }) => !this.listed?.has(source.path))
          .map(({ source, stamp }): Input => ["content", source.path, stamp ?? null]),
      ],
      findings: findings.sort(
        (a, b) => byPosition(a, b) || Number(a.mode === "dark") - Number(b.mode === "dark"),
      ),
      variables: advice.map(([variable]) => variable),
      problems,
      checked,
      skipped: skips.length,
      skips,
      isUnmeasured:
        reported.length + unread.length > 0 &&
        reported.every(({ skip, failures }) => skip && !skip.mode && !failures.length),
    };
  }
}
