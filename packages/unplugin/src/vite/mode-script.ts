import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ModeScriptOptions, modeScript } from "@hueproof/dom";
import { isUnsaid, readText } from "@hueproof/project";
import type { Plugin, ResolvedConfig } from "vite";
import type { ViteContext } from "./context";

/**
 * SvelteKit has no hook for a plugin to add to a page. A module of its making exports the page's template:
 * `server/internal.js` in version 2, and in 3 a `server.js` each for dev and for builds.
 */
const SVELTEKIT_OPTIONS = /\/generated\/(server\/internal|(dev|build)\/server)\.js$/;

/** A hash would turn a policy's `unsafe-inline` off, and with that the script needs none. */
const intoSvelteKit = (script: string): string => `
{
  const { app } = options.templates;
  options.templates.app = (page) => app({ ...page, head: ${JSON.stringify(`<script>${script}</script>`)} + page.head });
  for (const policy of [options.csp?.directives, options.csp?.reportOnly]) {
    const name = ["script-src-elem", "script-src", "default-src"].find((name) => policy?.[name]);
    if (name && !policy[name].includes("unsafe-inline"))
      policy[name] = [...policy[name], "sha256-${createHash("sha256").update(script).digest("base64")}"];
  }
}
`;

const hasOwnScript = (root: string): boolean =>
  ["app", "src"]
    .flatMap((folder) => ["tsx", "jsx", "js"].map((extension) => join(root, folder, `root.${extension}`)))
    .some((file) => existsSync(file) && /<ModeScript\b|\bmodeScript\(/.test(readText(file)));

/** The line that adds the script in a framework that renders its own pages. */
function adviceFor({ plugins }: ResolvedConfig, options: ModeScriptOptions): string | undefined {
  const has = (pattern: RegExp): boolean => plugins.some(({ name }) => pattern.test(name));
  if (has(/^nuxt:/)) return 'In nuxt.config, use modules: ["hueproof/nuxt"] in place of hueproof/vite.';
  if (has(/^astro:/))
    return 'In astro.config, use integrations: [hueproof()] from "hueproof/astro" in place of hueproof/vite.';
  if (!has(/^(react-router|remix)($|\/)/)) return undefined;
  const props = Object.entries(options)
    .filter(([, value]) => value)
    .map(([name, value]) => ` ${name === "key" ? "storageKey" : name}${value === true ? "" : `="${value}"`}`);
  return `In app/root.tsx, put <ModeScript${props.join("")} /> from "hueproof/react" in <head>, and suppressHydrationWarning on <html>.`;
}

const NAME = "hueproof:mode-script";

/** Adds the mode script to every page, or else says how to. */
export function modeScriptPlugin(context: ViteContext): Plugin {
  const options = context.options.modeScript || {};
  const script = modeScript(options);
  let isAdvised = false;
  let isSvelteKit = false;
  let isInTemplate = false;

  function warn({ logger }: Pick<ResolvedConfig, "logger">, advice: string): void {
    if (isUnsaid("modeScript", context.project.root))
      logger.warn(`[hueproof] modeScript cannot reach pages that a framework renders. ${advice}`);
  }
  const PASTE = "Put the output of `npx hueproof script` in a <script> in the page's <head>.";

  return {
    name: NAME,
    apply: (_config, { isPreview }) => !isPreview && !process.env.VITEST,
    configResolved(config) {
      const advice = adviceFor(config, options);
      isAdvised = !!advice;
      isSvelteKit = config.plugins.some(({ name }) => name.startsWith("vite-plugin-sveltekit"));
      // SvelteKit never calls this hook, and version 3 warns of each plugin that has it. Storybook does call it.
      const isStorybook = config.plugins.some(({ name }) => name.includes("storybook"));
      if (isSvelteKit && !isStorybook)
        delete config.plugins.find(({ name }) => name === NAME)?.transformIndexHtml;
      if (advice && !hasOwnScript(context.project.root)) warn(config, advice);
      else if (config.plugins.some(({ name }) => name === "laravel")) warn(config, PASTE);
    },
    // Vite gives it `html.cspNonce`. Behind a stylesheet, it would hold up the parser until that had loaded.
    transformIndexHtml: () => [{ tag: "script", children: script, injectTo: "head-prepend" }],
    transform: {
      filter: { id: SVELTEKIT_OPTIONS },
      handler(source, id) {
        if (!isSvelteKit || !SVELTEKIT_OPTIONS.test(id)) return undefined;
        isInTemplate = /\bconst options = \{[\s\S]*\btemplates: \{\s*app:/.test(source);
        if (!isInTemplate) warn(this.environment, PASTE);
        return isInTemplate ? { code: source + intoSvelteKit(script), map: null } : undefined;
      },
    },
    generateBundle() {
      const hasPage = [...this.getModuleIds()].some((id) => id.endsWith(".html"));
      const { consumer } = this.environment.config;
      const isLost = isSvelteKit
        ? consumer === "server" && !isInTemplate
        : consumer === "client" && !isAdvised && !hasPage;
      if (isLost) warn(this.environment, PASTE);
    },
  };
}
