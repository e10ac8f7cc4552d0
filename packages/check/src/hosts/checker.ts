import type { Theme } from "@hueproof/core";
import type { ModeName } from "@hueproof/core/config";
import { hasChanged, type Input, isInstalled, realPath, Sources } from "@hueproof/project";
import { Mentions } from "../contrast/advice/mentions";
import { suggestAll } from "../contrast/advice/suggest";
import { Trials } from "../contrast/advice/trial";
import { adviseVariables } from "../contrast/advice/variable";
import { Analysis, type Engine } from "../contrast/analysis";
import type { Level } from "../contrast/measure";
import { gatherMistakes } from "../contrast/mistake";
import { judgeText, type Use } from "../contrast/use";
import { Styles } from "../css/styles";
import { Modules } from "../evaluate/modules";
import { readProgram } from "../languages";
import type { Problem, Report, Skip, Verdict } from "../model/finding";
import { PLUGINS } from "../plugins";
import { Registry } from "../plugins/registry";
import { transparent } from "../plugins/transparent";
import { Keys } from "../render/key";
import { Traversal } from "../render/traversal";
import { byPosition, countUses, findingOf, verdictsOf } from "../reporters/compile";
import { Graph, isAnyStylesheet, type Unit } from "../workspace/graph";

export interface CheckerOptions {
  root: string;
  level?: Level;
  /** The modes to judge. Default: those that the project has, and can turn on. */
  modes?: readonly ModeName[];
  /** Packages whose components paint nothing. */
  transparent?: readonly string[];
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

  /** Without a theme, the project is checked with its own colors alone. */
  async check(theme?: Theme, options: CheckOptions = {}): Promise<Report> {
    const { only, about, more = [], changed } = options;
    const { graph } = this;
    const { level = "AA", onProgress } = this.options;
    graph.drafts.clear();
    for (const [path, text] of options.drafts ?? []) graph.drafts.set(realPath(path), text);
    const isRestyled = this.forgetChanged(changed, [...(only ?? []), ...more.map(realPath)]);
    const paths = [...(this.listed ?? [])];
    const units = await graph.load(paths, (done, total) => onProgress?.("Reading files", done, total));
    const own = paths.map((path) => graph.open(path));
    const engine = await this.prepare(theme, units, isRestyled);
    const { styles, traversal } = engine;
    const versions = units.map(({ source }) => source.id).join();
    if (!this.analysis || versions !== this.analyzed) {
      this.registry.index(own);
      await styles.addClassesOf(units, (specifier) => this.registry.setsColorScheme(specifier));
      styles.hasDarkSwitch =
        !!theme ||
        !!this.options.modes?.includes("dark") ||
        units.some((unit) => this.registry.switchesMode(unit));
      this.analysis = new Analysis(engine);
      this.analysis.run(own, (done, total) => onProgress?.("Judging pages", done, total));
      traversal.endRound();
      this.analyzed = versions;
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
    const read = [...new Set([...units, ...[...styles.reader.files].map((path) => graph.open(path))])];
    const mentions = new Mentions(read.flatMap(({ source }) => (isInstalled(source.path) ? [] : source)));
    const suggestions = await suggestAll(mistakes, uses, styles, mentions, startTrials);
    // No class takes the place of a token, so its own value is what to change.
    const inTokens = new Set(mistakes.filter((_, i) => suggestions[i]?.withheld === "token"));
    const advice = adviseVariables(mistakes, uses, startTrials(), inTokens);
    const mendedBy = new Map(advice.flatMap(([, mended], i) => mended.map((mistake) => [mistake, i])));
    const findings = mistakes.map((mistake, i) => {
      const variable = mendedBy.get(mistake);
      const [setting] = (inTokens.has(mistake) && advice[variable ?? -1]) || [];
      const finding = { ...findingOf(mistake, suggestions[i], styles.prefix), variable };
      return setting
        ? { ...finding, suggestion: `${setting.name}: ${setting.value}`, replaces: undefined, companions: [] }
        : finding;
    });

    const unread = [...units.flatMap(({ problem }) => problem ?? []), ...this.analysis.problems].filter(
      ({ file }) => !this.sources.isSilenced(file),
    );
    const problems: Problem[] = [
      ...unread.filter(({ file }) => isWanted({ name: file })),
      ...styles.reader.problems,
    ];
    const reported = uses.filter(({ owner }) => !this.sources.isSilenced(owner.file.name));
    const { checked, skips } = countUses(reported.filter(({ owner }) => isWanted(owner.file)));
    for (const { file, line = 1, isPartial } of problems)
      if (!isPartial) skips.push({ file, line, column: 1, reason: "unread" });
    const unlisted = this.sources.unlisted.map(
      ([path, reason]): Skip => ({ file: graph.nameOf(path), line: 1, column: 1, reason }),
    );
    skips.push(...unlisted.filter(({ file }) => isWanted({ name: file })));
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
      notes: styles.hasIdleDarkMode && !this.options.modes ? [IDLE_DARK_MODE] : [],
      checked,
      skipped: skips.length,
      skips,
      isUnmeasured:
        reported.length + unread.length + unlisted.length > 0 &&
        reported.every(({ skip, failures }) => skip && !skip.mode && !failures.length),
    };
  }
}
