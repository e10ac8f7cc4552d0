// The files that an app's author wrote, listed and read once.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { isFile, listFiles, readText, statOf } from "@hueproof/project";

/** In bytes. A larger file is generated. */
const LARGEST = 500_000;

const CODE = /\.(html|m?js|[jt]sx|ts|vue|svelte|astro|mdx|blade\.php)$/;
const STYLE = /\.(p?css|postcss|s[ac]ss|less|styl)$/;
const DRAWING = /\.svg$/;

export type FileText = [file: string, text: string];

/** A folder's own files whose paths in it match, the shallowest first. */
export const sourcesIn = (folder: string, pattern: RegExp): string[] =>
  listFiles(folder, pattern)
    .sort((a, b) => a.split(/[\\/]/).length - b.split(/[\\/]/).length || (a < b ? -1 : 1))
    .filter((file) => (statOf(file)?.size ?? LARGEST) < LARGEST);

/** The files whose names match, directly in some of a package's folders. */
export const filesAt = (root: string, folders: string[], name: RegExp): string[] =>
  folders
    .map((folder) => join(root, folder))
    .filter((folder) => statOf(folder)?.isDirectory())
    .flatMap((folder) => readdirSync(folder).flatMap((one) => (name.test(one) ? join(folder, one) : [])))
    .filter(isFile);

/** The files of some packages, less hueproof's config. Each kind is read when it is first asked for. */
export class AppFiles {
  private listed?: string[];
  private readonly read = new Map<RegExp, FileText[]>();

  constructor(private readonly folders: string[]) {}

  private ofKind(kind: RegExp): FileText[] {
    this.listed ??= [...new Set(this.folders.flatMap((folder) => sourcesIn(folder, /\./)))].filter(
      (file) => !/hueproof\.config\.\w+$/.test(file),
    );
    const texts =
      this.read.get(kind) ??
      this.listed.filter((file) => kind.test(file)).map((file): FileText => [file, readText(file)]);
    this.read.set(kind, texts);
    return texts;
  }

  /** Markup and scripts. */
  get texts(): FileText[] {
    return this.ofKind(CODE);
  }

  /** Stylesheets in any language, whether or not the app loads them. */
  get styles(): FileText[] {
    return this.ofKind(STYLE);
  }

  get drawings(): FileText[] {
    return this.ofKind(DRAWING);
  }

  /** The markup and scripts that have a text or match a pattern. */
  having(sought: string | RegExp): string[] {
    return this.texts
      .filter(([, text]) => (typeof sought === "string" ? text.includes(sought) : sought.test(text)))
      .map(([file]) => file);
  }
}
