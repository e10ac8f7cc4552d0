// One package of the project, as the readers of each framework's routes see it.
import { join } from "node:path";
import type { Entry } from "../graph";
import { calleeName } from "../read/survey";
import { items } from "../run/expression";
import type { Modules } from "../run/modules";
import { present, route } from "../run/routes";
import {
  element,
  fields,
  is,
  list,
  literalOf,
  member,
  merged,
  text,
  unknown,
  type Value,
} from "../run/value";
import { type Folder, folderOf, nest } from "./tree";

export interface Page {
  /** What it renders, with its `<html>` if the app writes one. */
  content: Value;
  /** The files from which it gets its stylesheets. */
  files: string[];
  /** Whether all that is around its content was found. */
  isWhole?: boolean;
  /** The component that a `<NuxtLayout>` shows. */
  layout?(name?: string): Value;
}

export interface AppCall {
  path: string;
  name: string;
  args: Value[];
  /** In `createFileRoute(id)(options)`, the arguments of the first call. */
  earlier: Value[];
}

export class App {
  readonly paths: string[];

  constructor(
    readonly home: string,
    readonly entries: Entry[],
    readonly modules: Modules,
  ) {
    this.paths = entries.map(({ source }) => source.path);
  }

  /** The first file whose path in the package matches. */
  find(pattern: RegExp): string | undefined {
    return this.filter(pattern)[0];
  }

  filter(pattern: RegExp): string[] {
    return this.paths.filter((path) => pattern.test(path.slice(this.home.length + 1).replaceAll("\\", "/")));
  }

  /** The files in a folder, or those of them that match. */
  folder(path: string, pattern = /./): Folder {
    return folderOf(this.filter(pattern), join(this.home, path));
  }

  component(path: string, name = "default"): Value {
    return member(this.modules.exportsOf(path), name);
  }

  /** A file's default export as an element, if it is a component. */
  render(path: string | undefined, props: Record<string, Value> = {}): Value {
    const type = path ? this.component(path) : undefined;
    return is(type, "function")
      ? { ...element(type), props: merged(element(type, props).props, unknown("data")) }
      : props.children;
  }

  /** Files nested by their ids, each in the outlet of the one before. Only the outermost ids give a route. */
  nested(byId: Map<string, string>, separator: string): (id: string) => Value {
    const children = nest([...byId.keys()], separator);
    const build = (id: string): Value =>
      route(this.render(byId.get(id)), present((children.get(id) ?? []).map(build)));
    return (id) => (children.get(undefined)?.includes(id) ? build(id) : undefined);
  }

  /** The calls of some functions, with their arguments evaluated. */
  calls(pattern: RegExp, paths = this.paths): AppCall[] {
    const wanted = new Set(paths);
    return this.entries.flatMap(({ source: { path }, program }) =>
      (wanted.has(path) ? (program?.calls ?? []) : [])
        .filter(({ node }) => pattern.test(calleeName(node)))
        .map(({ node, outer }) => {
          const scope = this.modules.scopeAt(path, outer);
          const earlier = node.callee.type === "CallExpression" ? items(node.callee.arguments, scope) : [];
          return { path, name: calleeName(node), args: items(node.arguments, scope), earlier };
        }),
    );
  }

  /** An HTML file with an app in the element that is left for one. */
  document(path: string | undefined, app: Value): Value {
    const type = path ? this.component(path) : undefined;
    if (!is(type, "function")) return app;
    const page = type.call([]);
    for (const isMount of MOUNTS) {
      const mounted = mount(page, app, isMount);
      if (mounted !== page) return withoutWords(mounted, path);
    }
    return app;
  }
}

/** Drops the text in an app's document that a server fills in, such as `%sveltekit.head%`. */
function withoutWords(value: Value, path: string | undefined): Value {
  if (is(value, "list")) return list(value.items.map((item) => withoutWords(item, path)));
  if (is(value, "words")) return /^\s*(%\w|@\w|\{\{)/.test(literalOf(value) ?? "") ? undefined : value;
  if (!is(value, "element") || value.site?.file.path !== path) return value;
  return {
    ...value,
    props: merged(value.props, fields([["children", withoutWords(member(value.props, "children"), path)]])),
  };
}

type Node = Extract<Value, { kind: "element" }>;

const holdsPlaceholder = (value: Value): boolean =>
  is(value, "list")
    ? value.items.some(holdsPlaceholder)
    : /%sveltekit\.body%|@inertia\b/.test(literalOf(value) ?? "");

/** How to know the element that an app is put in, from the surest way. */
const MOUNTS: ((node: Node) => boolean)[] = [
  ({ props }) => holdsPlaceholder(member(props, "children")),
  ({ props, type }) =>
    /^(root|app|__\w+)$/.test(literalOf(member(props, "id")) ?? "") || literalOf(type) === "x-inertia::app",
  ({ type }) => literalOf(type) === "body",
];

function mount(value: Value, app: Value, isMount: (node: Node) => boolean): Value {
  if (is(value, "list")) {
    const mounted = value.items.map((item) => mount(item, app, isMount));
    return mounted.some((item, i) => item !== value.items[i]) ? list(mounted) : value;
  }
  if (!is(value, "element")) return value;
  const old = member(value.props, "children");
  const children = isMount(value) ? list([app]) : mount(old, app, isMount);
  if (children === old) return value;
  const type = literalOf(value.type)?.includes("-") ? text("div") : value.type;
  return { ...value, type, props: merged(value.props, fields([["children", children]])) };
}
