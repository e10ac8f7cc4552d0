import { alternatives, element, is, literalOf, member, type Value } from "../model/value";
import { inLayout } from "../render/route";
import type { Plugin } from "./plugin";
import type { AppCall } from "./shared/app";
import { nest } from "./shared/file-routes";
import { lazy } from "./shared/functions";
import { ROUTER_COMPONENTS } from "./shared/router";

/** The routes of TanStack Router, which are calls: in files that its plugin gathers, or linked to their parents. */
function treeOf(calls: AppCall[]): Value {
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
      inLayout(main && element(main), outlet),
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

const CALLS = ["Route", "LazyRoute", "FileRoute", "LazyFileRoute", "RootRoute", "RootRouteWithContext"].map(
  (name) => `create${name}`,
);

export const tanStackRouter: Plugin = {
  packages: /^@tanstack\/\w+-(router|start)(\/|$)/,
  components: ROUTER_COMPONENTS,
  functions: { lazyRouteComponent: lazy },
  calls: CALLS,
  router(app) {
    const calls = app.calls(CALLS);
    const content = treeOf(calls);
    // TanStack Start writes its document in its root route.
    return content ? { content, files: calls.map(({ path }) => path), isDocument: true } : undefined;
  },
};
