// Which files are the user's own source.
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Ignore } from "ignore";
import { requireLazily } from "./lazy";
import { realPath } from "./paths";
import { readText } from "./text";

/** Whether a file is markup, a script or CSS. */
export const isSourceName = (name: string): boolean =>
  /\.(html?|[cm]?[jt]sx?|vue|svelte|astro|p?css)$|(^|[\\/])app\.blade\.php$/i.test(name) &&
  !/\.d\.[cm]?ts$/.test(name);

/** What builds write, where a project has no .gitignore to say so. */
const OUTPUT = /^(dist|build|out|coverage|storybook-static)$/;

type Rules = [folder: string, ignore: Ignore][];

function withRulesOf(folder: string, outer: Rules, name = ".gitignore"): Rules {
  const file = join(folder, name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return outer;
  const create: (options: object) => Ignore = requireLazily("ignore");
  return [...outer, [folder, create({ ignorecase: false, allowRelativePaths: true }).add(readText(file))]];
}

/** The nearest .gitignore that has a word on a path decides. */
function isIgnored(path: string, isFolder: boolean, rules: Rules): boolean {
  for (const [folder, ignore] of rules.toReversed()) {
    const { ignored, unignored } = ignore.test(
      relative(folder, path).replaceAll(sep, "/") + (isFolder ? "/" : ""),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

export const IGNORE_FILE = ".hueproofignore";

/** Templates and pages in languages that are not read. Markdown outside the app's own folders is documentation. */
const OTHER_LANGUAGE =
  /\.(blade\.php|erb|twig|hbs|njk|liquid|pug|ejs|jinja2?|cshtml|razor|heex|templ|marko|mdx)$|^(src|app|pages)\/(.*\/)?(?!readme\.)[^/]+\.md$/i;

export class Sources {
  /** What the last listing of the whole project passed over, and that may hold text. */
  unlisted: [path: string, reason: "language" | "unread"][] = [];
  private silencing: Rules = [];

  constructor(
    private readonly root: string,
    /** More folders that a build writes to. */
    private readonly outputs: string[] = [],
    /** Which files are listed, by their names. */
    private readonly isWanted: (name: string) => boolean = isSourceName,
  ) {}

  /** Whether `.hueproofignore` leaves a file out of the report. It is still read, as other files may use it. */
  isSilenced(name: string): boolean {
    return (
      this.silencing.length > 0 &&
      !name.startsWith("../") &&
      isIgnored(join(this.root, name), false, this.silencing)
    );
  }

  /** Reads `.hueproofignore` again. */
  refresh(): void {
    this.silencing = withRulesOf(this.root, [], IGNORE_FILE);
  }

  /** The rules in force in a folder, from the top of its repository, or else from the project's root, down. */
  private rulesAt(folder: string): Rules {
    const folders = [folder];
    while (!existsSync(join(folders[0], ".git")) && dirname(folders[0]) !== folders[0])
      folders.unshift(dirname(folders[0]));
    const top = existsSync(join(folders[0], ".git")) ? 0 : folders.indexOf(this.root);
    // A folder that was asked for is read even if a rule further out ignores all of it.
    return folders
      .slice(top)
      .reduce<Rules>((rules, inner) => withRulesOf(inner, isIgnored(inner, true, rules) ? [] : rules), []);
  }

  private isSkipped(folder: string, name: string, isFolder: boolean, rules: Rules): boolean {
    const path = join(folder, name);
    if (!isFolder)
      return !this.isWanted(name) || /\.(min|test|spec)\.\w+$/.test(name) || isIgnored(path, false, rules);
    const isOutput =
      (OUTPUT.test(name) && (folder === this.root || existsSync(join(folder, "package.json")))) ||
      this.outputs.includes(path) ||
      // What Composer installs, and what Vite builds for a PHP app.
      (name === "vendor" && existsSync(join(path, "autoload.php"))) ||
      path === join(this.root, "public", "build");
    return name.startsWith(".") || name === "node_modules" || isOutput || isIgnored(path, true, rules);
  }

  /** The source files in a folder, at any depth. Links to folders are not followed, as they can loop. */
  list(folder = this.root, rules = this.rulesAt(folder), files: string[] = []): string[] {
    if (folder === this.root) this.unlisted = [];
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    )) {
      const path = join(folder, entry.name);
      if (this.isSkipped(folder, entry.name, entry.isDirectory(), rules)) {
        const isOther = entry.isFile() && OTHER_LANGUAGE.test(relative(this.root, path).replaceAll(sep, "/"));
        if (isOther && !isIgnored(path, false, rules)) this.unlisted.push([path, "language"]);
        continue;
      }
      try {
        if (entry.isDirectory()) this.list(path, withRulesOf(path, rules), files);
        else if (entry.isFile()) files.push(path);
        // A link to a file that is listed anyway would make two files of it.
        else if (statSync(path).isFile() && !this.includes(realPath(path))) files.push(path);
      } catch {
        // A link to nothing is no part of a build either.
        if (entry.isDirectory()) this.unlisted.push([path, "unread"]);
      }
    }
    return files;
  }

  /** Whether `list` would give a file. */
  includes(file: string): boolean {
    const names = relative(this.root, file).split(sep);
    let folder = this.root;
    let rules = this.rulesAt(folder);
    for (const [i, name] of names.entries()) {
      if (this.isSkipped(folder, name, i < names.length - 1, rules)) return false;
      folder = join(folder, name);
      if (i < names.length - 1) rules = withRulesOf(folder, rules);
    }
    return true;
  }
}

/** A folder's own files whose paths in it, with forward slashes, match. */
export const listFiles = (folder: string, pattern: RegExp): string[] =>
  new Sources(folder, [], () => true)
    .list()
    .filter((file) => pattern.test(relative(folder, file).replaceAll(sep, "/")));
