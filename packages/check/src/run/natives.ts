// The functions of JavaScript, the frameworks and common libraries whose results markup depends on.
import { EACH, HTML } from "../read/template";
import { joinClasses, mergeClasses } from "./classes";
import { htmlValue } from "./html";
import { asValue, truthy } from "./logic";
import { call, mapItems } from "./methods";
import { cva, tv } from "./recipe";
import { routesOf } from "./routes";
import {
  alternatives,
  type Callable,
  each,
  fields,
  is,
  list,
  literalOf,
  member,
  merged,
  text,
  unknown,
  type Value,
  without,
} from "./value";

type Native = Callable["call"];

const first: Native = ([value]) => value;
const result: Native = ([getter]) => call(is(getter, "object") ? member(getter, "get") : getter, []);

const listOf =
  (pick: (key: string, value: Value) => Value): Native =>
  ([source]) =>
    each(source, (one) =>
      is(one, "object") && !one.rest
        ? list([...one.entries].map(([key, value]) => pick(key, value)))
        : unknown(),
    );

/** A component that is loaded when it is first shown. */
const lazy: Native = ([loader]) => {
  const loaded = result([is(loader, "object") ? member(loader, "loader") : loader]);
  return is(loaded, "namespace") || is(loaded, "object") ? member(loaded, "default") : loaded;
};

function assign([target, ...sources]: Value[]): Value {
  if (!is(target, "function")) return merged(target, ...sources);
  return { ...target, statics: new Map([...(target.statics ?? []), ...merged(...sources).entries]) };
}

/** Vue's, Base UI's and Bits UI's: classes add up, and the rest is replaced. */
export function mergeProps(sources: Value[]): Value {
  const props = merged(...sources);
  for (const key of ["class", "className"]) {
    const classes = sources
      .map((source) => member(merged(source), key))
      .filter((value) => value !== undefined);
    if (classes.length > 1) props.entries.set(key, joinClasses(classes));
  }
  return props;
}

/** A cell's or a header's `column.columnDef` in TanStack Table is one of the columns that the table was made with. */
export function columnOf(column: Value): Value {
  const columns = is(column, "unknown") ? member(column.origin?.[0], "columns") : undefined;
  return is(column, "unknown") && is(columns, "list")
    ? alternatives(columns.items, column.id)
    : member(column, "columnDef");
}

const GROUPS: [names: string, call: Native][] = [
  ["clsx cx classNames classnames classcat twJoin", joinClasses],
  ["cn twMerge", mergeClasses],
  [
    "extendTailwindMerge createTailwindMerge",
    () => ({ kind: "function", key: "twMerge", call: mergeClasses }),
  ],
  ["cva", cva],
  ["tv", tv],
  [
    "memo forwardRef observer useCallback Object.freeze markRaw unref toValue toRefs String Children.toArray",
    first,
  ],
  [
    "useForwardProps useForwardPropsEmits readonly component$ createSharedComposable createGlobalState",
    first,
  ],
  ["$derived", first],
  ["computed useMemo createMemo $derived.by reactiveComputed", result],
  ["lazy dynamic defineAsyncComponent loadable lazyRouteComponent", lazy],
  ["Boolean", ([value]) => asValue(truthy(value))],
  ["Object.assign", assign],
  ["Object.keys", listOf((key) => text(key))],
  ["Object.values", listOf((_, value) => value)],
  ["Object.entries", listOf((key, value) => list([text(key), value]))],
  [
    "Array.from",
    ([source, callback]) =>
      callback ? mapItems(unknown(), callback) : is(source, "list") ? source : unknown(),
  ],
  [
    EACH,
    ([source, callback]) =>
      mapItems(is(source, "object") ? listOf((_, value) => value)([source]) : source, callback),
  ],
  [HTML, ([markup]) => htmlValue(markup)],
  ["mergeProps", mergeProps],
  [
    "reactiveOmit",
    ([props, ...keys]) =>
      without(
        props,
        keys.map((key) => literalOf(key) ?? ""),
      ),
  ],
  [
    "createPortal",
    ([children]) => ({ kind: "element", type: text("teleport"), props: fields([["children", children]]) }),
  ],
  [
    "flexRender",
    ([renderer]) =>
      each(renderer, (one) => (is(one, "unknown") ? unknown("element") : call(one, [unknown()]))),
  ],
  ["createBrowserRouter createHashRouter createMemoryRouter useRoutes", ([routes]) => routesOf(routes)],
  ["createRoutesFromElements", first],
];

const NATIVES = new Map(
  GROUPS.flatMap(([names, call]) =>
    names.split(" ").map((key): [string, Callable] => [key, { kind: "function", key, call }]),
  ),
);

/** The packages whose default export is known by another name than the package's. */
const DEFAULTS: Record<string, string> = {
  "clsx/lite": "clsx",
  "next/dynamic": "dynamic",
  "@loadable/component": "loadable",
};

/** The function that a global or a library's export is, if it is one of ours. */
export function asNative(value: Value): Value {
  if (!is(value, "unknown") || value.from === undefined) return value;
  const path =
    value.path === "default"
      ? (DEFAULTS[value.from] ?? value.from)
      : value.path?.replace(/^(default|React)\./, "");
  return NATIVES.get(path ?? "") ?? value;
}
