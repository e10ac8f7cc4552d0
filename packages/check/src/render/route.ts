// A route: the pages that share a document, each inside its layouts.
import { INTRINSIC } from "../model/program";
import { alternatives, element, text, type Value } from "../model/value";

export interface Route {
  /** What it renders, with its `<html>` if the app writes one. */
  content: Value;
  /** The files from which it gets its stylesheets. */
  files: string[];
  /** Whether its document, its layouts and its stylesheets were all found. */
  isWhole?: boolean;
  /** One of the pieces of content that its pages may load by name. */
  entry?: Value;
  /** The component of a layout that the app chooses by name, or of the route's own. */
  layout?(name?: string): Value;
}

/** Where a layout shows what is inside it. */
export const OUTLET: Value = element(text(INTRINSIC.outlet));

/** A layout with something in its outlet. With no layout, that alone. */
export const inLayout = (layout: Value, outlet: Value): Value => ({
  kind: "layout",
  content: layout ?? OUTLET,
  outlet,
});

/** One of the pages that exist. */
export const oneOf = (values: Value[]): Value => alternatives(values.filter((value) => value !== undefined));
