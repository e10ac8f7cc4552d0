import { modeScript } from "@hueproof/dom";
import type { Plugin } from "vite";

/** Adds the mode script to every page. Vite gives it `html.cspNonce`, as it does every script in the result. */
export const modeScriptPlugin = (): Plugin => ({
  name: "hueproof:mode-script",
  // Behind a stylesheet, the script would hold up the parser until that had loaded.
  transformIndexHtml: () => [{ tag: "script", children: modeScript(), injectTo: "head-prepend" }],
});
