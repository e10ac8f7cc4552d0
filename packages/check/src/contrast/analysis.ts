// One round over a project: its pages first, then each thing that no page was seen to show.
import { dirname } from "node:path";
import type { Node } from "@babel/types";
import type { Cascade } from "../css/cascade";
import type { Styles } from "../css/styles";
import { evaluate } from "../evaluate/expression";
import { call } from "../evaluate/methods";
import type { Modules } from "../evaluate/modules";
import type { Scope } from "../evaluate/scope";
import { isStylesheet } from "../languages/extensions";
import { isFunction } from "../languages/nodes";
import { calleeName } from "../languages/survey";
import { Box } from "../model/box";
import type { Problem } from "../model/finding";
import { BOXES_A_TAG, SPARE_BOXES } from "../model/limits";
import type { Nested } from "../model/program";
import { type Site, siteKey } from "../model/source";
import {
  element,
  fields,
  is,
  member,
  merged,
  optionsOf,
  text,
  unknownProps,
  type Value,
  without,
} from "../model/value";
import type { Registry } from "../plugins/registry";
import { findRoutes, unlistedRoute } from "../plugins/routes";
import { App } from "../plugins/shared/app";
import type { Keys } from "../render/key";
import { Renderer } from "../render/renderer";
import type { Route } from "../render/route";
import type { PageContext, Traversal, Visit } from "../render/traversal";
import { type Graph, problemOf, type Unit } from "../workspace/graph";
import { ruleElements } from "./rules";
import { settingOf, type Use } from "./use";

export interface Engine {
  graph: Graph;
  modules: Modules;
  styles: Styles;
  keys: Keys;
  registry: Registry;
  traversal: Traversal<Use>;
}

const withChildren = (children: Value) => fields([["children", children]]);

export class Analysis {
  readonly uses: Use[] = [];
  readonly problems: Problem[] = [];
  /** The Markdown files that no page shows. They have no colors of their own to be judged alone by. */
  readonly unshown: string[] = [];
  private readonly seen = new Set<string>();
  /** By package, the attributes of `<html>` that pick a theme. What is judged alone has them too. */
  private readonly pickedAttributes = new Map<string, [string, Value][]>();
  private readonly bodies = new Map<Cascade, Box>();

  constructor(private readonly engine: Engine) {}

