/** A project's own token names. The bundler plugins fill it in, through a generated `hueproof-env.d.ts`. */
// biome-ignore lint/suspicious/noEmptyInterface: it exists to be merged with
interface HueproofTokens {}

declare module "virtual:hueproof" {
  import type { Theme, TokenName } from "hueproof";

  type Name = keyof HueproofTokens extends never ? TokenName : keyof HueproofTokens;

  /** The theme as data. In Vite's dev server it is updated in place when the config changes. */
  const theme: Theme<Name>;
  export default theme;

  /** Calls `listener` after each hot update of the theme, until the returned function is called. */
  export function onUpdate(listener: (theme: Theme<Name>) => void): () => void;
}

declare module "virtual:hueproof.css" {}
