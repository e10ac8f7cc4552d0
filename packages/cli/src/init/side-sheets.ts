// The stylesheets that an app loads beside its main one, from a script or a page.
import { dirname, resolve, sep } from "node:path";
import type { AppFiles } from "./app-files";

/** A stylesheet's path in quotes, after the `import` or `href` that loads it for good if there is one. */
const MENTION = /(\bimport\s*|\bhref=)?["']([^"'\n]+\.(?:p|post)?css)(\?\w+)?["']/g;

const COMMENT = /^[ \t]*\/\/.*|<!--[\s\S]*?-->/gm;

/**
 * Each of the app's stylesheets that its code names, with the files that load it for good.
 * One that has none is taken as a text or an address, and put on the page when the app chooses, as a theme is.
 */
export function loadersOfSheets(sources: AppFiles): Map<string, string[]> {
  const own = sources.styles
    .map(([file]) => file)
    .filter((file) => /(?<!\.module)\.(p|post)?css$/.test(file));
  const locate = (request: string, importer: string): string | undefined => {
    const near = own.find((file) => file === resolve(dirname(importer), request));
    // An alias or the site's root stands for some folder of the app's.
    const tail = `/${request.replace(/^([~@#$]\w*|~~)?\//, "")}`.replaceAll("/", sep);
    return near ?? (request.startsWith(".") ? undefined : own.find((file) => file.endsWith(tail)));
  };
  const loaders = new Map<string, string[]>();
  for (const [importer, text] of sources.texts) {
    for (const [, keyword, request, query] of text.replace(COMMENT, "").matchAll(MENTION)) {
      const file = locate(request, importer);
      const loads = keyword || (!query && /\.config\.\w+$/.test(importer));
      if (file) loaders.set(file, [...(loaders.get(file) ?? []), ...(loads ? [importer] : [])]);
    }
  }
  return loaders;
}
