import type { Plugin } from "vite";
import type { ResolvedOptions } from "../options";
import { arrivalPlugins } from "./arrival";
import { checkPlugin } from "./check";
import type { ViteContext } from "./context";
import { modeScriptPlugin } from "./mode-script";
import { overtakenPlugins } from "./overtaken";
import { studioPlugin } from "./studio";
import { supportPlugin } from "./support";
import { themePlugin } from "./theme";
import { watchPlugin } from "./watch";

/** One plugin for each feature that is on. A framework's entry passes the context, to reach the project too. */
export function vitePlugins(options: ResolvedOptions, context = { options } as ViteContext): Plugin[] {
  const { check, studio, modeScript } = options;
  const plugins = [
    themePlugin,
    supportPlugin,
    overtakenPlugins,
    watchPlugin,
    arrivalPlugins,
    check.level !== false && checkPlugin,
    studio && studioPlugin,
    modeScript && modeScriptPlugin,
  ];
  return plugins.flatMap((plugin) => (plugin ? plugin(context) : []));
}
