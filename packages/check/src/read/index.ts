import { dirname, extname } from "node:path";
import { type Dialect, type Markup, readMarkup } from "./markup";
import { readScript } from "./script";
import { emptyTree, type Tree } from "./tree";

// A parser takes 25 to 300 ms to load, so each waits for the first file that needs it.
const PARSERS: Record<Dialect, (source: string, folder: string) => Promise<Markup[] | undefined>> = {
  html: async (source) => (await import("./html")).parseHtml(source),
  vue: async (source, folder) => (await import("./vue")).parseVue(source, folder),
  svelte: async (source, folder) => (await import("./svelte")).parseSvelte(source, folder),
  astro: async (source, folder) => (await import("./astro")).parseAstro(source, folder),
};

/** Reads a file's elements, stylesheets and comments. Throws if it does not parse. */
export async function readTree(file: string, source: string): Promise<Tree> {
  const language = extname(file).slice(1).toLowerCase().replace(/^htm$/, "html");
  if (language.endsWith("css"))
    return { ...emptyTree(), sheets: [{ text: source, start: 0, isPlainCss: true }] };
  if (!(language in PARSERS)) return readScript(source, language);
  const dialect = language as Dialect;
  const markup =
    (await PARSERS[dialect](source, dirname(file))) ??
    (await import("./fallback")).parseWithoutCompiler(source, dialect);
  return readMarkup(markup, source, dialect);
}
