import { modeScript } from "@hueproof/dom";
import { type Options, resolveOptions } from "./options";
import { vitePlugins } from "./vite/plugins";

/** The parts of the hooks' arguments that hueproof uses. */
interface Setup {
  updateConfig(config: object): unknown;
  injectScript(stage: "head-inline", source: string): void;
}

interface Done {
  injectTypes(file: { filename: string; content: string }): unknown;
}

export interface Integration {
  name: string;
  hooks: { "astro:config:setup"(setup: Setup): void; "astro:config:done"(done: Done): void };
}

/**
 * `<ClientRouter />` gives `<html>` the next page's attributes, and runs no script twice. This shows the choice
 * again before that page is painted. A mode script with options leaves a function for it, and the plain one does not.
 */
const AFTER_SWAP =
  'document.addEventListener("astro:after-swap",()=>{let s=self[Symbol.for("hueproof.mode")];if(s?.show)return s.show();' +
  'let m=s?.unsaved,h=document.documentElement;try{m||=localStorage.getItem("hueproof-mode")}catch{}' +
  'let x=m=="light"||m=="dark";if(x||m=="system"){for(let c of["light","dark"])h.classList.toggle(c,c==m);' +
  "if(/^(light|dark)$/.test(h.dataset.theme))x?h.dataset.theme=m:delete h.dataset.theme}})";

/** The Astro integration: the Vite plugin, the mode script and the types of `virtual:hueproof`. */
export default function hueproof(input?: Options): Integration {
  const options = resolveOptions(input, true);
  return {
    name: "hueproof",
    hooks: {
      "astro:config:setup"({ updateConfig, injectScript }) {
        updateConfig({ vite: { plugins: vitePlugins({ ...options, modeScript: false }) } });
        if (!options.modeScript) return;
        injectScript("head-inline", modeScript(options.modeScript));
        injectScript("head-inline", AFTER_SWAP);
      },
      "astro:config:done"({ injectTypes }) {
        injectTypes({ filename: "client.d.ts", content: '/// <reference types="hueproof/client" />\n' });
      },
    },
  };
}

export type { Options };
