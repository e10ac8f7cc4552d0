import { createEsbuildPlugin } from "unplugin";
import type { EsbuildPlugin } from "./bundlers/types";
import { factory } from "./factory";

/** Serves the theme as `virtual:hueproof`, `virtual:hueproof.css` and `hueproof/theme.css`. */
const hueproof: EsbuildPlugin = createEsbuildPlugin(factory);

export type { Options } from "./options";
export { hueproof as default, hueproof as "module.exports" };
