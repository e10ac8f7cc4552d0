export const STYLESHEET = /\.(p?css|postcss|s[ac]ss|less|styl(us)?)($|[?&])/;

export const isStylesheet = (id: string): boolean => STYLESHEET.test(id) && !/[?&](raw|url)\b/.test(id);

/** Whether a compiled stylesheet has the theme in it. */
export const hasTheme = (id: string, css: string): boolean => isStylesheet(id) && css.includes("--hp-light");
