import type { Output } from "../theme/types";
import { modeSelector, SCREEN, SYSTEM_DARK } from "./names";

const [ON_SCREEN, ON_DARK_SYSTEM] = [`@media ${SCREEN}`, `@media ${SYSTEM_DARK}`];

/** `@supports` cannot ask for style queries. View transitions came with them in Chrome and Safari, and just before in Firefox. */
const NO_STYLE_QUERIES = "@supports not (view-transition-name: none)";

const IN_DOCUMENT = ":where(:root, :root *)";

/**
 * The ways in which `dark:` applies, each a selector after the at-rules around it. A selector cannot ask for
 * the nearest ancestor, so these spell out dark in light in dark, and stop at the light after that.
 */
export function darkVariant(output: Output): string[][] {
  if (output.darkMode === "media") return [[ON_DARK_SYSTEM, "&"]];
  // With no dark mode the page is always light, so `dark:` must not follow the system either.
  if (!output.darkMode) return [["&:not(*)"]];
  // Classes are written as attributes, since a CSS module that uses `@apply dark:…` renames every class in it.
  const [light, dark] = ["light", "dark"].map(
    (mode) => `:is(${modeSelector(mode, output).replace(/\.([^,]+)/g, '[class~="$1"]')})`,
  );
  const inside = (...scopes: string[]): string => `:where(${scopes.join(" ")}, ${scopes.join(" ")} *)`;
  const notLight = `:not(${inside(light)})`;
  const byClass = [
    [ON_SCREEN, `&${inside(dark)}:not(${inside(dark, light)})`],
    [ON_SCREEN, `&${inside(dark, light, dark)}:not(${inside(dark, light, dark, light)})`],
    // In a shadow root no selector sees the page, but the mode is inherited from it.
    ["@container style(--hp-mode: dark)", `&:not(${IN_DOCUMENT}, :where(${light}))`],
    [ON_SCREEN, `&:where(:host(${dark}) *)${notLight}`],
  ];
  if (output.darkMode === "class") return byClass;
  return [
    ...byClass,
    [ON_DARK_SYSTEM, `&${IN_DOCUMENT}${notLight}`],
    [NO_STYLE_QUERIES, ON_DARK_SYSTEM, `&:not(${IN_DOCUMENT}, :where(:host(${light}) *))${notLight}`],
  ];
}

/** Some heads, each a block inside the one before. */
export const nested = (heads: string[]): string => heads.reduceRight((inner, head) => `${head} { ${inner} }`);
