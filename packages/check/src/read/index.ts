import { dirname, extname } from "node:path";
import type { Node } from "@babel/types";
import type { Source } from "../source";
import { parseProgram } from "./babel";
import { parseHtml } from "./html";
import type { Dialect, Markup } from "./markup";
import { childrenOf } from "./nodes";
import { type Survey, skim, survey } from "./survey";
import { type StyleBlock, Template } from "./template";

/** A file's code, whatever its language. */
export interface Program extends Survey {
  dialect: Dialect | "jsx";
  /** The statements that run once. */
  shared: Node[];
  /** For a single-file component or an HTML file: the statements that run for each instance, and what it renders. */
  template?: { statements: Node[]; result: Node };
  styles: StyleBlock[];
  links: string[];
  /** Whether only its words and imports have been read. */
  isSkimmed?: boolean;
}

// A compiler takes up to 300 ms to load, so each waits for the first file that needs it.
const PARSERS: Record<Dialect, (source: string, folder: string) => Promise<Markup[] | undefined>> = {
  html: async (source) => parseHtml(source),
  vue: async (source, folder) => (await import("./vue")).parseVue(source, folder),
  svelte: async (source, folder) => (await import("./svelte")).parseSvelte(source, folder),
  astro: async (source, folder) => (await import("./astro")).parseAstro(source, folder),
};

const languageOf = ({ path }: Source): string =>
  extname(path)
    .slice(1)
    .toLowerCase()
    .replace(/^(htm|php)$/, "html");

export function readScript(file: Source): Program {
  const shared = childrenOf(parseProgram({ text: file.text, start: 0 }, languageOf(file), file.comments));
  return { ...survey(shared), dialect: "jsx", shared, styles: [], links: [] };
}

const TELLING =
  /\b(cva|tv|cn|cx|clsx|class[nN]ames|twMerge|twJoin|create\w*(App|Route|Router)|mount|hydrate)[(<]/;

/** Reads a file's code, markup and style blocks. Throws if it does not parse. */
export async function readProgram(file: Source): Promise<Program> {
  const language = languageOf(file);
  const { text } = file;
  if (!(language in PARSERS)) {
    const mayHoldTags = language.endsWith("x") || (language.endsWith("js") && /<\/|\/>/.test(text));
    if (mayHoldTags || TELLING.test(text)) return readScript(file);
    return { ...skim(text), dialect: "jsx", shared: [], styles: [], links: [], isSkimmed: true };
  }
  const dialect = language as Dialect;
  const markup =
    (await PARSERS[dialect](text, dirname(file.path))) ??
    (await import("./fallback")).parseWithoutCompiler(text, dialect);
  const template = new Template(dialect, file.comments);
  const [declarations, result] = template.body(markup);
  const { shared, scripts, styles, links, bound } = template;
  const statements = [...scripts, ...declarations];
  const found = survey([...shared, ...statements, result]);
  for (const name of bound) found.assigned.set(name, new Set([result]));
  return { ...found, dialect, shared, template: { statements, result }, styles, links };
}
