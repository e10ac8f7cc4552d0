// Gives an app that has no stylesheet one, and loads it on every page.
import { basename, dirname, join, relative, sep } from "node:path";
import type { Theme } from "@hueproof/core";
import { variableName, wrapRaw } from "@hueproof/core/emit";
import { isFile, shownPath, statOf } from "@hueproof/project";
import { lineEnd, lineStart, mannerOfScript, marginAt, printValue, splice } from "@hueproof/studio/edit";
import { type AppFiles, sourcesIn } from "./app-files";
import { type App, isAtLeast } from "./detect";
import type { Drafts } from "./drafts";
import { addToList, editScript } from "./edit-tool";
import { addedLines, type Step } from "./step";

interface Loader {
  stylesheet: string;
  /** The files that must load it. */
  hosts: string[];
  /** A host's text with the stylesheet loaded from a relative path. */
  load(text: string, path: string): string | undefined;
}

const newlineOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

function inAstro(text: string, path: string): string {
  const [newline, line] = [newlineOf(text), `import "${path}";`];
  const [fence] = /^\s*---/.exec(text) ?? [];
  return fence
    ? splice(text, fence.length, fence.length, newline + line)
    : ["---", line, "---", "", text].join(newline);
}

function inSvelte(text: string, path: string, hasRunes: boolean): string {
  const [newline, line] = [newlineOf(text), `import "${path}";`];
  const tag = /<script\b(?![^>]*\bmodule\b)[^>]*>(?=\s*?([ \t]*)\S)/.exec(text);
  // A new layout must show the page.
  const [props, page] = hasRunes
    ? [["", "\tlet { children } = $props();"], "{@render children()}"]
    : [[], "<slot />"];
  if (!tag)
    return ["<script>", `\t${line}`, ...(text ? [] : props), "</script>", "", text || page + newline].join(
      newline,
    );
  const at = tag.index + tag[0].length;
  return splice(text, at, at, newline + tag[1] + line);
}

function inHtml(text: string, path: string): string | undefined {
  const at = text.search(/<\/head>/i);
  if (at < 0) return undefined;
  const link = `<link rel="stylesheet" href="${path.slice(1)}" />`;
  const start = lineStart(text, at);
  if (text.slice(start, at).trim()) return splice(text, at, at, link);
  return splice(
    text,
    start,
    start,
    marginAt(text, text.slice(0, start).trimEnd().length) + link + newlineOf(text),
  );
}

// A layout has JSX, which the reader of configs does not parse, and starts with its imports or a directive.
const inLayout = (text: string, path: string): string | undefined =>
  /^\s*["']use /.test(text) ? undefined : `import "${path}";${newlineOf(text)}${text}`;

function loaderOf({ root, tool, toolConfig, packages }: App, drafts: Drafts): Loader | undefined {
  const at = (path: string): string => join(root, path);
  if (tool === "nuxt" && toolConfig) {
    const load = (text: string): string | undefined =>
      editScript(text, () => addToList(text, "css", printValue("~/assets/main.css", mannerOfScript(text))));
    return { stylesheet: at(`${statOf(at("app")) ? "app/" : ""}assets/main.css`), hosts: [toolConfig], load };
  }
  if (tool === "astro") {
    const hosts = sourcesIn(root, /^src\/.*\.astro$/).filter((file) => /<html\b/.test(drafts.read(file)));
    return { stylesheet: at("src/styles/global.css"), hosts, load: inAstro };
  }
  if (tool === "sveltekit") {
    const load = (text: string, path: string): string => inSvelte(text, path, isAtLeast(packages.svelte, 5));
    return { stylesheet: at("src/app.css"), hosts: [at("src/routes/+layout.svelte")], load };
  }
  if (tool === "vite")
    return { stylesheet: at("src/style.css"), hosts: [at("index.html")].filter(isFile), load: inHtml };
  if (tool !== "next" && tool !== "react-router") return undefined;
  const hosts = sourcesIn(
    root,
    tool === "next" ? /^(src\/)?(app\/layout|pages\/_app)\.(jsx?|tsx)$/ : /^app\/root\.[jt]sx$/,
  ).slice(0, 1);
  return {
    stylesheet: join(dirname(hosts[0] ?? root), tool === "next" ? "globals.css" : "app.css"),
    hosts,
    load: inLayout,
  };
}

const importsFor = ({ hasTailwind }: App): string =>
  hasTailwind ? '@import "tailwindcss";\n@import "hueproof/tailwind.css";' : '@import "hueproof/theme.css";';

function sourceFor(app: App, { output }: Theme): string {
  const [page, text] = ["surface", "foreground"].map((token) =>
    wrapRaw(`var(${variableName(token, output)})`, output.format),
  );
  return `${importsFor(app)}\n\nbody {\n  background: ${page};\n  color: ${text};\n}\n`;
}

/** A line of a script that loads a stylesheet in Sass or Less, or a package's. */
const LOADS_STYLES = /^([ \t]*)import\s*(["'])(?:.+\.(?:s[ac]ss|less)|\w.*\.css|@\w.*\.css)\2(;?)/gm;

/** The scripts that every page of an app runs. */
const ENTRY = /^(main|index|app|_app|layout|root)\.[jt]sx?$/i;

/** For an app whose styles are in no CSS file of its own: imports the theme in the script that loads them. */
export function importInScript({ tool }: App, drafts: Drafts, sources: AppFiles): Step[] | undefined {
  const file = sources.texts.find(
    ([name, text]) => ENTRY.test(basename(name)) && text.search(LOADS_STYLES) >= 0,
  )?.[0];
  if (!file || !/^(vite|next|react-router)$/.test(tool ?? "")) return undefined;
  const text = drafts.read(file);
  const {
    0: last,
    1: margin,
    2: quote,
    3: end,
    index,
  } = [...text.matchAll(LOADS_STYLES)].at(-1) as RegExpExecArray;
  const line = `import ${quote}hueproof/theme.css${quote}${end}`;
  const at = lineEnd(text, index + last.length);
  drafts.write(file, splice(text, at, at, newlineOf(text) + margin + line));
  return [{ title: `In ${shownPath(file)}, after its stylesheets:`, code: line, isPlanned: true }];
}

/** Gives nothing if it is not clear how the app would load a stylesheet. */
export function addStylesheet(
  app: App,
  drafts: Drafts,
  theme: Theme,
  isPagePainted = false,
): Step[] | undefined {
  // An app with styles of some kind has a page that is not for a new stylesheet to paint.
  if (!isPagePainted && sourcesIn(app.root, /(?<!\.module)\.(css|s[ac]ss|less|styl)$/).length)
    return undefined;
  const loader = loaderOf(app, drafts);
  if (!loader?.hosts.length || isFile(loader.stylesheet)) return undefined;
  const { stylesheet, hosts, load } = loader;
  const edits = hosts.map((file) => {
    const path = relative(dirname(file), stylesheet)
      .replaceAll(sep, "/")
      .replace(/^(?!\.)/, "./");
    return { file, before: drafts.read(file), after: load(drafts.read(file), path) };
  });
  if (edits.some(({ after }) => after === undefined)) return undefined;
  const source = isPagePainted ? `${importsFor(app)}\n` : sourceFor(app, theme);
  drafts.write(stylesheet, source);
  return [
    { title: `Create ${shownPath(stylesheet)}:`, code: source.trim(), isPlanned: true },
    ...edits.map(({ file, before, after = "" }) => {
      drafts.write(file, after);
      return { title: `Load it in ${shownPath(file)}:`, code: addedLines(before, after), isPlanned: true };
    }),
  ];
}
