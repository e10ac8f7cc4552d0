// One round over a project: its pages first, then each thing that no page was seen to show.
import { dirname } from "node:path";
import type { Node } from "@babel/types";
import type { Problem } from "../finding";
import { type Entry, type Graph, problemOf } from "../graph";
import { App, type Page } from "../page/app";
import { Box } from "../page/box";
import type { Keys } from "../page/key";
import { findPages, strayPage } from "../page/pages";
import { Renderer } from "../page/render";
import { isFunction } from "../read/nodes";
import { CLASS_CALL, calleeName, type Nested } from "../read/survey";
import { mergeClasses } from "../run/classes";
import { evaluate } from "../run/expression";
import { call } from "../run/methods";
import type { Modules } from "../run/modules";
import type { Scope } from "../run/scope";
import { element, fields, is, member, merged, text, unknownProps, type Value, without } from "../run/value";
import { type Site, siteKey } from "../source";
import { isStylesheet } from "../source-name";
import type { Cascade } from "../style/cascade";
import type { Styles } from "../style/styles";
import { ruleElements } from "./rules";
import type { Scene, Use } from "./use";
import type { Visit, Walker } from "./walk";

export interface Engine {
  graph: Graph;
  modules: Modules;
  styles: Styles;
  keys: Keys;
  walker: Walker;
}

/** A project may render this many boxes for each tag in its source, beyond a fixed allowance. */
const [BOXES_A_TAG, ALLOWANCE] = [60, 50_000];

const withChildren = (children: Value) => fields([["children", children]]);

export class Tour {
  readonly uses: Use[] = [];
  readonly problems: Problem[] = [];
  private readonly seen = new Set<string>();
  private readonly bodies = new Map<Cascade, Box>();

  constructor(private readonly engine: Engine) {}

  note({ uses, sites }: Visit): void {
    for (const use of uses) this.uses.push(use);
    for (const site of sites) this.seen.add(siteKey(site));
  }

