import { relative, resolve } from "node:path";
import { type CheckConfig, type Config, createTheme, type Preset, type Theme } from "@hueproof/core";
import { flatten, merge, validate } from "@hueproof/core/config";
import { fail, HueproofError, show } from "@hueproof/core/error";
import { fullEngine } from "@hueproof/core/theme";
import { CONFIG_NAMES, findMisnamed, findRoot, type Search, searchConfig } from "./find";
import { loadConfig } from "./load";
import { isFile, isInside, realPath } from "./paths";
import { stampOf } from "./stamp";
import { packageOf } from "./workspace";

/** Config keys, which win over the file's, and where the file is. */
export interface ProjectOptions extends Omit<Preset, "check"> {
  /** The config file's path from the tool's root, or `false` to read none. Default: the nearest `hueproof.config.*`. */
  config?: string | false;
}

/** Validation spells shorthands out, so that `contrast: { label }` merges with `contrast: "AA"`. */
function normalize(config: Preset): Preset {
  const { spec, read } = fullEngine();
  return validate(spec, config, "", read) as Preset;
}

/** A package may hold several sites, each a folder with its own config. */
function appAround(folder: string): string {
  const [owner, configured] = [packageOf(folder), findRoot(folder)];
  if (!owner) return configured && isInside(folder, configured) ? configured : folder;
  return configured && isInside(configured, owner) ? configured : owner;
}

/** A project's config and its last good theme. */
export class Project {
  /** The folder of the app that is being built, with symbolic links resolved: as a rule, its package's. */
  readonly root: string;
  /** The folder that the tool works from, which may lie inside `root`. */
  readonly folder: string;
  /** The config file, if there is one. In a workspace it may lie outside `root`. */
  file: string | undefined;
  /** The last theme that solved. It stays while the config is broken. */
  theme: Theme | undefined;
  /** Why the config is broken, if it is. */
  error: HueproofError | undefined;
  /** Whether `error` says only that the project has no theme, and so nothing is broken. */
  isUnconfigured = false;
  /** The config's `check`, as an object. It stays while the config is broken. */
  check: CheckConfig = {};
  /** The config file and all that it imports, and the paths at which a missing import may turn up. */
  dependencies: string[] = [];
  private stamps = new Map<string, string | undefined>();
  private searched: string[] = [];

  /** `stylesheet` is the one that asks for the theme, where the tool says. */
  constructor(
    folder: string,
    readonly options: ProjectOptions = {},
    readonly stylesheet?: string,
  ) {
    this.folder = resolve(folder);
    this.root = appAround(realPath(folder));
  }

  /** Whether the config file sets `check` and nothing else. Such a project has no theme, and may still be built. */
  get isCheckOnly(): boolean {
    return this.isUnconfigured && !!this.file;
  }

  /** The paths at which a new file would become the config. */
  get candidates(): string[] {
    const paths = this.searched.flatMap((folder) => CONFIG_NAMES.map((name) => resolve(folder, name)));
    return this.file ? paths.slice(0, paths.indexOf(this.file)) : paths;
  }

  /** Every path that a watcher needs, whether or not there is a file at it yet. */
  get watched(): string[] {
    return [...this.dependencies, ...this.candidates];
  }

