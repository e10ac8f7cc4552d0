import type { Output } from "../theme/types";
import { modeSelector, SCREEN, SYSTEM_DARK } from "./names";

const [ON_SCREEN, ON_DARK_SYSTEM] = [`@media ${SCREEN}`, `@media ${SYSTEM_DARK}`];

/** `@supports` cannot ask for style queries. View transitions came with them in Chrome and Safari, and just before in Firefox. */
const NO_STYLE_QUERIES = "@supports not (view-transition-name: none)";

const IN_DOCUMENT = ":where(:root, :root *)";

/**
 * The ways in which `dark:` applies, each a selector after the at-rules around it. A selector cannot ask for
 * the nearest ancestor, so these spell out dark in light in dark, and stop at the light after that. A lean theme
 * asks only for a dark ancestor, as stock Tailwind does.
 */
export function darkVariant(output: Output): string[][] {
  if (output.darkMode === "media") return [[ON_DARK_SYSTEM, "&"]];
  // With no dark mode the page is always light, so `dark:` must not follow the system either.
  if (!output.darkMode) return [["&:not(*)"]];
  // Classes are written as attributes, since a CSS module that uses `@apply dark:…` renames every class in it.
  const [light, dark] = ["light", "dark"].map(
    (mode) => `:is(${modeSelector(mode, output).replace(/\.([^,]+)/g, '[class~="$1"]')})`,
  );
  const among = (...scopes: string[]): string => `${scopes.join(" ")}, ${scopes.join(" ")} *`;
  const inside = (...scopes: string[]): string => `:where(${among(...scopes)})`;
  if (output.lean) {
    // Nested, so that a minifier puts all the classes under one `@media screen`.
    const onDarkSystem = [
      ON_SCREEN,
      "@media (prefers-color-scheme: dark)",
      `&${inside(`:root:not(${light.slice(4, -1)})`)}`,
    ];
    return [[ON_SCREEN, `&${inside(dark)}`], ...(output.darkMode === "auto" ? [onDarkSystem] : [])];
  }
  const notLight = `:not(${inside(light)})`;
  // One rule for all three, as each rule repeats the class's name and its declarations.
  const inDark = [
    `${inside(dark)}:not(${among(dark, light)})`,
    `${inside(dark, light, dark)}:not(${among(dark, light, dark, light)})`,
    `:host(${dark}) :not(${among(light)})`,
  ];
  const byClass = [
    [ON_SCREEN, `&:where(${inDark.join(", ")})`],
    // In a shadow root no selector sees the page, but the mode is inherited from it.
    ["@container style(--hp-mode: dark)", `&:not(${IN_DOCUMENT}, :where(${light}))`],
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
