// Says so when the theme does not reach the page as it should.
import { relative, resolve } from "node:path";
import { findClashes, isUnsaid, type Project } from "@hueproof/project";
import type { Plugin } from "vite";
import type { ViteContext } from "./context";
import { hasTheme, isStylesheet, STYLESHEET } from "./stylesheets";

/** Vue scopes a style later, and says so in its id. Astro and Svelte have marked the theme's selectors by now. */
const isScoped = (id: string, css: string): boolean =>
  /[?&]scoped\b/.test(id) || /:root[^{},]*(\[data-astro-cid-|\.(astro|svelte)-)/.test(css);

/** A `@reference` brings the theme's names, and none of its values. */
const definesTheme = (css: string): boolean => /[{;]\s*--hp-light\s*:/.test(css);

const IMPORTS_THEME = /^\s*@(import|use|reference)\b.*\bhueproof\/(theme|tailwind)\.css/m;

/** Records that a module has the theme. It need be in just one of a framework's builds. */
export const noteArrival = ({ root }: Project): void => void isUnsaid("arrival", root);

export const arrivalPlugins = (context: ViteContext): Plugin[] => [
  {
    name: "hueproof:clash",
    enforce: "pre",
    transform: {
      // Before Tailwind has compiled `@theme` away.
      order: "pre",
      filter: { id: STYLESHEET },
      handler(source, id) {
        const [file] = id.split("?");
        const isGenerated = Object.values(context.delivery.files.paths).includes(resolve(file));
        const { isCheckOnly, error } = context.project;
        if (isCheckOnly && error && (isGenerated || IMPORTS_THEME.test(source))) this.error(error.message);
        if (!isStylesheet(id) || id.startsWith("\0") || isGenerated) return;
        for (const clash of findClashes(context.project, file, source)) {
          this.environment.logger.warn(`[hueproof] ${clash}`);
        }
      },
    },
  },
  {
    name: "hueproof:arrival",
    transform: {
      filter: { id: STYLESHEET },
      handler(css, id) {
        if (!hasTheme(id, css)) return;
        noteArrival(context.project);
        const file = relative(context.project.root, id.split("?")[0]);
        if (isScoped(id, css) && definesTheme(css) && isUnsaid("scoped", context.project.root, file)) {
          this.environment.logger.warn(
            `[hueproof] ${file} imports the theme in a scoped <style>, where it themes nothing. Import it once, in your main stylesheet or in a global <style>. For @apply in a component, write @reference in the place of @import.`,
          );
        }
        if (css.includes("@utility radial-position-") && isUnsaid("uncompiled", context.project.root)) {
          this.environment.logger.warn(
            '[hueproof] "hueproof/tailwind.css" needs Tailwind 4, which did not compile it. Add tailwindcss() from "@tailwindcss/vite" to the plugins, or else write @import "hueproof/theme.css";',
          );
        }
      },
    },
    generateBundle() {
      const { consumer, build, command } = this.environment.config;
      // Bundled dev calls this hook too, before it has loaded every route.
      if (context.project.isCheckOnly || command === "serve") return;
      if (consumer !== "client" || build.lib || build.ssr || !isUnsaid("arrival", context.project.root))
        return;
      this.environment.logger.warn(
        '[hueproof] Nothing imports the theme. In your stylesheet, write @import "hueproof/tailwind.css"; after Tailwind\'s import, or without Tailwind @import "hueproof/theme.css";',
      );
    },
  },
];
