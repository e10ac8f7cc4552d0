import { dirname } from "node:path";
import type { Theme } from "@hueproof/core";
import type { ModeName } from "@hueproof/core/config";
import { hasChanged, type Input, isInside, isInstalled, realPath, Sources } from "@hueproof/project";
import { advise } from "../contrast/advice/advise";
import { Mentions } from "../contrast/advice/mentions";
import { Trials } from "../contrast/advice/trial";
import { Analysis, type Engine } from "../contrast/analysis";
import type { Level } from "../contrast/measure";
import { gatherMistakes, type Mistake } from "../contrast/mistake";
import { judgeText, type Use } from "../contrast/use";
import { Styles } from "../css/styles";
import { Modules } from "../evaluate/modules";
import { readProgram } from "../languages";
import { isMarkdown } from "../languages/extensions";
import type { Problem, Report, Skip, Verdict } from "../model/finding";
import { PLUGINS } from "../plugins";
import { Registry } from "../plugins/registry";
import { transparent } from "../plugins/transparent";
import { Keys } from "../render/key";
import { Traversal } from "../render/traversal";
import { newAmong, readBaseline } from "../reporters/baseline";
import { byPosition, countUses, findingOf, findingsOf, verdictsOf } from "../reporters/compile";
import { Graph, isAnyStylesheet, type Unit } from "../workspace/graph";
import { damagedSettings } from "../workspace/settings";

export interface CheckerOptions {
  root: string;
  level?: Level;
  /** The modes to judge. Default: those that the project has, and can turn on. */
  modes?: readonly ModeName[];
  /** Packages whose components paint nothing. */
  transparent?: readonly string[];
  /** Which findings get advice: all, those that the baseline does not hide, or none. Default: `"all"`. */
  advises?: "all" | "new" | "none";
  /** Whether findings get a `fix` where their suggestion is safe. Default: `true`. */
  plansFixes?: boolean;
  /** How many styles may be worked out to try advice. Default: `ADVICE_BUDGET`. */
  adviceBudget?: number;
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
  /** By path, text to take in place of what is on disk, or for files that are not there yet. */
  drafts?: Iterable<[path: string, text: string]>;
}

const IDLE_DARK_MODE =
  "The stylesheets have a dark mode that nothing was seen to turn on, so it was left out. --mode dark judges it.";

const ADVICE_CUT =
  "The budget for advice ran out, so some findings have none. Name a file or a folder to get it for those.";

/** Checks a project, and at the next check goes again only through what has changed. */
export class Checker {
  readonly sources: Sources;
  readonly graph: Graph;
  private readonly modules: Modules;
  private listed: Set<string> | undefined;
  private readonly registry: Registry;
  private engine: Engine | undefined;
  private analysis: Analysis | undefined;
  /** What the last analysis was made from. */
  private analyzed = "";

  constructor(private readonly options: CheckerOptions) {
    const root = realPath(options.root);
    this.registry = new Registry([...PLUGINS, transparent(options.transparent ?? [])]);
    this.sources = new Sources(root, options.outputs?.map(realPath));
    this.graph = new Graph(root, (source) => readProgram(source, this.registry.calls));
    this.modules = new Modules(this.graph, this.registry);
  }

  /** Each piece of text that the last check met, for comparing with a browser. */
  get uses(): Use[] {
    return this.analysis?.uses ?? [];
  }

  /** What became of each piece of text in the last check. A placeholder has the position of its field. */
  verdicts(): Verdict[] {
    return verdictsOf(this.uses.filter(({ owner }) => !this.sources.isSilenced(owner.file.name)));
  }

  /** The project's sources, with the Markdown that a framework shows. */
  list(folder = this.graph.root): string[] {
    const { sources, graph, registry } = this;
    const files = sources.list(folder);
    const markdown = sources.unlisted.flatMap(([path]) =>
      isMarkdown(path) && isInside(path, folder) ? path : [],
    );
    const homeOf = (path: string): string => graph.resolver.homeOf(dirname(path));
    const showing = [...new Set(markdown.map(homeOf))].filter((home) => registry.showsMarkdown(home));
    return [...files, ...new Set(markdown.filter((path) => showing.includes(homeOf(path))))];
  }

  /** Forgets the files that have changed, and says whether what classes mean may have too. */
  private forgetChanged(changed: string[] | undefined, extra: string[]): boolean {
    const { graph, modules, sources } = this;
    const before = this.listed;
    sources.refresh();
    const listed = new Set(before && changed && !changed.some(isMarkdown) ? before : this.list());
    for (const path of [...(changed ?? []), ...graph.drafts.keys()]) {
      if (isMarkdown(path)) continue;
      if (graph.stampOf(path) && sources.includes(path)) listed.add(path);
      else listed.delete(path);
    }
    for (const path of extra) listed.add(path);
    this.listed = listed;
    // No watcher reports on installed stylesheets.
    const suspects = changed
      ? [...changed, ...(this.engine?.styles.reader.files ?? [])]
      : [...graph.units.keys()];
    const stale = suspects.filter(
      (path) => graph.units.has(path) && graph.stampOf(path) !== graph.units.get(path)?.stamp,
    );
    const hasMoved =
      !!before &&
      (listed.size !== before.size ||
        [...listed].some((path) => !before.has(path)) ||
        graph.inputs.list().some(hasChanged));
    modules.forget(hasMoved ? undefined : graph.importers(stale));
    for (const path of stale) graph.units.delete(path);
    if (hasMoved) graph.relink();
    return (
      hasMoved || stale.some((path) => isAnyStylesheet(path) || this.engine?.styles.reader.files.has(path))
    );
  }

