import { call } from "../evaluate/methods";
import { each, element, is, literalOf, member, merged, text, unknown, type Value } from "../model/value";
import { oneOf, type Route } from "../render/route";
import type { Plugin } from "./plugin";
import { type App, holding } from "./shared/app";
import { ROUTER_COMPONENTS } from "./shared/router";
import { fragment } from "./shared/stubs";

function routes(app: App): Route[] {
  const [start] = app.calls(["createInertiaApp"]);
  if (!start) return [];
  const files = app.filter(/^resources\/(js|ts)\/[Pp]ages\/.*\.(vue|svelte|[jt]sx)$/);
  const own = new Map(
    app.calls(["defineOptions"], files).map(({ path, args }) => [path, member(args[0], "layout")]),
  );
  const wrap = (layouts: Value, children: Value): Value =>
    each(layouts, (one) => {
      if (is(one, "list")) return one.items.reduceRight((inner, layout) => wrap(layout, inner), children);
      return is(one, "function") || is(one, "unknown")
        ? { ...element(one), props: merged(unknown("data"), element(one, { children }).props) }
        : children;
    });
  const pages = files.map((path) => {
    const name = text(path.replaceAll("\\", "/").replace(/^.*\/[Pp]ages\/|\.\w+$/g, ""));
    const layout = own.get(path);
    const page = app.render(path);
    return (
      page &&
      wrap(
        is(layout, "function") || is(layout, "list") ? layout : call(member(start.args[0], "layout"), [name]),
        page,
      )
    );
  });
  // A layout that is assigned to a page is not followed.
  const setsLayout = files.some((path) => /\.layout\s*=/.test(app.graph.open(path).source.text));
  const document = app.find(/^resources\/views\/app\.blade\.php$/);
  return [
    {
      content: app.document(
        document,
        oneOf(pages),
        holding(/@inertia\b/),
        ({ type }) => literalOf(type) === "x-inertia::app",
      ),
      files: [document ?? [], start.path, files].flat(),
      isWhole: !!document && !setsLayout,
    },
  ];
}

export const inertia: Plugin = {
  packages: /^@inertiajs\//,
  components: [[/^(Deferred|WhenVisible)$/, fragment], ...ROUTER_COMPONENTS],
  calls: ["createInertiaApp", "defineOptions"],
  routes,
};
