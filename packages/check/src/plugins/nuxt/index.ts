import { element, literalOf, member, type Value } from "../../model/value";
import { inLayout, OUTLET, oneOf, type Route } from "../../render/route";
import type { Stub } from "../../render/stub";
import type { Plugin } from "../plugin";
import type { App } from "../shared/app";
import { nameIn } from "../shared/file-routes";
import { fragment, nothing, outlet, primitive } from "../shared/stubs";
import { autoImports } from "./auto-imports";

function routes(app: App): Route[] {
  if (!app.uses("nuxt")) return [];
  const shell = app.find(/^(app\/|src\/)?app\.vue$/);
  const files = app.filter(/^(app\/|src\/)?pages\/.*\.vue$/);
  if (!shell && !files.length) return [];
  const byId = new Map(files.map((path) => [nameIn(app.home, path), path]));
  const build = app.nested(byId, "/");
  const layouts = new Map(
    app.calls(["definePageMeta"]).map(({ path, args }) => [path, member(args[0], "layout")]),
  );
  const byLayout = new Map<string, Value[]>();
  for (const [id, path] of byId) {
    const name = literalOf(layouts.get(path)) ?? "default";
    byLayout.set(name, [...(byLayout.get(name) ?? []), build(id)]);
  }
  const standard = element(
    { kind: "unknown", id: "NuxtLayout", from: "", path: "NuxtLayout" },
    { children: OUTLET },
  );
  const others = app.filter(/^(app\/|src\/)?(layouts\/.*|error)\.vue$/);
  if (!byLayout.size) byLayout.set("default", []);
  return [...byLayout].map(([layout, pages]) => ({
    content: inLayout(shell ? app.render(shell) : standard, oneOf(pages)),
    files: [shell ?? [], files, others].flat(),
    layout: (name = layout) => {
      const path = others.find((file) => file.replaceAll("\\", "/").endsWith(`/layouts/${name}.vue`));
      return (path && app.component(path)) || undefined;
    },
  }));
}

const layout: Stub = (node, { route }) => {
  const type = route?.layout?.(literalOf(member(node.props, "name")));
  return type ? { ...node, type } : member(node.props, "children");
};

export const nuxt: Plugin = {
  packages: /^(|#\w+)(\/|$)/,
  components: [
    [/^NuxtLayout$/, layout],
    [/^NuxtPage$/, outlet],
    [/^(ClientOnly|NuxtErrorBoundary)$/, fragment],
    [/^Nuxt(RouteAnnouncer|LoadingIndicator)$/, nothing],
    [/^Nuxt(Img|Picture)$/, primitive],
  ],
  autoImports,
  calls: ["definePageMeta"],
  routes,
};
