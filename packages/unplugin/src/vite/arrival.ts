// Says so when the theme does not reach the page as it should.
import { findClashes, isUnsaid, type Project } from "@hueproof/project";
import type { Plugin } from "vite";
import type { ViteContext } from "./context";

const STYLESHEET = /\.(p?css|postcss|s[ac]ss|less)($|[?&])/;

const isStylesheet = (id: string): boolean => STYLESHEET.test(id) && !/[?&](raw|url)\b/.test(id);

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
        if (!isStylesheet(id) || id.startsWith("\0")) return;
        for (const clash of findClashes(context.project, id.split("?")[0], source)) {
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
        if (!isStylesheet(id) || !css.includes("--hp-light")) return;
        noteArrival(context.project);
        if (css.includes("@utility radial-position-") && isUnsaid("uncompiled", context.project.root)) {
          this.environment.logger.warn(
            '[hueproof] "hueproof/tailwind.css" needs Tailwind 4, which did not compile it. Add tailwindcss() from "@tailwindcss/vite" to the plugins, or else write @import "hueproof/theme.css";',
          );
        }
      },
    },
    generateBundle() {
      const { consumer, build } = this.environment.config;
      if (consumer !== "client" || build.lib || build.ssr || !isUnsaid("arrival", context.project.root))
        return;
      this.environment.logger.warn(
        '[hueproof] Nothing imports the theme. In your stylesheet, write @import "hueproof/tailwind.css"; after Tailwind\'s import, or without Tailwind @import "hueproof/theme.css";',
      );
    },
  },
];
