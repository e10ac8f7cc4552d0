import { createWebpackPlugin } from "unplugin";
import type { CompilerPlugin } from "./bundlers/types";
import { factory } from "./factory";

/** Serves the theme as `virtual:hueproof`, `virtual:hueproof.css` and `hueproof/theme.css`. */
const hueproof: CompilerPlugin = createWebpackPlugin(factory);

export type { Options } from "./options";
export { hueproof as default, hueproof as "module.exports" };
