import type { Plugin } from "vite";
import type { ViteContext } from "./context";

export const checkPlugin = (_context: ViteContext): Plugin => ({ name: "hueproof:check" });
