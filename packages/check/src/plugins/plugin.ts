import type { Native } from "../evaluate/builtins";
import type { ExportName, Getter, Instantiate } from "../evaluate/runtime";
import type { Value } from "../model/value";
import type { Route } from "../render/route";
import type { Stub } from "../render/stub";
import type { Graph, Unit } from "../workspace/graph";
import type { App } from "./shared/app";

/** The first pattern that a component's name matches decides. */
export type Stubs = [name: RegExp, Stub][];

/** What a router that runs in the browser shows. */
export interface Router {
  content: Value;
  /** The files that define its routes, if the app's entry may not import them. */
  files?: string[];
  /** Whether it writes its own document, in an app that is mounted in none. */
  isDocument?: boolean;
}

/** All that the check knows of one framework or library. Every part is optional. */
export interface Plugin {
  /** The imports that its components come from. The empty one stands for names that need no import. */
  packages?: RegExp;
  /** By name, with `Dialog.Title` spelled `DialogTitle`. A component with no stub may paint anything. */
  components?: Stubs;
  /** Components that its functions return, by the way to them: `useForm.Field`. */
  returnedComponents?: Stubs;
  /** For a package of one component: captures the part of the import that begins its exports' names. */
  namedAfterPackage?: RegExp;

  /** The props that put markup in an element, each with the way from its value to the string. */
  markupProps?: Record<string, (value: Value) => Value>;
  /** The props by which it styles an element at run time. */
  stylingProps?: string[];

  /** By the name of the export, whichever package passes it on; for a default export, by the import. */
  functions?: Record<string, Native>;
  /** The same, for functions that build class lists. A call that no element uses is judged alone. */
  classFunctions?: Record<string, Native>;
  /** Drops the classes of a list that later ones override. */
  mergeClasses?: Native;
  /** By the property's name. */
  getters?: Record<string, Getter>;
  /** By dialect: how a single-file component takes its props. */
  dialects?: Record<string, Instantiate>;
  /** What names mean in files that do not import them. */
  autoImports?(units: Unit[], graph: Graph): (name: string, importer: string) => ExportName | undefined;

  /** The functions whose calls `routes` and `router` ask the app for. */
  calls?: string[];
  /** Whether the package in a folder shows Markdown files that nothing imports. */
  showsMarkdown?(home: string): boolean;
  /** The app's routes. It gives none if the app does not use the framework. */
  routes?(app: App): Route[];
  /** What the outlet of an app shows that a script mounts. */
  router?(app: App): Router | undefined;
  /** The functions that mount an app in a document, each with the index of the argument that is the app. */
  mounts?: Record<string, number>;

  /** Matches the text of a file that uses it to switch the page to dark mode. */
  darkSwitch?: RegExp;
  /** Whether importing one of its packages gives the page a dark `color-scheme` in dark mode. */
  setsColorScheme?: boolean;

  /** For advice: what it adds to a background's name for the text on that, and its colors for ordinary text. */
  textColors?: { suffixes: string[]; plain: string[] };
}
