// Evaluates the project's modules, each when something first needs one of its exports.
import { dirname, isAbsolute } from "node:path";
import type { Node } from "@babel/types";
import { isLibrary } from "@hueproof/project";
import { readScript } from "../languages";
import { declaredBy, isFunction, spell } from "../languages/nodes";
import { moduleClass } from "../model/class-list";
import { INTRINSIC, type Nested } from "../model/program";
import { is, member, merged, type Namespace, text, unknown, unknownProps, type Value } from "../model/value";
import type { Graph } from "../workspace/graph";
import { componentOf, instantiate } from "./component";
import { evaluate } from "./expression";
import { declare, enter, enterFunction, runAll } from "./function";
import type { Runtime } from "./runtime";
import { type Module, Scope } from "./scope";

let versions = 0;

const external = (from: string, path?: string): Value => ({
  kind: "unknown",
  id: `${from}:.${path ?? ""}`,
  from,
  path,
});

interface Loaded {
  scope: Scope;
  exports: Namespace;
}

export class Modules {
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly graph: Graph,
    private readonly runtime: Runtime,
  ) {}

  forget(paths?: Iterable<string>): void {
    if (!paths) this.loaded.clear();
    else for (const path of paths) this.loaded.delete(path);
  }

  private import(specifier: string, importer: string): Value {
    const path = this.graph.resolver.resolve(specifier, dirname(importer));
    if (path && /\.module\.(p?css|s[ac]ss)$/.test(path)) {
      const classes: Namespace = {
        kind: "namespace",
        key: path,
        get: (name) => (name === "default" ? classes : text(moduleClass(name, path))),
      };
      return classes;
    }
    return (
      (path && !isLibrary(specifier, path) && !specifier.includes("?") && this.load(path)?.exports) ||
      external(specifier)
    );
  }

  private global(name: string, importer: string): Value {
    const [path, exported] = this.runtime.autoImport(name, importer) ?? [];
    if (!path || !exported) return external("", name);
    if (!isAbsolute(path)) return member(this.import(path, importer), exported);
    const { imports } = this.graph.open(importer);
    if (!imports.includes(path)) imports.push(path);
    return member(this.exportsOf(path), exported);
  }

  private readExports(scope: Scope): Namespace {
    const { program, version } = scope.module;
    const named = new Map<string, () => Value>();
    const stars: string[] = [];
    for (const node of program.shared) {
      if (node.type === "ExportAllDeclaration") stars.push(node.source.value);
      else if (node.type === "ExportDefaultDeclaration") {
        const { declaration } = node;
        const name = "id" in declaration && declaration.id?.name;
        // A component's options may be wrapped in a call, for their types.
        const isOptions = program.template && declaration.type === "CallExpression";
        named.set("default", () =>
          name ? scope.get(name) : evaluate(isOptions ? declaration.arguments[0] : declaration, scope),
        );
      } else if (node.type === "ExportNamedDeclaration") {
        const { declaration, source, specifiers } = node;
        for (const name of declaredBy(declaration)) named.set(name, () => scope.get(name));
        for (const one of specifiers) {
          const local = one.type === "ExportSpecifier" ? spell(one.local) : undefined;
          const from = (): Value => scope.module.import(source?.value ?? "");
          named.set(spell(one.exported), () =>
            !local ? from() : source ? member(from(), local) : scope.get(local),
          );
        }
      }
    }
    const options = named.get("default");
    if (program.template) {
      scope.define(INTRINSIC.options, () => options?.());
      scope.define(INTRINSIC.self, () => get("default"));
      named.set("default", () => componentOf(scope));
    }
    const values = new Map<string, Value>();
    const fromStars = (name: string): Value => {
      const sources = stars.map((specifier) => scope.module.import(specifier));
      const ordered = [
        ...sources.filter((one) => is(one, "namespace")),
        ...sources.filter((one) => is(one, "unknown")),
      ];
      return ordered.reduce<Value>((found, source) => found ?? member(source, name), undefined);
    };
    const get = (name: string): Value => {
      if (!values.has(name)) {
        // Barrel files can export each other.
        values.set(name, undefined);
        values.set(
          name,
          named.has(name) ? named.get(name)?.() : name === "default" ? undefined : fromStars(name),
        );
      }
      return values.get(name);
    };
    return { kind: "namespace", key: `${version}`, get };
  }

  private load(path: string): Loaded | undefined {
    let loaded = this.loaded.get(path);
    const unit = this.graph.units.get(path);
    if (loaded || !unit?.program) return loaded;
    try {
      if (unit.program.isSkimmed) unit.program = { ...readScript(unit.source), words: unit.program.words };
    } catch {
      // It holds no markup, so all that is lost is its constants.
      return undefined;
    }
    const module: Module = {
      file: unit.source,
      program: unit.program,
      runtime: this.runtime,
      version: ++versions,
      import: (specifier) => this.import(specifier, path),
      global: (name) => this.global(name, path),
      used: new Set(),
    };
    const scope = new Scope(module);
    for (const statement of module.program.shared) declare(statement, scope);
    loaded = { scope, exports: this.readExports(scope) };
    this.loaded.set(path, loaded);
    runAll(
      module.program.shared.filter(({ type }) => type === "ExpressionStatement"),
      scope,
    );
    return loaded;
  }

  exportsOf(path: string): Value {
    return this.load(path)?.exports ?? unknown();
  }

  isUsed(path: string, node: Node): boolean {
    return !!this.loaded.get(path)?.scope.module.used.has(node);
  }

  /** The scope in which a node stands, if nothing is known of who calls the functions around it. */
  scopeAt(path: string, outer: Nested | undefined): Scope {
    if (!outer) {
      const { scope } = this.load(path) as Loaded;
      return scope.module.program.template ? instantiate(merged(unknownProps()), scope).scope : scope;
    }
    const around = this.scopeAt(path, outer.outer);
    if (isFunction(outer.node)) return enterFunction(outer.node, around, unknownProps);
    const statements = outer.node.type === "BlockStatement" ? outer.node.body : [];
    const scope = enter(statements, around);
    runAll(statements, scope);
    return scope;
  }
}
