// Puts the plugins together, as the evaluator, the renderer and the parsers each ask for them.

import type { Native } from "../evaluate/builtins";
import type { ExportName, Getter, Instantiate, Runtime } from "../evaluate/runtime";
import type { Unknown, Value } from "../model/value";
import type { FindStub, Libraries, Stub } from "../render/stub";
import type { Graph, Unit } from "../workspace/graph";
import type { Plugin, Stubs } from "./plugin";

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const stubIn = (stubs: Stubs | undefined, name: string): Stub | undefined =>
  stubs?.find(([pattern]) => pattern.test(name))?.[1];

export class Registry implements Runtime, Libraries {
  /** The names of the functions that build class lists. */
  readonly classFunctions: Set<string>;
  readonly mounts: Map<string, number>;
  /** The names of all the functions whose calls a parser must note. */
  readonly calls: Set<string>;
  readonly markupProps: Libraries["markupProps"];
  readonly stylingProps: string[];
  readonly textColors: Required<Plugin>["textColors"];
  private readonly functions: Map<string, Native>;
  private readonly getters: Map<string, Getter>;
  private readonly dialects: Map<string, Instantiate>;
  private readonly byPackage = new Map<string | undefined, Plugin[]>();
  private autoImports: Runtime["autoImport"][] = [];

  constructor(readonly plugins: Plugin[]) {
    const table = <T>(pick: (plugin: Plugin) => Record<string, T> | undefined): Map<string, T> =>
      new Map(plugins.toReversed().flatMap((plugin) => Object.entries(pick(plugin) ?? {})));
    this.functions = table(({ functions, classFunctions }) => ({ ...functions, ...classFunctions }));
    this.classFunctions = new Set(table(({ classFunctions }) => classFunctions).keys());
    this.getters = table(({ getters }) => getters);
    this.dialects = table(({ dialects }) => dialects);
    this.mounts = table(({ mounts }) => mounts);
    this.markupProps = table(({ markupProps }) => markupProps).set("innerHTML", (value) => value);
    this.stylingProps = plugins.flatMap(({ stylingProps = [] }) => stylingProps);
    this.textColors = {
      suffixes: plugins.flatMap(({ textColors }) => textColors?.suffixes ?? []),
      plain: plugins.flatMap(({ textColors }) => textColors?.plain ?? []),
    };
    this.calls = new Set([
      ...this.classFunctions,
      ...this.mounts.keys(),
      ...plugins.flatMap(({ calls = [] }) => calls),
    ]);
  }

  /** Tells the plugins which files the project has now. */
  index(units: Unit[], graph: Graph): void {
    this.autoImports = this.plugins.flatMap((plugin) => plugin.autoImports?.(units, graph) ?? []);
  }

  autoImport(name: string, importer: string): ExportName | undefined {
    return this.autoImports.map((find) => find(name, importer)).find(Boolean);
  }

  functionOf({ from = "", path = "" }: Unknown): Native | undefined {
    return this.functions.get(path === "default" ? from : path.replace(/^default\./, ""));
  }

  mergeClasses(classes: Value, importer: string): Value {
    return this.plugins.reduce((left, plugin) => plugin.mergeClasses?.([left], importer) ?? left, classes);
  }

  getterOf(key: string): Getter | undefined {
    return this.getters.get(key);
  }

  instantiatorOf(dialect: string): Instantiate | undefined {
    return this.dialects.get(dialect);
  }

  /** The plugins that speak for an import. One that names no packages speaks for all. */
  private pluginsFor(from: string | undefined): Plugin[] {
    let found = this.byPackage.get(from);
    found ??= this.plugins.filter(({ packages }) => !packages || (from !== undefined && packages.test(from)));
    this.byPackage.set(from, found);
    return found;
  }

  /** Whether a file may turn dark mode on: it has the word, and not only as a variant, or uses a library that does. */
  switchesMode({ source: { text }, program }: Unit): boolean {
    return (
      !!program &&
      program.dialect !== "markdown" &&
      (/(?<![\w.-])(theme-)?dark(-mode|-theme)?(?![\w-]|:[\w[*!-])/.test(text) ||
        this.plugins.some(({ darkSwitch }) => darkSwitch?.test(text)))
    );
  }

  showsMarkdown(home: string): boolean {
    return this.plugins.some((plugin) => plugin.showsMarkdown?.(home));
  }

  setsColorScheme(from: string): boolean {
    return this.pluginsFor(from).some(({ setsColorScheme }) => setsColorScheme);
  }

  /** One spelling for `Dialog.Title`, `DialogTitle`, and `Title` from a package of dialogs. */
  private nameOf({ from, path = "", id }: Unknown): string {
    const named = this.pluginsFor(from).map(
      ({ namedAfterPackage }) => namedAfterPackage?.exec(from ?? "")?.[1],
    );
    const own = named.find(Boolean)?.split("-").map(capital).join("") ?? "";
    const [head = "", ...rest] = (path || id.replace(/.*\./, ""))
      .split(".")
      .filter((part) => part !== "default");
    return (head.startsWith(own) ? head : own + head) + rest.map(capital).join("");
  }

  readonly findStub: FindStub = (type, tag = "Default") => {
    const name = this.nameOf(type);
    const returned =
      type.from === undefined ? this.plugins.map((one) => stubIn(one.returnedComponents, type.id)) : [];
    const exported = this.pluginsFor(type.from).map(({ components }) => stubIn(components, name || tag));
    return { name, stub: [...returned, ...exported].find(Boolean) };
  };
}