  private async prepare(theme: Theme | undefined, units: Unit[], isRestyled: boolean): Promise<Engine> {
    const { graph, modules, registry } = this;
    if (!this.engine || isRestyled || JSON.stringify(theme) !== JSON.stringify(this.engine.styles.theme)) {
      const keys = new Keys();
      const traversal = new Traversal<Use>(
        keys,
        (...text) => judgeText(...text, this.options.level ?? "AA"),
        (visit) => this.analysis?.note(visit),
      );
      this.engine = {
        graph,
        modules,
        registry,
        styles: new Styles(graph, theme, this.options.modes),
        keys,
        traversal,
      };
      this.analyzed = "";
      await this.engine.styles.load(units);
    }
    return this.engine;
  }

  private reportable(mistakes: Mistake[], styles: Styles): Mistake[] {
    const { advises = "all" } = this.options;
    const accepted = advises === "new" && readBaseline(this.graph.root);
    if (!accepted) return advises === "none" ? [] : mistakes;
    const plain = new Map(mistakes.map((mistake) => [findingOf(mistake, undefined, styles), mistake]));
    return newAmong([...plain.keys()].sort(byPosition), accepted).flatMap((one) => plain.get(one) ?? []);
  }

  /** Without a theme, the project is checked with its own colors alone. */
  async check(theme?: Theme, options: CheckOptions = {}): Promise<Report> {
    // A bundler may spell a path with other slashes than Node does.
    const [only, more = [], changed] = [options.only, options.more, options.changed].map((paths) =>
      paths?.map(realPath),
    );
    const about = options.about && realPath(options.about);
    const { graph } = this;
    const { level = "AA", plansFixes = true, onProgress } = this.options;
    graph.drafts.clear();
    for (const [path, text] of options.drafts ?? []) graph.drafts.set(realPath(path), text);
    const isRestyled = this.forgetChanged(changed, [...(only ?? []), ...more]);
    const paths = [...(this.listed ?? [])];
    const units = await graph.load(paths, (done, total) => onProgress?.("Reading files", done, total));
    const own = paths.map((path) => graph.open(path));
    const engine = await this.prepare(theme, units, isRestyled);
    const { styles, traversal } = engine;
    const versions = units.map(({ source }) => source.id).join();
    if (!this.analysis || versions !== this.analyzed) {
      this.registry.index(own, graph);
      await styles.addClassesOf(units, (specifier) => this.registry.setsColorScheme(specifier));
      styles.hasDarkSwitch =
        !!theme ||
        !!this.options.modes?.includes("dark") ||
        units.some((unit) => this.registry.switchesMode(unit));
      this.analysis = new Analysis(engine);
      this.analysis.run(own, onProgress && ((done, total) => onProgress("Judging elements", done, total)));
      traversal.endRound();
      this.analyzed = versions;
    }

    const { uses } = this;
    const wanted = only && new Set(only.map((path) => graph.nameOf(path)));
    const isWanted = ({ name }: { name: string }): boolean =>
      (wanted?.has(name) ?? (!about || name === graph.nameOf(about))) && !this.sources.isSilenced(name);
    const mistakes = gatherMistakes(uses).filter(({ site }) => isWanted(site.file));
    const read = [...new Set([...units, ...[...styles.reader.files].map((path) => graph.open(path))])];
    const reportable = this.reportable(mistakes, styles);
    const advice = await advise(
      reportable,
      {
        uses,
        styles,
        palette: { prefix: styles.prefix, theme, textColors: this.registry.textColors },
        mentions: plansFixes
          ? new Mentions(read.flatMap(({ source }) => (isInstalled(source.path) ? [] : source)))
          : undefined,
        trials: new Trials(styles, level),
      },
      (done, total) => onProgress?.("Trying advice", done, total),
      this.options.adviceBudget,
    );
    const findings = findingsOf(mistakes, reportable, advice, styles);

    const unread = [...units.flatMap(({ problem }) => problem ?? []), ...this.analysis.problems].filter(
      ({ file }) => !this.sources.isSilenced(file),
    );
    const problems: Problem[] = [
      ...unread.filter(({ file }) => isWanted({ name: file })),
      ...styles.reader.problems,
      ...damagedSettings(graph.root),
    ];
    const reported = uses.filter(({ owner }) => !this.sources.isSilenced(owner.file.name));
    const { checked, skips } = countUses(reported.filter(({ owner }) => isWanted(owner.file)));
    for (const { file, line = 1, isPartial } of problems)
      if (!isPartial) skips.push({ file, line, column: 1, reason: "unread" });
    const { unshown } = this.analysis;
    const unlisted = [
      ...this.sources.unlisted.filter(([path]) => !graph.units.has(path)),
      ...unshown.map((path) => [path, "unused"] as const),
    ].map(([path, reason]): Skip => ({ file: graph.nameOf(path), line: 1, column: 1, reason }));
    skips.push(...unlisted.filter(({ file }) => isWanted({ name: file })));
    return {
      files: (only ?? paths).map((path) => graph.nameOf(path)),
      inputs: [
        ...graph.inputs.list(),
        ...read
          .filter(({ source }) => !this.listed?.has(source.path))
          .map(({ source, stamp }): Input => ["content", source.path, stamp ?? null]),
      ],
      findings,
      variables: advice.variables.map(([variable]) => variable),
      problems,
      notes: [
        ...(styles.hasIdleDarkMode && !this.options.modes ? [IDLE_DARK_MODE] : []),
        ...(advice.isCut ? [ADVICE_CUT] : []),
      ],
      checked,
      skipped: skips.length,
      skips,
      isUnmeasured:
        reported.length + unread.length + unlisted.length > 0 &&
        reported.every(({ skip, failures }) => skip && !skip.mode && !failures.length),
    };
  }
}
