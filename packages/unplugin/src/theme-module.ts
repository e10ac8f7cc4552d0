import type { Theme } from "@hueproof/core";

export const THEME_ID = "virtual:hueproof";
export const RESOLVED_THEME_ID = `\0${THEME_ID}`;
export const STYLESHEET_ID = "virtual:hueproof.css";

const STATIC = `export default latest;
export const onUpdate = () => () => {};
`;

// The module accepts its own updates, or Vite would reload the page. Importers keep the first object, so
// that one is updated in place. That brings Vite's client into a worker too, where it would look for a `<link>` to update.
const HOT = `const state = import.meta.hot?.data ?? {};
const theme = (state.theme ??= latest);
const listeners = (state.listeners ??= new Set());
export default theme;
export function onUpdate(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
if (import.meta.hot) {
  import.meta.hot.accept();
  if (typeof document === "undefined") {
    import.meta.hot.on("vite:beforeUpdate", (message) => {
      message.updates &&= message.updates.filter(({ type }) => type !== "css-update");
    });
  }
  if (theme !== latest) {
    Object.assign(theme, latest);
    for (const listener of [...listeners]) listener(theme);
  }
}
`;

/** The source of `virtual:hueproof`: the theme as data, with no solver. */
export const themeModule = (theme: Theme, isHot: boolean): string =>
  `const latest = ${JSON.stringify(theme)};\n${isHot ? HOT : STATIC}`;
