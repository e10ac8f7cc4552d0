// One package of the project, as the readers of each framework's routes see it.

import { basename, join } from "node:path";
import type { Node } from "@babel/types";
import { configOf, isInstalled, type Tool, usesTool } from "@hueproof/project";
import { isModule } from "../../css/linked";
import { evaluate, items } from "../../evaluate/expression";
import type { Modules } from "../../evaluate/modules";
import { childrenOf, spell } from "../../languages/nodes";
import { calleeName } from "../../languages/survey";
import {
  type Element,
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
} from "../../model/value";
import { inLayout, OUTLET, oneOf } from "../../render/route";
import { type Graph, isAnyStylesheet, type Unit } from "../../workspace/graph";
import { type Folder, folderOf, nest } from "./file-routes";

export interface AppCall {
  path: string;
  name: string;
  args: Value[];
  /** In `create(id)(options)`, the arguments of the first call. */
  earlier: Value[];
}

/** A layout that is there and could not be read. What is inside it is skipped. */
export const unknownLayout = (name: string, children: Value): Value =>
  element({ ...unknown(), path: name.replaceAll(".", " ") }, { children });

export class App {
  readonly paths: string[];

  constructor(
    readonly home: string,
    readonly units: Unit[],
    readonly modules: Modules,
    readonly graph: Graph,
  ) {
    this.paths = units.map(({ source }) => source.path);
  }

  /** Whether the package is built with a tool. */
  uses(tool: Tool): boolean {
    return usesTool(this.home, tool);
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

  /** A file's default export as an element, if it is a component. One that cannot be followed may paint anything. */
  render(path: string | undefined, props: Record<string, Value> = {}): Value {
    const type = path ? this.component(path) : undefined;
    if (path && is(type, "unknown")) return unknownLayout(basename(path), props.children ?? OUTLET);
    return is(type, "function")
      ? { ...element(type), props: merged(element(type, props).props, unknown("data")) }
      : props.children;
  }

  /** The value of a key in a tool's config file, at any depth. The config is not run. */
  setting(tool: Tool, key: string): Value {
    const path = configOf(this.home, tool);
    if (!path || !is(this.modules.exportsOf(path), "namespace")) return undefined;
    const scope = this.modules.scopeAt(path, undefined);
    const find = (node: Node): Node[] =>
      node.type === "ObjectProperty" && spell(node.key) === key
        ? [node.value]
        : childrenOf(node).flatMap(find);
    const [value] = scope.module.program.shared.flatMap(find);
    return value && evaluate(value, scope);
  }

  /** Merges pages, each given with its layouts, into groups that have the same global stylesheets. */
  byStylesheets(pages: string[][]): string[][] {
    const groups = new Map<string, string[]>();
    for (const files of pages) {
      const sheets = this.graph
        .closure(files)
        .filter((path) => isAnyStylesheet(path) && !isModule(path) && !isInstalled(path));
      const key = `${sheets.sort()}`;
      groups.set(key, [...(groups.get(key) ?? []), ...files]);
    }
    return [...groups.values()].map((files) => [...new Set(files)]);
  }

  /** Files nested by their ids, each in the outlet of the one before. Only the outermost ids give a route. */
  nested(byId: Map<string, string>, separator: string): (id: string) => Value {
    const children = nest([...byId.keys()], separator);
    const build = (id: string): Value =>
      inLayout(this.render(byId.get(id)), oneOf((children.get(id) ?? []).map(build)));
    return (id) => (children.get(undefined)?.includes(id) ? build(id) : undefined);
  }

  /** The calls of some functions that a plugin's `calls` lists, with their arguments evaluated. */
  calls(names: string[], paths = this.paths): AppCall[] {
    const wanted = new Set(paths);
    return this.units.flatMap(({ source: { path }, program }) =>
      (wanted.has(path) ? (program?.calls ?? []) : [])
        .filter(({ node }) => names.includes(calleeName(node)))
        .map(({ node, outer }) => {
          const scope = this.modules.scopeAt(path, outer);
          const earlier = node.callee.type === "CallExpression" ? items(node.callee.arguments, scope) : [];
          return { path, name: calleeName(node), args: items(node.arguments, scope), earlier };
        }),
    );
  }

  /** A folder's pages and those of its folders, inside the folder's layouts. A folder that is a slot is a layout's prop. */
  pagesIn(
    folder: Folder,
    pages: RegExp,
    layouts: RegExp,
    slotOf?: (name: string) => string | undefined,
  ): Value {
    const named = (pattern: RegExp): string[] =>
      [...folder.files].filter(([name]) => pattern.test(name)).map(([, path]) => path);
    const own = named(pages).map((path) => this.render(path));
    const slots: Record<string, Value> = {};
    for (const [name, one] of folder.folders) {
      const content = this.pagesIn(one, pages, layouts, slotOf);
      const slot = slotOf?.(name);
      if (slot) slots[slot] = content;
      else own.push(content);
    }
    return named(layouts).reduceRight(
      (children, path) => this.render(path, { ...slots, children }),
      oneOf(own),
    );
  }

  /** An HTML file with an app in the element that is left for one. */
  document(path: string | undefined, app: Value, ...mountPoints: MountPoint[]): Value {
    const type = path ? this.component(path) : undefined;
    if (!is(type, "function")) return app;
    const page = type.call([]);
    for (const isMount of [...mountPoints, ...USUAL_MOUNT_POINTS]) {
      const mounted = mount(page, app, isMount);
      if (mounted !== page) return withoutWords(mounted, path);
    }
    return app;
  }
}

/** Drops the text in an app's document that a server fills in. */
function withoutWords(value: Value, path: string | undefined): Value {
  if (is(value, "list")) return list(value.items.map((item) => withoutWords(item, path)));
  if (is(value, "words")) return /^\s*(%\w|@\w|\{\{)/.test(literalOf(value) ?? "") ? undefined : value;
  if (!is(value, "element") || value.site?.file.path !== path) return value;
  return {
    ...value,
    props: merged(value.props, fields([["children", withoutWords(member(value.props, "children"), path)]])),
  };
}

/** Whether an element of a document is the one that the app is put in. */
type MountPoint = (node: Element) => boolean;

/** The element whose text matches, as a server's placeholder does. */
export function holding(placeholder: RegExp): MountPoint {
  const holds = (value: Value): boolean =>
    is(value, "list") ? value.items.some(holds) : placeholder.test(literalOf(value) ?? "");
  return ({ props }) => holds(member(props, "children"));
}

const USUAL_MOUNT_POINTS: MountPoint[] = [
  ({ props }) => /^(root|app|__\w+)$/.test(literalOf(member(props, "id")) ?? ""),
  ({ type }) => literalOf(type) === "body",
];

function mount(value: Value, app: Value, isMount: MountPoint): Value {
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
