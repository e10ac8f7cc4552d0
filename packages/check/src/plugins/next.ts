// Next.js: its two routers, and its components.

import { join } from "node:path";
import { fields, is, literalOf, merged, native, text } from "../model/value";
import { inLayout, OUTLET, oneOf, type Route } from "../render/route";
import type { Stub } from "../render/stub";
import type { Plugin } from "./plugin";
import type { App } from "./shared/app";
import { type Folder, folderOf } from "./shared/file-routes";
import { lazy } from "./shared/functions";
import { nothing, outlet, primitive, primitiveAs } from "./shared/stubs";

const PAGE = /^(page|loading|error|not-found|default|forbidden|unauthorized)$/;
const LAYOUT = /^(layout|template)$/;

/** Matches the end of a route file's name. */
function extensionsOf(app: App): RegExp {
  const listed = app.setting("next", "pageExtensions");
  const names = is(listed, "list") ? listed.items.flatMap((one) => literalOf(one) ?? []) : [];
  const code = names
    .filter((name) => /^[\w.]*[jt]sx?$/.test(name))
    .map((name) => name.replaceAll(".", "\\."));
  return new RegExp(`\\.(${code.join("|") || "[jt]sx?"})$`);
}

/** Each page in a folder, after its layouts. */
function chainsIn({ files, folders }: Folder, above: string[]): string[][] {
  const named = (pattern: RegExp): string[] =>
    [...files].flatMap(([name, path]) => (pattern.test(name) ? path : []));
  const layouts = [...above, ...named(LAYOUT)];
  return [
    ...named(PAGE).map((page) => [...layouts, page]),
    ...[...folders.values()].flatMap((one) => chainsIn(one, layouts)),
  ];
}

function appRouter(app: App): Route[] {
  const extensions = extensionsOf(app);
  // Each root layout is a document.
  const roots = (folder: Folder): Folder[] =>
    folder.files.has("layout") ? [folder] : [...folder.folders.values()].flatMap(roots);
  const slotOf = (name: string): string | undefined => /^@(?!children$)(.*)/.exec(name)?.[1];
  return ["app", "src/app"].flatMap((name) => {
    // A folder whose name starts with an underscore is private.
    const paths = app
      .filter(extensions)
      .filter((path) => !/[\\/]_[^\\/]*[\\/]/.test(path.slice(app.home.length)));
    const top = folderOf(paths, join(app.home, name), extensions);
    const routes = roots(top)
      .filter(hasPage)
      .flatMap((root) =>
        app.byStylesheets(chainsIn(root, [])).map((files): Route => {
          const [own] = roots(folderOf(files, join(app.home, name), extensions));
          return { content: app.pagesIn(own, PAGE, LAYOUT, slotOf), files, isWhole: true };
        }),
      );
    const error = routes.length ? top.files.get("global-error") : undefined;
    return error ? [...routes, { content: app.render(error), files: [error], isWhole: true }] : routes;
  });
}

const hasPage = ({ files, folders }: Folder): boolean =>
  files.has("page") || [...folders.values()].some(hasPage);

function pagesRouter(app: App): Route[] {
  const extensions = extensionsOf(app);
  const shell = app.find(/^(src\/)?pages\/_app(\.\w+)?\.[jt]sx?$/);
  const document = app.find(/^(src\/)?pages\/_document(\.\w+)?\.[jt]sx?$/);
  const files = app
    .filter(/^(src\/)?pages\/(?!api\/|_app\.|_document\.)/)
    .filter((path) => extensions.test(path));
  if (!files.length || !(shell || app.uses("next"))) return [];
  const pages = oneOf(files.map((path) => app.render(path)));
  const content = shell ? app.render(shell, { Component: native(files.join(), () => OUTLET) }) : OUTLET;
  const inner = inLayout(content, pages);
  return [
    {
      content: document ? inLayout(app.render(document), inner) : inner,
      files: [shell ?? [], document ?? [], files].flat(),
      // A layout that is a property of a page is not followed.
      isWhole: !shell || !/Component\)?\??\.\w*[lL]ayout/.test(app.graph.open(shell).source.text),
    },
  ];
}

/** `fill` stretches an image over its parent. */
const image: Stub = (node, context) => {
  const stretched = fields([["style", fields([["position", text("absolute")]])]]);
  return primitive(
    node.props.entries.get("fill") ? { ...node, props: merged(node.props, stretched) } : node,
    context,
  );
};

export const next: Plugin = {
  packages: /^(next\/(link|image|form)|next-view-transitions)$/,
  namedAfterPackage: /^next\/([\w-]+)$/,
  components: [
    [/^Image$/, image],
    [/./, primitive],
  ],
  functions: { dynamic: lazy, "next/dynamic": lazy },
  routes: (app) => [...appRouter(app), ...pagesRouter(app)],
};

export const nextDocument: Plugin = {
  packages: /^next\/document$/,
  components: [
    [/^Html$/, primitiveAs(() => "html")],
    [/^Main$/, outlet],
    [/./, nothing],
  ],
};

export const nextHead: Plugin = { packages: /^next\/(head|script)$/, components: [[/./, nothing]] };
