import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { factory } from "./factory";
import type { Options } from "./options";

/** Serves the theme as `virtual:hueproof`, `virtual:hueproof.css`, `hueproof/theme.css` and `hueproof/tailwind.css`. */
const hueproof = (options?: Options): Plugin[] => [createVitePlugin(factory)(options)].flat() as Plugin[];

export type { Options };
export { hueproof as default, hueproof as "module.exports" };