  private guarded(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      // One file that cannot be followed must not cost the report of all the others.
      this.problems.push(problemOf(this.engine.graph.open(path).source, error));
    }
  }

  private walk(root: Box, scene: Scene, cascade: Cascade, isRule?: boolean): void {
    const { styles, walker } = this.engine;
    walker.walk(root, scene, { cascade, themes: Object.keys(styles.theme?.themes ?? {}) }, isRule);
  }

  private visitPage({ content, files, layout, isWhole }: Page, home: string): void {
    const renderer = new Renderer(this.engine.keys, (name) => layout?.(name));
    const cascade = this.engine.styles.cascadeFor(files, home);
    const top = renderer.box("", withChildren(content), {}).content;
    for (const site of top.sites) this.seen.add(siteKey(site));
    const written = top.boxes.filter(({ tag }) => tag === "html");
    // Some frameworks supply the <html> and the <body>.
    const isBody = top.boxes.some(({ tag }) => tag === "body");
    const roots = written.length
      ? written
      : [
          renderer.box(
            "html",
            withChildren(isBody ? content : element(text("body"), { children: content })),
            {},
          ),
        ];
    for (const html of roots)
      this.walk(Object.assign(html, { parent: undefined }), { files, home, isPage: true, isWhole }, cascade);
  }

  /** Judges markup with nothing known of what is around it. */
  private visitAlone(content: Value, scene: Scene, cascade: Cascade, isRule?: boolean): void {
    const renderer = new Renderer(this.engine.keys, () => undefined);
    if (!this.bodies.has(cascade))
      this.bodies.set(cascade, new Box("body", fields(), { parent: new Box("html") }));
    this.walk(
      renderer.box("div", withChildren(content), { parent: this.bodies.get(cascade), foreign: "" }),
      scene,
      cascade,
      isRule,
    );
  }

  private isSeen({ source }: Entry, node: Node): boolean {
    return this.seen.has(`${source.id}:${node.start}`);
  }

  private visitUnseen(entry: Entry, home: string): void {
    const { modules, styles } = this.engine;
    const { source, program } = entry;
    const { path } = source;
    const scene = { files: [path], home, isPage: false };
    const alone = (content: Value, isRule?: boolean): void =>
      this.visitAlone(content, scene, styles.cascadeFor(scene.files, home), isRule);
    const scopes = new Map<Nested | undefined, Scope>();
    const evaluated = ({ node, outer }: Nested): Value => {
      if (!scopes.has(outer)) scopes.set(outer, modules.scopeAt(path, outer));
      return evaluate(node, scopes.get(outer) as Scope);
    };
    const rendered = (type: Value): Value => ({ ...element(type), props: merged(unknownProps()) });
    const elements = program?.elements ?? [];
    const outermost = (nested: Nested): Nested => (nested.outer ? outermost(nested.outer) : nested);
    const used = new Set(elements.filter(({ node }) => this.isSeen(entry, node)).map(outermost));
    if (program?.template && elements.length && !used.size)
      alone(rendered(member(modules.exportsOf(path), "default")));
    for (const nested of elements) {
      const top = outermost(nested);
      if (this.isSeen(entry, nested.node)) continue;
      // A whole component keeps the conditions that its parts are under.
      if (!program?.template && isFunction(top.node) && !used.has(top)) alone(rendered(evaluated(top)));
      used.add(top);
      if (!this.isSeen(entry, nested.node)) alone(evaluated(nested));
    }
  }

  /** A recipe or a class list that is on no element is judged as an element of its own. */
  private visitClassLists({ source, program }: Entry, home: string): void {
    const { modules, styles } = this.engine;
    const scene = { files: [source.path], home, isPage: false };
    for (const { node, outer } of program?.calls ?? []) {
      if (
        outer ||
        program?.template ||
        !CLASS_CALL.test(calleeName(node)) ||
        modules.isUsed(source.path, node)
      )
        continue;
      const value = evaluate(node, modules.scopeAt(source.path, undefined));
      const classes = is(value, "function")
        ? call(value, [without(unknownProps(), ["class", "className"])])
        : value;
      const site: Site = { file: source, start: node.start ?? 0, text: calleeName(node) };
      const children: Value = { kind: "words", holder: site, isSlot: true, value: true };
      // A recipe is taken as its author means it: a variant overrides the base.
      const props = { class: is(value, "function") ? mergeClasses([classes]) : classes, children };
      if (is(classes, "classes"))
        this.visitAlone(
          { ...element(text("div"), props), site },
          scene,
          styles.cascadeFor(scene.files, home),
        );
    }
  }

  private visitRules({ source: { path }, program }: Entry, home: string): void {
    if (!isStylesheet(path) && !program?.styles.length) return;
    const { styles } = this.engine;
    if (!styles.isOwnSheet(path)) return;
    const cascade = styles.cascadeFor([path], home);
    const sheets = styles.sheetsOf(path);
    for (const content of ruleElements(sheets, cascade, (site) => this.seen.has(siteKey(site))))
      this.visitAlone(content, { files: [path], home, isPage: false }, cascade, true);
  }

  /** `own` are the project's files. What they import from elsewhere is judged only as their pages show it. */
  run(own: Entry[], onProgress?: (done: number, total: number) => void): void {
    const { graph, modules, walker } = this.engine;
    walker.budget =
      ALLOWANCE + BOXES_A_TAG * own.reduce((sum, { program }) => sum + (program?.elements.length ?? 0), 0);
    const homeOf = ({ source }: Entry): string => graph.resolver.homeOf(dirname(source.path));
    const apps = new Map(
      [...new Set(own.map(homeOf))].map((home) => [
        home,
        new App(
          home,
          own.filter((entry) => homeOf(entry) === home),
          modules,
        ),
      ]),
    );
    const pages: [Page, string][] = [];
    for (const app of apps.values())
      this.guarded(app.paths[0], () => {
        for (const page of findPages(app, graph)) pages.push([page, app.home]);
      });
    for (const [i, [page, home]] of pages.entries()) {
      onProgress?.(i, pages.length);
      this.guarded(page.files[0], () => this.visitPage(page, home));
    }
    // What imports a component comes first, as it may show that component.
    const isOwn = new Set(own);
    const ordered = graph
      .closure(own.map(({ source }) => source.path))
      .reverse()
      .map((path) => graph.open(path))
      .filter((entry) => isOwn.has(entry));
    const withPages = new Set(pages.map(([, home]) => home));
    const visitStray = (entry: Entry, home: string): void => {
      const { elements = [], dialect } = entry.program ?? {};
      const isUnseen =
        elements.length && dialect !== "html" && !elements.some(({ node }) => this.isSeen(entry, node));
      const page = isUnseen && strayPage(apps.get(home) as App, entry.source.path, withPages.has(home));
      if (page) this.visitPage(page, home);
    };
    for (const visit of [visitStray, this.visitUnseen, this.visitClassLists, this.visitRules])
      for (const entry of ordered)
        this.guarded(entry.source.path, () => visit.call(this, entry, homeOf(entry)));
  }
}
