import type { Plugin } from "vite";
import type { ViteContext } from "./context";

export const modeScriptPlugin = (_context: ViteContext): Plugin => ({ name: "hueproof:mode-script" });
