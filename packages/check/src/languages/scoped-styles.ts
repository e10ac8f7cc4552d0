/** A selector of a component's style block as plain CSS, without the marks by which it reaches past the component. */
export const unscoped = (selector: string): string =>
  selector.replace(/::?(?:global|deep|v-deep|slotted)(\(|\s|$)/g, (mark, next, at) =>
    next !== "("
      ? " "
      : /^[\w.#[\]-]$/.test(selector[at - 1] ?? "") && mark.includes("deep")
        ? " :is("
        : ":is(",
  );
