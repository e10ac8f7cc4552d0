import { join } from "node:path";
import { readText, statOf } from "@hueproof/project";
import { globSync } from "tinyglobby";

/** What is installed, built or only for tests. Hidden folders are left out too. */
const IGNORED = [
  "**/{node_modules,dist,vendor,coverage,storybook-static}/**",
  "{build,out,public/build}/**",
  "**/*.{test,spec,min}.*",
];

/** A larger file is generated. */
const LARGEST = 500_000;

/** A folder's own files that match, the shallowest first. */
export const listFiles = (folder: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd: folder, ignore: IGNORED, expandDirectories: false, followSymbolicLinks: false })
    .sort((a, b) => a.split("/").length - b.split("/").length || (a < b ? -1 : 1))
    .map((file) => join(folder, file))
    .filter((file) => (statOf(file)?.size ?? LARGEST) < LARGEST);

/** The markup and scripts of some packages, read when they are first searched. */
export class Sources {
  private texts?: [file: string, text: string][];

  constructor(private readonly folders: string[]) {}

  /** The files that have a text or match a pattern. */
  having(sought: string | RegExp): string[] {
    this.texts ??= [...new Set(this.folders)]
      .flatMap((folder) =>
        listFiles(folder, ["**/*.{html,js,mjs,jsx,ts,tsx,vue,svelte,astro,mdx}", "**/*.blade.php"]),
      )
      .map((file) => [file, readText(file)]);
    return this.texts
      .filter(([, text]) => (typeof sought === "string" ? text.includes(sought) : sought.test(text)))
      .map(([file]) => file);
  }
}
