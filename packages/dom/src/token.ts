import { fail, show } from "@hueproof/core/error";

/** How the theme spells a token named `a-b`, which it declares in `--hp-naming` unless it is this. */
const DEFAULT_NAMING = "var(--color-a-b)";
const NAMING = /^["']?(.*)var\((--.*)a([-_]+)b\)([^"']*)/;

/**
 * A token's present color at an element, by default `<html>`, as a canvas or a chart library takes it.
 * A name that starts with `--` is read as that variable.
 * @throws {HueproofError} if the token has no value there.
 */
export function readToken(name: string, element?: Element): string {
  if (element === undefined && typeof document === "undefined") {
    fail("unsupported", "", "readToken needs a browser. On a server, read theme.light or theme.dark.");
  }
  if (typeof name !== "string") fail("invalid-value", "name", `${show(name)} is not a token's name.`);
  // `null` is a query that found nothing, and must not give the page's color.
  const target = element === undefined ? document.documentElement : element;
  if (target?.nodeType !== 1) fail("invalid-value", "element", `${show(target)} is not an element.`);
  const style = getComputedStyle(target);
  const read = (variable: string): string => style.getPropertyValue(variable).trim();
  const [, open = "", prefix = "--", separator = "-", close = ""] = name.startsWith("--")
    ? [name, "", ""]
    : (NAMING.exec(read("--hp-naming") || DEFAULT_NAMING) ?? []);
  const variable = prefix + name.replaceAll("-", separator);
  const value = read(variable);
  if (value) return open + value + close;
  const advice = "Check the name, and that the stylesheet has loaded and the element is in the page.";
  return fail("unknown-token", "name", `${show(name)} has no value, as ${variable} is not set. ${advice}`);
}
