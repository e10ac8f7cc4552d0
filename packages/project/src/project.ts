import { relative, resolve } from "node:path";
import { type Config, createTheme, type Preset, type Theme } from "@hueproof/core";
import { merge, validate } from "@hueproof/core/config";
import { fail, HueproofError, show } from "@hueproof/core/error";
import { fullEngine } from "@hueproof/core/theme";
import { CONFIG_NAMES, findConfig, findMisnamed } from "./find";
import { loadConfig } from "./load";
import { stampOf } from "./stamp";

/** Config keys, which win over the file's, and where the file is. */
export interface ProjectOptions extends Preset {
  /** The config file's path from the project's root, or `false` to read none. Default: `hueproof.config.*` in the root. */
  config?: string | false;
}

/** Validation spells shorthands out, so that `contrast: { label }` merges with `contrast: "AA"`. */
function normalize(config: Preset): Preset {
  const { spec, read } = fullEngine();
  return validate(spec, config, "", read) as Preset;
}

/** A project's config and its last good theme. */
export class Project {
  readonly root: string;
  /** The config file, if there is one. */
  file: string | undefined;
  /** The last theme that solved. It stays while the config is broken. */
  theme: Theme | undefined;
  /** Why the config is broken, if it is. */
  error: HueproofError | undefined;
  /** The config file and all that it imports, and the paths at which a missing import may turn up. */
  dependencies: string[] = [];
  private stamps = new Map<string, string | undefined>();

  constructor(
    root: string,
    readonly options: ProjectOptions = {},
  ) {
    this.root = resolve(root);
  }

  /** The paths at which a new file would become the config. */
  get candidates(): string[] {
    if (this.options.config !== undefined) return [];
    const paths = CONFIG_NAMES.map((name) => resolve(this.root, name));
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
    try {
      const theme = this.solve(found);
      // An unchanged theme keeps its identity, which is how adapters know that there is nothing to do.
      if (!this.theme || JSON.stringify(theme) !== JSON.stringify(this.theme)) this.theme = theme;
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      this.error = error;
      for (const file of this.dependencies) found.add(file);
    }
    this.dependencies = [...found];
    this.stamps = new Map(
      this.watched.map((file) => [file, before.has(file) ? before.get(file) : stampOf(file)]),
    );
  }

  /** Reloads if a file has changed since it was read: for tools that do not say which one did. */
  refresh(): void {
    if (!this.theme || this.error || this.isStale) this.reload();
  }

  /** The theme as the files stand now. Throws if the config is broken. */
  current(): Theme {
    this.refresh();
    if (this.error) throw this.error;
    return this.theme as Theme;
  }

  private solve(dependencies: Set<string>): Theme {
    const { config: path, ...rest } = this.options;
    if (path !== undefined && path !== false && typeof path !== "string") {
      fail("invalid-value", "config", `${show(path)} is not a path or false.`);
    }
    const inline = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    const overrides = normalize(inline);
    const file = path === false ? undefined : path ? resolve(this.root, path) : findConfig(this.root);
    this.file = file;
    if (!file) {
      if (path === false || overrides.color !== undefined || overrides.presets)
        return createTheme(inline as Preset as Config);
      const misnamed = findMisnamed(this.root);
      const hint = misnamed ? ` ${misnamed} is not read: a config is one of ${CONFIG_NAMES.join(", ")}.` : "";
      fail(
        "file",
        "",
        `hueproof has no brand color. Pass { color: "#635bff" }, or create hueproof.config.ts in ${this.root}.${hint}`,
      );
    }
    try {
      const stored = loadConfig(file, dependencies);
      return createTheme(
        (Object.keys(inline).length ? merge(normalize(stored), overrides) : stored) as Config,
      );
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
