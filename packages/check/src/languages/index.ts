import { dirname, extname } from "node:path";
import { INTRINSIC, type Program } from "../model/program";
import type { Source } from "../model/source";
import { isMarkdown } from "./extensions";
import { parseHtml } from "./html";
import { parseProgram } from "./jsx";
import { childrenOf } from "./nodes";
import { skim, survey } from "./survey";
import { Template } from "./template/lower";
import type { Dialect, Markup } from "./template/markup";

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

export function readScript(file: Source, calls: ReadonlySet<string> = new Set()): Program {
  const shared = childrenOf(parseProgram({ text: file.text, start: 0 }, languageOf(file), file.comments));
  return { ...survey(shared, calls), dialect: "jsx", shared, styles: [], links: [] };
}

const callsAny = (text: string, names: ReadonlySet<string>): boolean =>
  [...names].some((name) => text.includes(name) && new RegExp(`\\b${name}[(<]`).test(text));

function readTemplate(file: Source, markup: Markup[], dialect: Dialect, calls: ReadonlySet<string>): Program {
  const template = new Template(dialect, file.comments);
  const [declarations, result] = template.body(markup);
  const { shared, scripts, styles, links, media } = template.blocks;
  const statements = [...scripts, ...declarations];
  const found = survey([...shared, ...statements, result], calls);
  for (const name of template.bound) found.assigned.set(name, new Set([result]));
  return { ...found, dialect, shared, template: { statements, result }, styles, links, media };
}

/** Astro exports a Markdown file's component as `Content` too. */
const MARKDOWN_EXPORTS = `export const Content = ${INTRINSIC.self};`;

async function readMarkdown(file: Source, calls: ReadonlySet<string>): Promise<Program> {
  const { layoutOf, parseMarkdown } = await import("./markdown");
  const program = readTemplate(file, parseMarkdown(file.text), "html", calls);
  const layout = layoutOf(file.text);
  if (layout) program.imports.add(layout);
  const shared = childrenOf(parseProgram({ text: MARKDOWN_EXPORTS, start: 0 }, "js", []));
  return { ...program, dialect: "markdown", shared, layout };
}

/** Reads a file's code, markup and style blocks, and notes its calls of some functions. Throws if it does not parse. */
export async function readProgram(file: Source, calls: ReadonlySet<string>): Promise<Program> {
  const language = languageOf(file);
  const { text } = file;
  if (isMarkdown(file.path)) return readMarkdown(file, calls);
  if (!(language in PARSERS)) {
    const mayHoldTags = language.endsWith("x") || (language.endsWith("js") && /<\/|\/>/.test(text));
    if (mayHoldTags || callsAny(text, calls)) return readScript(file, calls);
    return { ...skim(text), dialect: "jsx", shared: [], styles: [], links: [], isSkimmed: true };
  }
  const dialect = language as Dialect;
  const markup =
    (await PARSERS[dialect](text, dirname(file.path))) ??
    (await import("./template/fallback")).parseWithoutCompiler(text, dialect);
  return readTemplate(file, markup, dialect, calls);
}
