/**
 * Selectors for a kit's class, as it is or behind any prefix. No value may end in a space: Lightning CSS takes the
 * quotes off such a one, and cssnano, which Nuxt runs next, then fails on it.
 */
export const hasClass = (name: string): string =>
  `[class~="${name}"], [class*="${name}"]:not([class^="${name}"], [class*=" ${name}"])`;

/** A value that differs by the nearest mode. */
export const byMode = (light: string, dark: string): string =>
  `var(--hp-light, ${light})var(--hp-dark, ${dark})`;

/** Aliases that each read a token, from the tokens' names. */
export const reading = (tokens: Record<string, string>, prefix = ""): Record<string, string> =>
  Object.fromEntries(Object.entries(tokens).map(([name, token]) => [prefix + name, `token(${token})`]));
