// Finds the file that an import names, through aliases, packages' exports and workspaces.
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type Enhanced from "enhanced-resolve";
import { type Input, Inputs } from "./inputs";
import { findInstalled, TAILWIND_OWNERS } from "./installed";
import { requireLazily } from "./lazy";
import { realPath } from "./paths";
import { type PathsMatcher, pathsMatcherIn } from "./tsconfig";
import { packageOf } from "./workspace";

export type ImportKind = "script" | "style" | "plugin";

const enhanced = (): typeof Enhanced => requireLazily("enhanced-resolve");

const SETTINGS = {
  script: {
    extensions: [".tsx", ".ts", ".jsx", ".js", ".mjs", ".mts", ".vue", ".svelte", ".astro"],
    extensionAlias: { ".js": [".js", ".ts", ".tsx"], ".jsx": [".jsx", ".tsx"], ".mjs": [".mjs", ".mts"] },
    conditionNames: ["source", "development", "svelte", "import", "style"],
    mainFields: ["source", "svelte", "module", "main"],
  },
  style: {
    extensions: [".css"],
    conditionNames: ["style"],
    mainFields: ["style", "main"],
    preferRelative: true,
  },
  plugin: { extensions: [".js", ".mjs", ".cjs", ".ts"], conditionNames: ["node", "import", "require"] },
};

/** Where the usual aliases point, for a project that declares them only to its bundler or has not made its types yet. */
const SOURCE_FOLDERS = ["src", "app", "resources/js", "."];

function conventional(specifier: string, home: string): string[] {
  const [, head, path] = /^(~~|@@|[~@#]|\$lib|[@$#~]?\w+)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (!head || (!path && /^\w/.test(head))) return [];
  const inner = /^(~~|@@|[~@#])$/.test(head) ? "" : head.replace(/^\W/, "");
  return SOURCE_FOLDERS.map((folder) => join(home, folder, inner, path ?? ""));
}

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** Whether an import is of code that is not the user's. hueproof's own is not, though it may be linked and not installed. */
export const isLibrary = (specifier: string, path: string): boolean =>
  isInstalled(path) || /^hueproof(\/|$)/.test(specifier);

/** It remembers the disk as it first saw it, so a new one is needed when files come or go. */
export class Resolver {
  private readonly fileSystem: Enhanced.CachedInputFileSystem;
  private readonly resolvers = new Map<ImportKind, Enhanced.ResolveFunction>();
  private readonly found = new Map<string, string | undefined>();
  private readonly homes = new Map<string, string>();
  private readonly aliases = new Map<string, PathsMatcher>();

  constructor(
    private readonly root: string,
    /** Hears of each path on which an answer rests. */
    private readonly inputs = new Inputs(),
    /** By path, the files that are planned or unsaved. They need not be on disk. */
    private readonly drafts: ReadonlyMap<string, string> = new Map(),
  ) {
    const noting = <Read extends (path: string, ...rest: never[]) => unknown>(
      kind: Input[0],
      read: Read,
    ): Read =>
      ((path, ...rest) => {
        inputs.note(kind, path);
        return read(path, ...rest);
      }) as Read;
    const disk = {
      ...fs,
      statSync: noting("presence", fs.statSync),
      readlinkSync: noting("presence", fs.readlinkSync),
      readFileSync: noting("content", fs.readFileSync),
    };
    this.fileSystem = new (enhanced().CachedInputFileSystem)(disk, Number.POSITIVE_INFINITY);
  }

  private exists(path: string): boolean {
    this.inputs.note("presence", path);
    return fs.existsSync(path);
  }

  /** The folder of the package that a folder is in. */
  homeOf(folder: string): string {
    let home = this.homes.get(folder);
    if (!home) {
      const isHome =
        folder === this.root ||
        ["package.json", "tsconfig.json"].some((name) => this.exists(join(folder, name)));
      home = isHome ? folder : dirname(folder) === folder ? this.root : this.homeOf(dirname(folder));
      this.homes.set(folder, home);
    }
    return home;
  }

  private attempt(kind: ImportKind, folder: string, request: string): string | undefined {
    if (this.drafts.has(resolve(folder, request))) return resolve(folder, request);
    if (!this.resolvers.has(kind))
      this.resolvers.set(kind, enhanced().create.sync({ ...SETTINGS[kind], fileSystem: this.fileSystem }));
    try {
      return (
        this.resolvers
          .get(kind)?.(folder, request)
          ?.toString()
          .replace(/^false$/, "")
          .replaceAll("\0#", "#") || undefined
      );
    } catch {
      return undefined;
    }
  }

  private search(kind: ImportKind, folder: string, home: string, request: string): string | undefined {
    if (/^[./]|^[a-z]:\\/i.test(request)) return this.attempt(kind, folder, request);
    if (!this.aliases.has(home)) this.aliases.set(home, pathsMatcherIn(home, this.inputs));
    const declared = this.aliases.get(home)?.(request) ?? [];
    for (const path of [...declared, request, ...conventional(request, home)]) {
      const file = this.attempt(kind, folder, path);
      if (file) return file;
    }
    const manifest =
      /^tailwindcss(\/|$)/.test(request) &&
      findInstalled("tailwindcss/package.json", folder, TAILWIND_OWNERS);
    return manifest ? this.attempt(kind, dirname(manifest), request) : undefined;
  }

  resolve(specifier: string, folder: string, kind: ImportKind = "script"): string | undefined {
    const request = specifier.replace(/(?<=.)[?#].*/, "");
    if (!request || /^([a-z]{2,}:|\/\/)/.test(request)) return;
    const home = this.homeOf(folder);
    const key = `${kind} ${request.startsWith(".") || kind === "style" ? folder : home} ${request}`;
    if (!this.found.has(key)) {
      const path = this.search(kind, folder, home, request);
      // A package's main file is seldom its stylesheet.
      const isScript = kind === "style" && /\.[cm]?js$/.test(path ?? "");
      this.found.set(key, path && !isScript ? realPath(path) : undefined);
    }
    return this.found.get(key);
  }
}

/** A resolver for the package that a file is in. */
export const resolverFor = (file: string): Resolver =>
  new Resolver(packageOf(dirname(file)) ?? dirname(file));
