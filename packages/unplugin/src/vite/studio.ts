import type { Plugin } from "vite";
import type { ViteContext } from "./context";

export const studioPlugin = (_context: ViteContext): Plugin => ({ name: "hueproof:studio" });
