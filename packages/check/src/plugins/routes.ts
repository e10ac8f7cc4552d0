// Finds a package's pages: its frameworks' routes, its HTML files, and the apps that scripts mount in those.

import { isDocument } from "../languages/template/markup";
import { alternatives, element, is, type Value } from "../model/value";
import { inLayout, type Route } from "../render/route";
import type { Router } from "./plugin";
import type { Registry } from "./registry";
import type { App, AppCall } from "./shared/app";

const IN_TESTS = /\.stories\.|[\\/](tests?|__tests__|test-utils|cypress)[\\/]/;

export function findRoutes(app: App, { plugins, mounts }: Registry): Route[] {
  const pages = plugins.flatMap((plugin) => plugin.routes?.(app) ?? []);
  const taken = new Set(pages.flatMap(({ files }) => files));
  const router = plugins.reduce<Router | undefined>(
    (found, plugin) => found ?? plugin.router?.(app),
    undefined,
  );
  const routeFiles = router?.files ?? [];
  const mounted = ({ name, args }: AppCall): Value => {
    const root = args[mounts.get(name) ?? 0];
    return is(root, "function") ? element(root) : is(root, "element") ? root : undefined;
  };
  const starts = pages.length
    ? []
    : app
        .calls([...mounts.keys()])
        .filter((start) => !IN_TESTS.test(start.path.slice(app.home.length)) && mounted(start));
  const appOf = (calls: AppCall[]): Value => inLayout(alternatives(calls.map(mounted)), router?.content);

  const documents = app.units.filter(
    ({ source, program }) =>
      program?.dialect === "html" &&
      !taken.has(source.path) &&
      (source.name === "index.html" || isDocument(source.text)),
  );
  let hasApp = false;
  for (const {
    source: { path },
  } of documents) {
    const reached = new Set(app.graph.closure([path]));
    // Some tools put the script in the document themselves.
    const isShell = /[\\/](public|src)[\\/]index\.html$/.test(path) && reached.size === 1;
    const own = starts.filter((start) => isShell || reached.has(start.path));
    hasApp ||= own.length > 0;
    pages.push(
      own.length
        ? {
            content: app.document(path, appOf(own)),
            files: [path, ...own.map((start) => start.path), ...routeFiles],
            isWhole: true,
          }
        : { content: app.render(path), files: [path], isWhole: true },
    );
  }
  if (!hasApp && router?.isDocument)
    pages.push({ content: router.content, files: routeFiles, isWhole: true });
  return pages;
}

/**
 * A component in a folder of pages that no router was seen to name, in the package's `index.html`. Where the
 * package's pages get their documents some other way, what is around the component is not known.
 */
export function unlistedRoute(app: App, path: string, hasPages: boolean): Route | undefined {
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
