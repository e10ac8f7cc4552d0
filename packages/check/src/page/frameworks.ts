// The pages of the frameworks that route by files, each inside its layouts and its document.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { call } from "../run/methods";
import { OUTLET, present, route } from "../run/routes";
import {
  each,
  element,
  is,
  literalOf,
  member,
  merged,
  native,
  text,
  unknown,
  type Value,
} from "../run/value";
import type { App, Page } from "./app";
import { reactRouter } from "./react-router";
import { type Folder, filesIn, nameIn } from "./tree";

const hasConfig = ({ home }: App, name: string): boolean =>
  ["ts", "js", "mjs", "mts"].some((extension) => existsSync(join(home, `${name}.config.${extension}`)));

/** A folder's pages and those of its folders, inside the folder's layouts. */
function nested(app: App, folder: Folder, pages: RegExp, layouts: RegExp): Value {
  const named = (pattern: RegExp): string[] =>
    [...folder.files].filter(([name]) => pattern.test(name)).map(([, path]) => path);
  const own = named(pages).map((path) => app.render(path));
  // Next.js gives a layout the pages of a folder `@name` as its prop `name`.
  const slots: Record<string, Value> = {};
  for (const [name, one] of folder.folders) {
    const content = nested(app, one, pages, layouts);
    if (name.startsWith("@") && name !== "@children") slots[name.slice(1)] = content;
    else own.push(content);
  }
  return named(layouts).reduceRight(
    (children, path) => app.render(path, { ...slots, children }),
    present(own),
  );
}

function nextApp(app: App): Page[] {
  // Each root layout is a document, with stylesheets of its own.
  const roots = (folder: Folder): Folder[] =>
    folder.files.has("layout") ? [folder] : [...folder.folders.values()].flatMap(roots);
  return ["app", "src/app"]
    .flatMap((path) => roots(app.folder(path, /\.[cm]?[jt]sx?$/)))
    .filter((folder) => filesIn(folder).some((file) => /[\\/]page\.[jt]sx?$/.test(file)))
    .map((folder) => ({
      content: nested(
        app,
        folder,
        /^(page|loading|error|not-found|default|forbidden|unauthorized)$/,
        /^(layout|template)$/,
      ),
      files: filesIn(folder),
    }));
}

function nextPages(app: App): Page[] {
  const shell = app.find(/^(src\/)?pages\/_app\.[jt]sx?$/);
  const document = app.find(/^(src\/)?pages\/_document\.[jt]sx?$/);
  const files = app.filter(/^(src\/)?pages\/(?!api\/|_app\.|_document\.).*\.[jt]sx?$/);
  if (!files.length || !(shell || hasConfig(app, "next"))) return [];
  const pages = present(files.map((path) => app.render(path)));
  const content = shell ? app.render(shell, { Component: native(files.join(), () => OUTLET) }) : OUTLET;
  const inner = route(content, pages);
  return [
    {
      content: document ? route(app.render(document), inner) : inner,
      files: [shell ?? [], document ?? [], files].flat(),
    },
  ];
}

function svelteKit(app: App): Page[] {
  const routes = app.folder("src/routes", /\.svelte$/);
  const files = filesIn(routes).filter((path) => /[\\/]\+[^\\/]*\.svelte$/.test(path));
  if (!files.length) return [];
  const document = app.find(/^src\/app\.html$/);
  // `+page@.svelte` leaves every layout but the outermost. One that names another layout is not placed.
  const resets = files.filter((path) => path.endsWith("+page@.svelte")).map((path) => app.render(path));
  const outermost = routes.files.get("+layout");
  const content = present([
    nested(app, routes, /^\+(page|error)$/, /^\+layout$/),
    resets.length ? app.render(outermost, { children: present(resets) }) : undefined,
  ]);
  return [{ content: app.document(document, content), files: [document ?? [], files].flat() }];
}

function astro(app: App): Page[] {
  return app
    .filter(/^src\/pages\/(?!(.*\/)?_).*\.astro$/)
    .map((path) => ({ content: app.render(path), files: [path] }));
}

function nuxt(app: App): Page[] {
  if (!hasConfig(app, "nuxt")) return [];
  const shell = app.find(/^(app\/|src\/)?app\.vue$/);
  const files = app.filter(/^(app\/|src\/)?pages\/.*\.vue$/);
  const byId = new Map(files.map((path) => [nameIn(app.home, path), path]));
  const build = app.nested(byId, "/");
  const layouts = new Map(
    app.calls(/^definePageMeta$/).map(({ path, args }) => [path, member(args[0], "layout")]),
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
    content: route(shell ? app.render(shell) : standard, present(pages)),
    files: [shell ?? [], files, others].flat(),
    layout: (name = layout) => {
      const path = others.find((file) => file.replaceAll("\\", "/").endsWith(`/layouts/${name}.vue`));
      return (path && app.component(path)) || undefined;
    },
  }));
}

function inertia(app: App): Page[] {
  const [start] = app.calls(/^createInertiaApp$/);
  if (!start) return [];
  const files = app.filter(/^resources\/(js|ts)\/[Pp]ages\/.*\.(vue|svelte|[jt]sx)$/);
  const own = new Map(
    app.calls(/^defineOptions$/, files).map(({ path, args }) => [path, member(args[0], "layout")]),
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
  const document = app.find(/^resources\/views\/app\.blade\.php$/);
  return [
    { content: app.document(document, present(pages)), files: [document ?? [], start.path, files].flat() },
  ];
}

export const frameworkPages = (app: App): Page[] =>
  [nextApp, nextPages, svelteKit, astro, nuxt, reactRouter, inertia].flatMap((read) => read(app));
