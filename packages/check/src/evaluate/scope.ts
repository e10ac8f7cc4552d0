// Names, and the values that they stand for. A value is worked out when it is first read.
import type { Node } from "@babel/types";
import type { Program } from "../model/program";
import type { Site, Source } from "../model/source";
import { unknown, type Value } from "../model/value";
import type { Runtime } from "./runtime";

/** What all the scopes of a file share. */
export interface Module {
  file: Source;
  program: Program;
  runtime: Runtime;
  /** Changes when the file or anything that it imports does. */
  version: number;
  /** The exports of what a specifier names. */
  import(specifier: string): Value;
  /** The component or function that a framework supplies without an import. */
  global(name: string): Value;
  /** The calls that have been evaluated, and the recipes among them that have been used. */
  used: Set<Node>;
}

interface Binding {
  make?: () => Value;
  value?: Value;
}

export class Scope {
  private readonly names = new Map<string, Binding>();

  constructor(
    readonly module: Module,
    readonly parent?: Scope,
    /** The function whose body this is in. */
    readonly owner: Node | undefined = parent?.owner,
    /** Gives the value of a name that nothing declares. */
    private readonly fallback: ((name: string) => Value) | undefined = parent?.fallback,
  ) {}

  define(name: string, make: () => Value): void {
    this.names.set(name, { make });
  }

  private find(name: string): Binding | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }

  has(name: string): boolean {
    return !!this.find(name);
  }

  get(name: string): Value {
    const binding = this.find(name);
    if (!binding) return this.fallback ? this.fallback(name) : this.module.global(name);
    const { make } = binding;
    if (make) {
      // Constants can refer to each other in a circle.
      binding.make = undefined;
      binding.value = unknown(name);
      binding.value = make();
    }
    return binding.value;
  }

  /** Assigns to a name of this function's own. */
  set(name: string, value: Value): void {
    if (this.names.has(name)) this.names.set(name, { value });
    else if (this.parent?.owner === this.owner) this.parent?.set(name, value);
  }

  siteAt(start: number, text: string): Site {
    return { file: this.module.file, start, text };
  }
}
