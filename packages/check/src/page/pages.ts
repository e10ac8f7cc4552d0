// Finds a package's pages: its frameworks' routes, its HTML files, and the apps that scripts mount in those.
import type { Graph } from "../graph";
import { isDocument } from "../read/markup";
import { route, routesOf } from "../run/routes";
import { alternatives, element, is, literalOf, member, type Value } from "../run/value";
import type { App, AppCall, Page } from "./app";
import { frameworkPages } from "./frameworks";
import { nest } from "./tree";

/** The routes of TanStack Router, which are calls: in files that its plugin gathers, or linked to their parents. */
function tanStackRoutes(calls: AppCall[]): Value {
  const shown = (options: Value, outlet: Value): Value => {
    const [main, shell, ...others] = [
      "component",
      "shellComponent",
      "notFoundComponent",
      "errorComponent",
      "pendingComponent",
    ]
      .map((key) => member(options, key))
      .map((type) => (is(type, "function") ? type : undefined));
    const all = alternatives([
      route(main && element(main), outlet),
      ...others.flatMap((type) => (type ? element(type) : [])),
    ]);
    return shell ? element(shell, { children: all }) : all;
  };
  const byId = new Map<string, Value[]>();
  for (const { name, earlier, args } of calls) {
    const id = name.includes("File") ? literalOf(earlier[0]) : undefined;
    if (id) byId.set(id, [...(byId.get(id) ?? []), args[0]]);
  }
  const children = nest([...byId.keys()], "/");
  const inside = (parent?: string): Value[] =>
    (children.get(parent) ?? []).flatMap((id) =>
      (byId.get(id) ?? []).map((options) => shown(options, alternatives(inside(id)))),
    );
  const linked = calls.filter(({ name }) => name === "createRoute");
  const under = (parent: Value, depth: number): Value[] =>
    linked.flatMap(({ args: [options] }) => {
      const getParent = member(options, "getParentRoute");
      const found = is(getParent, "function") && getParent.call([]);
      const isChild =
        is(found, "unknown") &&
        depth < 16 &&
        ["component", "id", "path"].every((key) =>
          sameKey(member(found.origin?.[0], key), member(parent, key)),
        );
      return isChild ? shown(options, alternatives(under(options, depth + 1))) : [];
    });
  const root = calls.find(({ name }) => name.includes("Root"));
  return root && shown(root.args[0], alternatives([...inside(), ...under(root.args[0], 0)]));
}

const sameKey = (a: Value, b: Value): boolean =>
  is(a, "function") && is(b, "function") ? a.key === b.key : literalOf(a) === literalOf(b);

/** What a call such as `createRoot(…).render(<App />)` or `createApp(App)` puts in the page. */
function mounted({ name, args }: AppCall): Value {
  const app = args[name === "hydrateRoot" ? 1 : 0];
  return is(app, "function") ? element(app) : is(app, "element") ? app : undefined;
}

export function findPages(app: App, graph: Graph): Page[] {
  const pages = frameworkPages(app);
  const taken = new Set(pages.flatMap(({ files }) => files));
  const routeCalls = app.calls(/^create(Lazy)?(File|Root)?Route(WithContext)?$/);
  const tanStack = tanStackRoutes(routeCalls);
  const outlet =
    tanStack ??
    alternatives(
      app.calls(/^createRouter$/).flatMap(({ args }) => routesOf(member(args[0], "routes")) ?? []),
    );
  const routeFiles = routeCalls.map(({ path }) => path);
  const starts = pages.length
    ? []
    : app
        .calls(/^(render|hydrate|hydrateRoot|mount|create(SSR)?App)$/)
        .filter(
          ({ path, args }) =>
            !/\.stories\.|[\\/](tests?|__tests__|test-utils|cypress)[\\/]/.test(
              path.slice(app.home.length),
            ) && args.length,
        )
        .filter(mounted);
  const appOf = (calls: AppCall[]): Value => route(alternatives(calls.map(mounted)), outlet);

  const documents = app.entries.filter(
    ({ source, program }) =>
      program?.dialect === "html" && !taken.has(source.path) && isDocument(source.text),
  );
  let hasApp = false;
  for (const {
    source: { path },
  } of documents) {
    const reached = new Set(graph.closure([path]));
    // Some tools put the script in the document themselves.
    const isShell = /[\\/](public|src)[\\/]index\.html$/.test(path) && reached.size === 1;
    const own = starts.filter((start) => isShell || reached.has(start.path));
    hasApp ||= own.length > 0;
    pages.push(
      own.length
        ? {
            content: app.document(path, appOf(own)),
            files: [path, ...own.map((start) => start.path), ...routeFiles],
          }
        : { content: app.render(path), files: [path], isWhole: true },
    );
  }
  // TanStack Start writes its document in its root route.
  if (!hasApp && tanStack) pages.push({ content: tanStack, files: routeFiles });
  return pages;
}

/**
 * A component in a folder of pages that no router was seen to name, in the package's `index.html`. Where the
 * package's pages get their documents some other way, what is around the component is not known.
 */
export function strayPage(app: App, path: string, hasPages: boolean): Page | undefined {
  if (
    !/(^|[\\/])(pages|routes)[\\/]/i.test(path.slice(app.home.length)) ||
    /[\\/](_\w*|components|partials)[\\/]/i.test(path.slice(app.home.length))
  )
    return;
  const content = app.render(path);
  const document = app.find(/^((public|src)\/)?index\.html$/);
  return content && (document || !hasPages)
    ? { content: app.document(document, content), files: [document ?? [], path].flat() }
    : undefined;
}
