// SolidStart: `entry-server` writes the document, `app` holds the router, and each file in `routes` is a page.
import { element, is, member, type Value } from "../model/value";
import { inLayout, OUTLET, oneOf, type Route } from "../render/route";
import type { Plugin } from "./plugin";
import type { App } from "./shared/app";
import type { Folder } from "./shared/file-routes";
import { routesOf } from "./shared/router";
import { outlet } from "./shared/stubs";

/** A file that is named as a folder beside it is that folder's layout. */
function pagesIn(app: App, { files, folders }: Folder): Value {
  const names = new Set([...files.keys(), ...folders.keys()]);
  return oneOf(
    [...names].map((name) => {
      const folder = folders.get(name);
      return app.render(files.get(name), folder && { children: pagesIn(app, folder) });
    }),
  );
}

function routes(app: App): Route[] {
  const root = app.find(/^src\/app\.[jt]sx$/);
  const server = app.find(/^src\/entry-server\.[jt]sx$/);
  const [handler] = server ? app.calls(["createHandler"], [server]) : [];
  if (!root || !server || !handler) return [];
  const [render] = handler.args;
  const pages = inLayout(app.render(root), pagesIn(app, app.folder("src/routes", /\.[jt]sx$/)));
  const isWhole = is(render, "function");
  return [
    {
      content: inLayout(isWhole ? render.call([]) : undefined, pages),
      files: [root, server, ...app.filter(/^src\/routes\//)],
      isWhole,
    },
  ];
}

export const solidStart: Plugin = {
  packages: /^@solidjs\/(start|router)(\/|$)/,
  components: [
    [/^StartServer$/, ({ props }) => element(member(props, "document"), { children: OUTLET })],
    [/^FileRoutes$/, outlet],
    [
      /^Router$/,
      ({ props }) => {
        const [root, children] = [member(props, "root"), routesOf(member(props, "children"))];
        return root ? element(root, { children }) : children;
      },
    ],
  ],
  calls: ["createHandler"],
  routes,
};
