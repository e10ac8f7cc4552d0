// The set-up pages are the tests' fixtures, so a snippet that stops working fails a test.
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type App, REPOSITORY } from "./app";

/** A snippet that is a file names it in a comment on its first line. */
const FILE_NAME = /^(?:\/\/|\/\*|#|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n/;

/** The files and commands at the top of a page in docs/, and under one of its headings. */
export function snippets(page: string, heading?: string) {
  const [top, ...sections] = readFileSync(join(REPOSITORY, "docs", `${page}.md`), "utf8").split(/^## /m);
  const section = heading ? sections.find((text) => text.startsWith(`${heading}\n`)) : "";
  if (section === undefined) throw new Error(`docs/${page}.md has no heading "${heading}".`);
  const files: Record<string, string> = {};
  const commands: string[] = [];
  for (const [, language, code] of (top + section).matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)) {
    const [comment, name] = FILE_NAME.exec(code) ?? [];
    // The tools are on the PATH, and npx could go looking for them in a registry.
    if (language === "sh") commands.push(...code.trim().replaceAll("npx ", "").split("\n"));
    else if (comment) files[name] = code.slice(comment.length);
  }
  return { files, commands };
}

/** Writes a set-up page's files into an app, and gives its commands as one. */
export function follow(app: App, page: string, heading?: string) {
  const { files, commands } = snippets(`setup/${page}`, heading);
  app.write(files);
  return commands.join(" && ");
}

/** Links the packed package's command, as an install does. */
export function linkCommand(app: App) {
  const { bin } = JSON.parse(app.read("node_modules/hueproof/package.json"));
  const file = app.path(`node_modules/hueproof/${bin.hueproof}`);
  chmodSync(file, 0o755);
  mkdirSync(app.path("node_modules/.bin"), { recursive: true });
  symlinkSync(file, app.path("node_modules/.bin/hueproof"));
}
