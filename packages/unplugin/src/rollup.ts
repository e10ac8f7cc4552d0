import { createRollupPlugin } from "unplugin";
import type { RollupPlugin } from "./bundlers/types";
import { factory } from "./factory";

/** Serves the theme as `virtual:hueproof`, `virtual:hueproof.css` and `hueproof/theme.css`. */
const hueproof = createRollupPlugin(factory) as RollupPlugin;

export type { Options } from "./options";
export { hueproof as default, hueproof as "module.exports" };
