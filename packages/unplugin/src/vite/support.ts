import { fail } from "@hueproof/core/error";
import { cautionsFor, type KnownTool } from "@hueproof/project";
import type { Plugin } from "vite";
import type { ViteContext } from "./context";

const TOOLS: KnownTool[] = ["vite", "tailwindcss", "nuxt", "astro", "@sveltejs/kit", "@react-router/dev"];

/** Stops a Vite that is too old for the plugins, and warns of a tool that is newer than they know. */
export const supportPlugin = (context: ViteContext): Plugin => ({
  name: "hueproof:support",
  apply: (_config, { isPreview }) => !isPreview,
  configResolved({ environments, logger }) {
    // The plugins are written for the Environment API, which came with Vite 6.
    if (!environments) {
      fail(
        "unsupported",
        "",
        'hueproof\'s Vite plugin needs Vite 6 or later. Upgrade Vite, or take the plugin out and list "hueproof/postcss" in postcss.config.mjs.',
      );
    }
    for (const caution of cautionsFor(context.project.root, TOOLS)) logger.warn(`[hueproof] ${caution}`);
  },
});
