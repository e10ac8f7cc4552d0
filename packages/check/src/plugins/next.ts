// Next.js: its two routers, and its components.

import { fields, merged, native, text } from "../model/value";
import { inLayout, OUTLET, oneOf, type Route } from "../render/route";
import type { Stub } from "../render/stub";
import type { Plugin } from "./plugin";
import type { App } from "./shared/app";
import { type Folder, filesIn } from "./shared/file-routes";
import { lazy } from "./shared/functions";
import { nothing, outlet, primitive, primitiveAs } from "./shared/stubs";

function appRouter(app: App): Route[] {
  // Each root layout is a document, with stylesheets of its own.
  const roots = (folder: Folder): Folder[] =>
    folder.files.has("layout") ? [folder] : [...folder.folders.values()].flatMap(roots);
  return ["app", "src/app"]
    .flatMap((path) => roots(app.folder(path, /\.[cm]?[jt]sx?$/)))
    .filter((folder) => filesIn(folder).some((file) => /[\\/]page\.[jt]sx?$/.test(file)))
    .map((folder) => ({
      content: app.pagesIn(
        folder,
        /^(page|loading|error|not-found|default|forbidden|unauthorized)$/,
        /^(layout|template)$/,
        (name) => /^@(?!children$)(.*)/.exec(name)?.[1],
      ),
      files: filesIn(folder),
    }));
}

function pagesRouter(app: App): Route[] {
  const shell = app.find(/^(src\/)?pages\/_app\.[jt]sx?$/);
  const document = app.find(/^(src\/)?pages\/_document\.[jt]sx?$/);
  const files = app.filter(/^(src\/)?pages\/(?!api\/|_app\.|_document\.).*\.[jt]sx?$/);
  if (!files.length || !(shell || app.uses("next"))) return [];
  const pages = oneOf(files.map((path) => app.render(path)));
  const content = shell ? app.render(shell, { Component: native(files.join(), () => OUTLET) }) : OUTLET;
  const inner = inLayout(content, pages);
  return [
    {
      content: document ? inLayout(app.render(document), inner) : inner,
      files: [shell ?? [], document ?? [], files].flat(),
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
