import { call } from "./methods";
import { alternatives, each, element, is, member, type Value } from "./value";

/** Stands for a router's own outlet, in a route that has no element. */
export const OUTLET: Value = element({ kind: "unknown", id: "Outlet", from: "react-router", path: "Outlet" });

export const route = (content: Value, outlet: Value): Value => ({
  kind: "route",
  content: content ?? OUTLET,
  outlet,
});

/** One of the pages that exist. */
export const present = (values: Value[]): Value =>
  alternatives(values.filter((value) => value !== undefined));

const loaded = (value: Value): Value => (is(value, "namespace") ? member(value, "default") : value);

/** What a route of React Router or Vue Router shows, as an object or as the props of a `<Route>`. */
export function routeOf(config: Value): Value {
  const known = (value: Value): Value => (is(value, "unknown") ? undefined : value);
  const lazy = known(call(member(config, "lazy"), []));
  const type =
    known(member(config, "Component")) ??
    known(member(config, "component")) ??
    known(member(lazy, "Component")) ??
    known(loaded(lazy));
  const content = known(member(config, "element")) ?? (type && element(type));
  const own = route(content, routesOf(member(config, "children")));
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
