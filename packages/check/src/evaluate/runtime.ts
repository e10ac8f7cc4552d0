// All that the evaluator is told of frameworks and libraries. Plugins supply it.

import type { Fields, Unknown, Value } from "../model/value";
import type { Native } from "./builtins";
import type { Scope } from "./scope";

/** One instance of a single-file component, before its script has run. */
export interface Instance {
  /** With the names that the framework supplies. */
  scope: Scope;
  /** Runs once the script's own names are declared. */
  onDeclared?(): void;
  /** Changes what the template renders. */
  decorate?(result: Value): Value;
}

/** `shared` is the scope of the file's code that runs once. */
export type Instantiate = (props: Fields, shared: Scope) => Instance;

/** Reads a property that means more than its value, in a file of some dialect. */
export type Getter = (target: Value, dialect: string) => Value;

/** An export of one of the project's files, by its path, or of a package, by its name. */
export type ExportName = [path: string, name: string];

export interface Runtime {
  /** The stand-in for a library's function. */
  functionOf(imported: Unknown): Native | undefined;
  getterOf(key: string): Getter | undefined;
  instantiatorOf(dialect: string): Instantiate | undefined;
  /** What a name is in a file that does not import it. */
  autoImport(name: string, importer: string): ExportName | undefined;
}
