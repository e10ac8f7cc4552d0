/** The page's root while an input of the class `theme-controller`, under any prefix, chooses a mode or a theme. */
export const controlled = (name: string): string =>
  `:root:has([class*=theme-controller][value='${name}']:checked)`;
