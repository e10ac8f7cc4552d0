// Parses CSS and Sass, so that each node knows its place in the user's source.

import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isInstalled, loadCompiler, realPath } from "@hueproof/project";
import { type Input, type Node, parse, type Root } from "postcss";
import type { Site, Source, Span } from "../model/source";
import type { Host } from "./tailwind";

const locators = new WeakMap<Input, (node: Node) => Site | undefined>();

/** Where the user wrote a node. What a package has, or a tool made, has no such place. */
export function locate(node: Node): Site | undefined {
  const site = node.source && locators.get(node.source.input)?.(node);
  if (!site || isInstalled(site.file.path) || !site.file.name) return;
  // What a directive is replaced by keeps the directive's place.
  return node.type !== "atrule" && site.file.text[site.start] === "@" ? undefined : site;
}

/** Throws if it does not parse. */
export function parseCss(file: Source, { text, start }: Span): Root {
  const root = parse(text, { map: false });
  locators.set(root.source?.input as Input, (node) => ({
    file,
    start: start + (node.source?.start?.offset ?? 0),
    text: node.type === "decl" ? node.toString() : "",
  }));
  return root;
}

/** The little of Sass's API that is used. */
interface Sass {
  compileString(text: string, options: object): { css: string; sourceMap: object; loadedUrls: URL[] };
  Logger: { silent: object };
}

export const isSass = (language: string): boolean => /(^|\.)s[ac]ss$/i.test(language);

/** Compiles with the project's own Sass, and gives nothing if it has none. Throws what Sass throws. */
export function parseSass(file: Source, span: Span, language: string, host: Host): Root | undefined {
  const { graph } = host;
  const folder = dirname(file.path);
  const sass = loadCompiler<Sass>("sass", folder, []) ?? loadCompiler<Sass>("sass-embedded", folder, []);
  if (!sass) return;
  // Sass follows relative imports itself. Aliases and packages are the bundler's part.
  const findFileUrl = (request: string): URL | null => {
    const id = request.replace(/^~(?=[@\w])/, "");
    const partial = `${dirname(id)}/_${basename(id)}`;
    const names = [
      `${id}.scss`,
      `${partial}.scss`,
      `${id}.sass`,
      `${partial}.sass`,
      `${id}/_index.scss`,
      `${id}/index.scss`,
      id,
    ];
    const path = names.map((name) => graph.resolver.resolve(name, folder, "style")).find(Boolean);
    return path ? pathToFileURL(path) : null;
  };
  const url = pathToFileURL(file.path);
  const { css, sourceMap, loadedUrls } = sass.compileString(span.text, {
    url,
    syntax: /sass$/i.test(language) ? "indented" : "scss",
    importers: [{ findFileUrl }],
    loadPaths: [join(graph.resolver.homeOf(folder), "node_modules")],
    logger: sass.Logger.silent,
    sourceMap: true,
    charset: false,
  });
  for (const loaded of loadedUrls)
    if (loaded.protocol === "file:" && loaded.href !== url.href) host.depend(realPath(fileURLToPath(loaded)));
  const root = parse(css, { from: file.path, map: { prev: sourceMap } });
  const input = root.source?.input as Input;
  locators.set(input, (node) => {
    const { line = 1, column = 1 } = node.source?.start ?? {};
    const from = input.map.consumer().originalPositionFor({ line, column: column - 1 });
    if (!from.source?.startsWith("file:")) return;
    const isOwn = from.source === url.href;
    const source = isOwn ? file : graph.open(realPath(fileURLToPath(from.source))).source;
    const first = isOwn ? source.lineAt(span.start) : 1;
    const start =
      (isOwn && from.line === 1 ? span.start : source.offsetOf(first + from.line - 1)) + from.column;
    const text =
      node.type === "decl" ? (/^[^;}\n]*/.exec(source.text.slice(start, start + 200))?.[0].trim() ?? "") : "";
    return { file: source, start, text };
  });
  return root;
}
