// A library's code is not read. A stub stands in for each of its components that is known to paint nothing.
import type { Element, Unknown, Value } from "../model/value";
import type { Route } from "./route";

export interface StubContext {
  /** The component's name, with its parts joined: `DialogTitle`. */
  name: string;
  /** What the nearest layout's outlet shows. */
  outlet: Value;
  route?: Route;
}

/** What a library's element renders. */
export type Stub = (element: Element, context: StubContext) => Value;

/** A library's component, and its stub if it has one. A default export has no name but its `tag`. */
export type FindStub = (type: Unknown, tag?: string) => { name: string; stub?: Stub };

/** All that the renderer is told of libraries. Plugins supply it. */
export interface Libraries {
  findStub: FindStub;
  /** The props that put markup in an element, each with the way from its value to the string. */
  markupProps: ReadonlyMap<string, (value: Value) => Value>;
  /** The props by which an element is styled at run time. */
  stylingProps: string[];
}

/** The props by which a stub says that the library may set attributes on an element, and lays it over the page. */
export const [HEADLESS, FLOATING] = ["data-hueproof-headless", "data-hueproof-floating"];
