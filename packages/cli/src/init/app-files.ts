import { readdirSync } from "node:fs";
import { join } from "node:path";
import { isFile, listFiles, readText, statOf } from "@hueproof/project";

/** A larger file is generated. */
const LARGEST = 500_000;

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

/** The markup and scripts of some packages, read when they are first asked for. */
export class Sources {
  private cached?: [file: string, text: string][];

  constructor(private readonly folders: string[]) {}

  /** Whether there is a package to read. Outside one, the folder could be anything. */
  get isKnown(): boolean {
    return this.folders.length > 0;
  }

  get texts(): [file: string, text: string][] {
    this.cached ??= [...new Set(this.folders)]
      .flatMap((folder) => sourcesIn(folder, /\.(html|m?js|[jt]sx|ts|vue|svelte|astro|mdx|blade\.php)$/))
      .map((file) => [file, readText(file)]);
    return this.cached;
  }

  /** The files that have a text or match a pattern. */
  having(sought: string | RegExp): string[] {
    return this.texts
      .filter(([, text]) => (typeof sought === "string" ? text.includes(sought) : sought.test(text)))
      .map(([file]) => file);
  }
}
