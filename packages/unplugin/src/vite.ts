// Vite takes these hooks as they are. Going through unplugin would add its 50 ms of loading to every build.
import type { Plugin } from "vite";
import { type Options, resolveOptions } from "./options";
import { checkPlugin } from "./vite/check";
import type { ViteContext } from "./vite/context";
import { modeScriptPlugin } from "./vite/mode-script";
import { studioPlugin } from "./vite/studio";
import { themePlugin } from "./vite/theme";

/** Serves the theme as `virtual:hueproof`, `virtual:hueproof.css`, `hueproof/theme.css` and `hueproof/tailwind.css`. */
function hueproof(options?: Options): Plugin[] {
  const context = { options: resolveOptions(options) } as ViteContext;
  const { check, studio, modeScript } = context.options;
  const plugins = [themePlugin, check && checkPlugin, studio && studioPlugin, modeScript && modeScriptPlugin];
  return plugins.flatMap((plugin) => (plugin ? plugin(context) : []));
}

export type { Options };
export { hueproof as default, hueproof as "module.exports" };
