import type { Plugin } from "vite";
import type { ResolvedOptions } from "../options";
import { checkPlugin } from "./check";
import type { ViteContext } from "./context";
import { modeScriptPlugin } from "./mode-script";
import { studioPlugin } from "./studio";
import { themePlugin } from "./theme";

/** One plugin for each feature that is on. */
export function vitePlugins(options: ResolvedOptions): Plugin[] {
  const context = { options } as ViteContext;
  const { check, studio, modeScript } = options;
  const plugins = [themePlugin, check && checkPlugin, studio && studioPlugin, modeScript && modeScriptPlugin];
  return plugins.flatMap((plugin) => (plugin ? plugin(context) : []));
}