  note({ uses, sites }: Visit<Use>): void {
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

  private walk(root: Box, pageContext: PageContext, isRule?: boolean): void {
    const { styles, traversal } = this.engine;
    traversal.walk(root, pageContext, settingOf(styles, pageContext), isRule);
  }

  private visitRoute(route: Route, home: string): void {
    const { content, files, isWhole } = route;
    const renderer = new Renderer(this.engine.keys, this.engine.registry, route);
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
    for (const html of roots) {
      const picked = [...html.props.entries].filter(
        ([name, value]) => name.startsWith("data-") && optionsOf(value).some(([, one]) => is(one, "unknown")),
      );
      if (picked.length) this.pickedAttributes.set(home, picked);
      this.walk(Object.assign(html, { parent: undefined }), { files, home, isPage: true, isWhole });
    }
  }

  /** Judges markup with nothing known of what is around it. */
  private visitAlone(content: Value, pageContext: PageContext, isRule?: boolean): void {
    const renderer = new Renderer(this.engine.keys, this.engine.registry);
    const cascade = this.engine.styles.cascadeFor(pageContext.files, pageContext.home);
    if (!this.bodies.has(cascade)) {
      const html = new Box("html", fields(this.pickedAttributes.get(pageContext.home)));
      const { namespace = "" } = cascade;
      this.bodies.set(cascade, new Box("body", fields([["class", text(namespace)]]), { parent: html }));
    }
    this.walk(
      renderer.box("div", withChildren(content), { parent: this.bodies.get(cascade), foreign: "" }),
      pageContext,
      isRule,
    );
  }

  private isSeen({ source }: Unit, node: Node): boolean {
    return this.seen.has(`${source.id}:${node.start}`);
  }

  private visitUnseen(unit: Unit, home: string): void {
    const { modules } = this.engine;
    const { source, program } = unit;
    const { path } = source;
    const pageContext = { files: [path], home, isPage: false };
    const alone = (content: Value): void => {
      // A layout that no route was seen to use still writes its own document.
      const { boxes } = new Renderer(this.engine.keys, this.engine.registry).box(
        "",
        withChildren(content),
        {},
      ).content;
      if (boxes.some(({ tag }) => tag === "html")) this.visitRoute({ content, files: [path] }, home);
      else this.visitAlone(content, pageContext);
    };
    const scopes = new Map<Nested | undefined, Scope>();
    const evaluated = ({ node, outer }: Nested): Value => {
      if (!scopes.has(outer)) scopes.set(outer, modules.scopeAt(path, outer));
      return evaluate(node, scopes.get(outer) as Scope);
    };
    const rendered = (type: Value): Value => ({ ...element(type), props: merged(unknownProps()) });
    const elements = program?.elements ?? [];
    const outermost = (nested: Nested): Nested => (nested.outer ? outermost(nested.outer) : nested);
    const used = new Set(elements.filter(({ node }) => this.isSeen(unit, node)).map(outermost));
    if (program?.dialect === "markdown") {
      if (elements.length && !used.size) this.unshown.push(path);
      return;
    }
    if (program?.template && elements.length && !used.size)
      alone(rendered(member(modules.exportsOf(path), "default")));
    for (const nested of elements) {
      const top = outermost(nested);
      if (this.isSeen(unit, nested.node)) continue;
      // A whole component keeps the conditions that its parts are under.
      if (!program?.template && isFunction(top.node) && !used.has(top)) alone(rendered(evaluated(top)));
      used.add(top);
      if (!this.isSeen(unit, nested.node)) alone(evaluated(nested));
    }
  }

  /** A recipe or a class list that is on no element is judged as an element of its own. */
  private visitClassLists({ source, program }: Unit, home: string): void {
    const { modules } = this.engine;
    const pageContext = { files: [source.path], home, isPage: false };
    for (const { node, outer } of program?.calls ?? []) {
      if (
        outer ||
        program?.template ||
        !this.engine.registry.classFunctions.has(calleeName(node)) ||
        modules.isUsed(source.path, node)
      )
        continue;
      const value = evaluate(node, modules.scopeAt(source.path, undefined));
      const classes = is(value, "function")
        ? call(value, [without(unknownProps(), ["class", "className"])])
        : value;
      const site: Site = { file: source, start: node.start ?? 0, text: calleeName(node) };
      const children: Value = { kind: "words", owner: site, isSlot: true, value: true };
      // A recipe is taken as its author means it: a variant overrides the base.
      const props = {
        class: is(value, "function") ? this.engine.registry.mergeClasses(classes, source.path) : classes,
        children,
      };
      if (is(classes, "classes")) this.visitAlone({ ...element(text("div"), props), site }, pageContext);
    }
  }

  private visitRules({ source: { path }, program }: Unit, home: string): void {
    if (!isStylesheet(path) && !program?.styles.length) return;
    const { styles } = this.engine;
    if (!styles.isOwnSheet(path)) return;
    const cascade = styles.cascadeFor([path], home);
    const sheets = styles.sheetsOf(path);
    for (const content of ruleElements(sheets, cascade, (site) => this.seen.has(siteKey(site))))
      this.visitAlone(content, { files: [path], home, isPage: false }, true);
  }

  /** `own` are the project's files. What they import from elsewhere is judged only as their pages show it. */
  run(own: Unit[], onProgress?: (done: number, total: number) => void): void {
    const { graph, modules, traversal } = this.engine;
    const tags = own.reduce((sum, { program }) => sum + (program?.elements.length ?? 0), 0);
    traversal.budget = SPARE_BOXES + BOXES_A_TAG * tags;
    const homeOf = ({ source }: Unit): string => graph.resolver.homeOf(dirname(source.path));
    const apps = new Map(
      [...new Set(own.map(homeOf))].map((home) => [
        home,
        new App(
          home,
          own.filter((unit) => homeOf(unit) === home),
          modules,
          graph,
        ),
      ]),
    );
    const pages: [Route, string][] = [];
    for (const app of apps.values())
      this.guarded(app.paths[0], () => {
        for (const page of findRoutes(app, this.engine.registry)) pages.push([page, app.home]);
      });
    // A library's dark mode is for the apps that use it to turn on.
    this.engine.styles.hasDarkSwitch ||= !pages.length;
    // One route may hold a whole app, so progress is counted in the project's tags.
    const sources = new Set(own.map(({ source }) => source));
    const met = new Set<string>();
    traversal.onEnter =
      onProgress &&
      (({ site }) => {
        if (site && sources.has(site.file)) onProgress(Math.min(met.add(siteKey(site)).size, tags), tags);
      });
    for (const [page, home] of pages) this.guarded(page.files[0], () => this.visitRoute(page, home));
    // What imports a component comes first, as it may show that component.
    const isOwn = new Set(own);
    const ordered = graph
      .closure(own.map(({ source }) => source.path))
      .reverse()
      .map((path) => graph.open(path))
      .filter((unit) => isOwn.has(unit));
    const withPages = new Set(pages.map(([, home]) => home));
    const visitUnlisted = (unit: Unit, home: string): void => {
      const { elements = [], dialect } = unit.program ?? {};
      const isUnseen =
        elements.length &&
        !/^(html|markdown)$/.test(dialect ?? "") &&
        !elements.some(({ node }) => this.isSeen(unit, node));
      const page = isUnseen && unlistedRoute(apps.get(home) as App, unit.source.path, withPages.has(home));
      if (page) this.visitRoute(page, home);
    };
    for (const visit of [visitUnlisted, this.visitUnseen, this.visitClassLists, this.visitRules])
      for (const unit of ordered) this.guarded(unit.source.path, () => visit.call(this, unit, homeOf(unit)));
  }
}
