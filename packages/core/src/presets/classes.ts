/** Selectors for a class that ends so, which is how a kit's class is found under any prefix. */
export const hasClass = (ending: string): string => `[class$="${ending}"], [class*="${ending} "]`;

/** A value that differs by the nearest mode. */
export const byMode = (light: string, dark: string): string =>
  `var(--hp-light, ${light})var(--hp-dark, ${dark})`;

/** Aliases that each read a token, from the tokens' names. */
export const reading = (tokens: Record<string, string>, prefix = ""): Record<string, string> =>
  Object.fromEntries(Object.entries(tokens).map(([name, token]) => [prefix + name, `token(${token})`]));
