import { mergeProps } from "../../evaluate/props";
import { element, fields, is, literalOf, member, text, unknown, type Value } from "../../model/value";
import { inLayout, OUTLET, oneOf, type Route } from "../../render/route";
import type { Stub } from "../../render/stub";
import type { Plugin } from "../plugin";
import type { App, AppCall } from "../shared/app";
import { nameIn } from "../shared/file-routes";
import { fragment, nothing, outlet, primitive } from "../shared/stubs";
import { autoImports } from "./auto-imports";

/** The app's own folder, or a layer's. */
const SOURCE = "^(layers/[^/]+/)?(app/|src/)?";

const kebab = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])|[/_]/g, "-").toLowerCase();

/** The app in a document with the attributes that its config and its `app.vue` give. */
function inDocument(app: App, shell: string | undefined, content: Value): Value {
  const heads = app.calls(["useHead"], shell ? [shell] : []).map(({ args }) => args[0]);
  const tag = (name: string, children: Value): Value => {
    const given = [app.setting("nuxt", `${name}Attrs`), ...heads.map((head) => member(head, `${name}Attrs`))];
    return { ...element(text(name)), props: mergeProps([...given, fields([["children", children]])]) };
  };
  return tag("html", tag("body", content));
}

function routes(app: App): Route[] {
  if (!app.uses("nuxt")) return [];
  const inSource = (pattern: string): string[] => app.filter(new RegExp(SOURCE + pattern));
  const isInLayer = (path: string): boolean => nameIn(app.home, path).startsWith("layers/");
  /** By their paths in a folder. The app's own file wins over a layer's. */
  const filesOf = (folder: string): Map<string, string> =>
    new Map(
      inSource(`${folder}/.*\\.vue$`)
        .sort((a, b) => Number(isInLayer(b)) - Number(isInLayer(a)))
        .map((path) => [nameIn(app.home, path).replace(new RegExp(`${SOURCE}${folder}/`), ""), path]),
    );
  const [shell] = inSource("app\\.vue$");
  const pages = filesOf("pages");
  if (!shell && !pages.size) return [];
  const layouts = new Map(
    [...filesOf("layouts")].map(([name, path]) => [kebab(name.replace(/\/index$/, "")), path]),
  );
  const build = app.nested(pages, "/");
  const chosen = new Map(
    app.calls(["definePageMeta"]).map(({ path, args }) => [path, member(args[0], "layout")]),
  );
  const byLayout = new Map<string, Value[]>(pages.size ? [] : [["default", []]]);
  for (const [id, path] of pages) {
    const name = chosen.get(path) === undefined ? "default" : (literalOf(chosen.get(path)) ?? "layout");
    byLayout.set(name, [...(byLayout.get(name) ?? []), build(id)]);
  }
  const standard = element({ ...unknown(), from: "", path: "NuxtLayout" }, { children: OUTLET });
  const isExtended = app.setting("nuxt", "extends") !== undefined;
  const paintsBody = ({ path, args }: AppCall): boolean =>
    path !== shell &&
    ["htmlAttrs", "bodyAttrs"].some(
      (key) => is(member(args[0], key), "object") && member(member(args[0], key), "class") !== undefined,
    );
  const isWhole = (!!shell || !isExtended) && !app.calls(["useHead"]).some(paintsBody);
  return [...byLayout].map(([own, contents]) => ({
    content: inDocument(app, shell, inLayout(shell ? app.render(shell) : standard, oneOf(contents))),
    files: [shell ?? [], ...pages.values(), ...layouts.values(), ...inSource("error\\.vue$")].flat(),
    isWhole,
    layout(name = own) {
      const path = layouts.get(kebab(name));
      if (path) return app.component(path);
      // It may be in a layer that is installed.
      return name === "false" || (name === "default" && !isExtended)
        ? undefined
        : { ...unknown(), path: `layout ${name}` };
    },
  }));
}

const layout: Stub = (node, { route }) => {
  const type = route?.layout?.(literalOf(member(node.props, "name")));
  // What is not known is named by the layout, and not by this tag.
  return type
    ? { ...node, type, site: is(type, "unknown") ? undefined : node.site }
    : member(node.props, "children");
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
  calls: ["definePageMeta", "useHead"],
  routes,
};
