// What routers that run in the browser have in common: their components, and routes as a tree of objects or elements.
import { call } from "../../evaluate/methods";
import { alternatives, each, element, is, member, type Value } from "../../model/value";
import { inLayout, OUTLET } from "../../render/route";
import type { Stubs } from "../plugin";
import { fragment, nothing, outermost, outlet, primitive } from "./stubs";

const loaded = (value: Value): Value => (is(value, "namespace") ? member(value, "default") : value);

/** What a route shows, as an object or as the props of a `<Route>`. */
function routeOf(config: Value): Value {
  const known = (value: Value): Value => (is(value, "unknown") ? undefined : value);
  const lazy = known(call(member(config, "lazy"), []));
  const type =
    known(member(config, "Component")) ??
    known(member(config, "component")) ??
    known(member(lazy, "Component")) ??
    known(loaded(lazy));
  const content = known(member(config, "element")) ?? (type && element(type));
  const own = inLayout(content, routesOf(member(config, "children")));
  const error = known(member(config, "errorElement"));
  return error ? alternatives([own, error]) : own;
}

/** What a router shows: one of its routes. */
export function routesOf(routes: Value): Value {
  return each(routes, (one) => {
    if (is(one, "list")) return alternatives(one.items.map(routesOf));
    return is(one, "object") ? routeOf(one) : is(one, "element") ? one : undefined;
  });
}

export const ROUTER_COMPONENTS: Stubs = [
  [/^Outlet$/, outlet],
  [/^Route$/, ({ props }) => routeOf(props)],
  [/^(Routes|Switch)$/, ({ props }) => routesOf(member(props, "children"))],
  [
    /^RouterProvider$/,
    ({ props }) => (is(member(props, "router"), "unknown") ? OUTLET : outermost(member(props, "router"))),
  ],
  [/^(A|Form|\w*Link)$/, primitive],
  [/^(Head\w*|Meta|Links|Scripts?|ScrollRestoration|Navigate|Title)$/, nothing],
  [/Router$|^(Await|ClientOnly)$/, fragment],
];