  /** Whether a watched file has changed, come or gone since the config was read. */
  get isStale(): boolean {
    return [...this.stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }

  /** Whether a change to a file calls for a reload. Any file might be what a broken config lacks. */
  dependsOn(file: string): boolean {
    const path = resolve(file);
    return this.error?.code === "file" || this.watched.includes(path);
  }

  /** Reads the config again. A fault is kept in `error`, and not thrown. */
  reload(): void {
    const found = new Set<string>();
    // Stamped before they are read, so that an edit made meanwhile is not taken as seen.
    const before = new Map(this.watched.map((file) => [file, stampOf(file)]));
    this.isUnconfigured = false;
    try {
      const theme = this.solve(found, before);
      // An unchanged theme keeps its identity, which is how adapters know that there is nothing to do.
      if (!this.theme || JSON.stringify(theme) !== JSON.stringify(this.theme)) this.theme = theme;
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      this.error = error;
      if (this.isCheckOnly) this.theme = undefined;
      for (const file of this.dependencies) found.add(file);
    }
    this.dependencies = [...found];
    this.stamps = new Map(
      this.watched.map((file) => [file, before.has(file) ? before.get(file) : stampOf(file)]),
    );
  }

  /** Reloads if a file has changed since it was read: for tools that do not say which one did. */
  refresh(): void {
    if (((!this.theme || this.error) && !this.isCheckOnly) || this.isStale) this.reload();
  }

  /** The theme as the files stand now. Throws if the config is broken. */
  current(): Theme {
    this.refresh();
    if (this.error) throw this.error;
    return this.theme as Theme;
  }

  /** A tool's root is not always the folder of the file that holds its options, so the app's is tried too. */
  private resolveNamed(path: string): string {
    const paths = [realPath(this.folder), this.root].map((folder) => resolve(folder, path));
    return paths.find(isFile) ?? paths[0];
  }

  private failToFind({ folders, others, isAmbiguous }: Search): never {
    const paths = others.map((file) => JSON.stringify(relative(this.root, file).replaceAll("\\", "/")));
    const naming = `{ config: ${paths[0]} }, or --config on the command line`;
    if (isAmbiguous) {
      fail("file", "", `hueproof cannot choose among ${paths.join(" and ")}. Name one with ${naming}.`);
    }
    const misnamed = folders.map(findMisnamed).find(Boolean);
    this.isUnconfigured = !misnamed;
    const hint = misnamed
      ? ` ${misnamed} is not read: a config is one of ${CONFIG_NAMES.join(", ")}.`
      : others.length
        ? ` To use another package's, pass ${naming}.`
        : "";
    return fail(
      "file",
      "",
      `hueproof has no brand color. Pass { color: "#635bff" }, or create hueproof.config.ts in ${this.root}.${hint}`,
    );
  }

  /** Takes a config's `check`, which a preset may set too, and solves the rest. */
  private adopt(config: Preset): Theme {
    const { check, $schema: _, ...rest } = config;
    this.check = (flatten(fullEngine(), config).check ?? {}) as CheckConfig;
    if (check === undefined || Object.values(rest).some((value) => value !== undefined))
      return createTheme(config as Config);
    this.isUnconfigured = true;
    return fail(
      "invalid-color",
      "color",
      'a theme needs a brand color, such as "#635bff", and only check is set.',
    );
  }

  private solve(dependencies: Set<string>, stamps: Map<string, string | undefined>): Theme {
    const { config: path, ...rest } = this.options;
    if (path !== undefined && path !== false && typeof path !== "string") {
      fail("invalid-value", "config", `${show(path)} is not a path or false.`);
    }
    const inline = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    if ("check" in inline)
      fail(
        "unknown-key",
        "check",
        "this plugin runs no check. Set it in the config file, or in a bundler's plugin.",
      );
    const overrides = normalize(inline);
    const isNeeded = overrides.color === undefined && !overrides.presets;
    const search =
      path === undefined || path === ""
        ? searchConfig(this.folder, { stylesheet: this.stylesheet, isNeeded })
        : undefined;
    const file = path ? this.resolveNamed(path) : search?.file;
    this.file = file;
    this.searched = search?.folders ?? [];
    // A file that is now at a candidate's path has come since the search.
    for (const path of this.candidates) stamps.set(path, isFile(path) ? undefined : stampOf(path));
    if (file) stamps.set(file, stampOf(file));
    if (!file) this.check = {};
    if (search && !file && (isNeeded || search.isAmbiguous)) this.failToFind(search);
    if (!file) return this.adopt(inline);
    try {
      const stored = loadConfig(file, dependencies);
      return this.adopt(Object.keys(inline).length ? merge(normalize(stored), overrides) : stored);
    } catch (error) {
      if (error instanceof HueproofError) {
        const { message, stack } = error;
        error.file = file;
        error.message = `${relative(this.root, file)}: ${message}`;
        error.stack = stack?.replace(message, () => error.message);
      }
      throw error;
    }
  }
}
