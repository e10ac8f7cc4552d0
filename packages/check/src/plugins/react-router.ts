// React Router, as a library and as a framework, and Remix.
import { dirname, join } from "node:path";
import { identity } from "../evaluate/builtins";
import { each, element, is, literalOf, type Value } from "../model/value";
import { inLayout, oneOf, type Route } from "../render/route";
import type { Plugin } from "./plugin";
import type { App } from "./shared/app";
import { nameIn } from "./shared/file-routes";
import { allOf } from "./shared/functions";
import { ROUTER_COMPONENTS, routesOf } from "./shared/router";
import { primitive } from "./shared/stubs";

/** A file's id, from its path in `routes` with no extension. A route lies inside those whose ids start its own. */
type Convention = (name: string) => string | undefined;

/** `a.b`, `a.b/route` and the folders of remix-flat-routes: `a+/b`, whose layout is `a+/_layout`. */
const flat: Convention = (name) =>
  /^([^/]+?)(\._layout)?(\/(route|index|_layout))?$/.exec(name.replaceAll("+/", "."))?.[1];

/** react-router-auto-routes: a folder is a dot, only `_layout` holds other routes, and `+` marks what is no route. */
const auto: Convention = (name) => {
  const id = `routes.${name.replaceAll("/", ".")}`;
  if (/(^|\/)\+/.test(name)) return undefined;
  return id.endsWith("._layout") ? id.slice(0, -"._layout".length) : `${id}/`;
};

function routesByName(app: App, folder: string, convention: Convention): Map<string, string> {
  const byId = new Map<string, string>();
  for (const path of app.filter(/^(app|src)\/routes\/.*\.[jt]sx$/)) {
    const name = nameIn(folder, path);
    const id = /\.(server|client)$/.test(name) ? undefined : convention(name);
    if (id && (!byId.has(id) || name.endsWith("/route"))) byId.set(id, path);
  }
  return byId;
}

function routes(app: App): Route[] {
  const root = app.find(/^(app|src)\/root\.[jt]sx$/);
  if (!root) return [];
  const folder = dirname(root);
  const configured = (value: Value): Value =>
    each(value, (one) => {
      if (is(one, "list")) return oneOf(one.items.map(configured));
      // route(path, file, children), layout(file, children), index(file) and prefix(path, children) are library calls.
      if (!is(one, "unknown")) return undefined;
      const args = one.origin ?? [];
      const file = args.map(literalOf).findLast((name) => /\.[jt]sx?$/.test(name ?? ""));
      const children = configured(args.find((arg) => is(arg, "list")));
      return file ? inLayout(app.render(join(folder, file)), children) : children;
    });
  const config = app.find(/^(app|src)\/routes\.[jt]s$/);
  const isAuto = app.units.some(
    ({ source }) => source.path === config && source.text.includes("react-router-auto-routes"),
  );
  const byId = routesByName(app, join(folder, "routes"), isAuto ? auto : flat);
  const pages =
    (config && configured(app.component(config))) || oneOf([...byId.keys()].map(app.nested(byId, ".")));
  const inner = oneOf([
    inLayout(app.render(root), pages),
    ...["ErrorBoundary", "HydrateFallback"].map(
      (name) => app.component(root, name) && element(app.component(root, name)),
    ),
  ]);
  const layout = app.component(root, "Layout");
  return [
    {
      content: layout ? element(layout, { children: inner }) : inner,
      files: [root, ...byId.values()],
      isWhole: true,
    },
  ];
}

export const reactRouter: Plugin = {
  packages: /^(react-router[\w-]*|@remix-run)(\/|$)/,
  components: ROUTER_COMPONENTS,
  returnedComponents: [[/\.useFetcher(\.\w+)*\.Form$/, primitive]],
  functions: {
    ...allOf("createBrowserRouter createHashRouter createMemoryRouter useRoutes", ([tree]) => routesOf(tree)),
    createRoutesFromElements: identity,
  },
  routes,
};
