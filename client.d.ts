/** A project's own token names. The bundler plugins fill it in, through a generated `hueproof-env.d.ts`. */
// biome-ignore lint/suspicious/noEmptyInterface: it exists to be merged with
interface HueproofTokens {}

declare module "virtual:hueproof" {
  type Standard = import("./dist/index.js").TokenName;
  type Theme = import("./dist/index.js").Theme<
    keyof HueproofTokens extends never ? Standard : keyof HueproofTokens
  >;

  /** The theme as data. In Vite's dev server it is updated in place when the config changes. */
  const theme: Theme;
  export default theme;

  /** Calls `listener` after each hot update of the theme, until the returned function is called. */
  export function onUpdate(listener: (theme: Theme) => void): () => void;
}

declare module "virtual:hueproof.css" {}
