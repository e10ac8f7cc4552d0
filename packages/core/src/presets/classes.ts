/** Selectors for a class that ends so, which is how a kit's class is found under any prefix. */
export const hasClass = (ending: string): string => `[class$="${ending}"], [class*="${ending} "]`;
