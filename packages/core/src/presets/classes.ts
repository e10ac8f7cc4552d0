/** Selectors for a class that ends so, which is how a kit's class is found under any prefix. */
export const hasClass = (ending: string): string => `[class$="${ending}"], [class*="${ending} "]`;

/** A value that differs by the nearest mode. */
export const byMode = (light: string, dark: string): string =>
  `var(--hp-light, ${light})var(--hp-dark, ${dark})`;
