// The project's config as the studio reads and saves it.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Config, createTheme, HueproofError } from "@hueproof/core";
import { merge, validate } from "@hueproof/core/config";
import { fullEngine } from "@hueproof/core/theme";
import {
  CONFIG_NAMES,
  changeFiles,
  decode,
  loadConfig,
  Project,
  type ProjectOptions,
  parseJson,
  parseYaml,
  settleNumbers,
} from "@hueproof/project";
import { applyChanges, diff, getIn, isEqual } from "../changes";
import { editConfig } from "../edit/edit";
import { printConfig } from "../print";
import type { Data, Language, SaveRequest, Snapshot } from "../protocol";
import { Refusal } from "../refusal";

interface Reading {
  snapshot: Snapshot;
  path: string;
  bytes: Buffer | undefined;
  /** The file's own settings. */
  stored: Data;
}

const LARGEST_FILE = 1024 * 1024;

const toData = (value: unknown): Data => JSON.parse(JSON.stringify(value));

const languageOf = (path: string): Language =>
  /\.ya?ml$/i.test(path) ? "yaml" : /\.jsonc?$/i.test(path) ? "json" : "script";

const bytesOf = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined);

/** Spells shorthands out, as `Project` does before it merges. */
function normalize(config: Data): Data {
  const { spec, read } = fullEngine();
  return validate(spec, config, "", read) as Data;
}

function newFile(path: string, config: Data): string {
  const language = languageOf(path);
  const body = printConfig(config, language);
  if (language !== "script") return `${body}\n`;
  if (/\.c[jt]s$/i.test(path)) return `module.exports = ${body};\n`;
  // `defineConfig` wants a color, which may be among the plugin's options.
  if (config.color === undefined) return `export default ${body};\n`;
  return `import { defineConfig } from "hueproof";\n\nexport default defineConfig(${body});\n`;
}

export class ConfigDocument {
  /** Its own, and not the bundler's: a reload here would make the bundler's miss the change. */
  private readonly project: Project;
  private readonly inline: Data;
  private latest: { dependencies: string[]; reading: Reading } | undefined;

  constructor(root: string, options: ProjectOptions = {}) {
    this.project = new Project(root, options);
    const { config: _path, ...inline } = options;
    this.inline = toData(inline);
  }

  snapshot(): Snapshot {
    return this.read().snapshot;
  }

  /** @throws {Refusal} unless the whole change can be written. */
  save({ revision, config }: SaveRequest): Snapshot {
    try {
      createTheme(config as unknown as Config);
    } catch (error) {
      throw error instanceof HueproofError ? new Refusal("invalid", error.message) : error;
    }
    const reading = this.read();
    const { snapshot, path, bytes } = reading;
    const changed = new Refusal("changed", `${snapshot.file} has changed since the studio read it.`);
    const hasChanged = (): boolean => !isDeepStrictEqual(bytesOf(path), bytes);
    if (revision !== snapshot.revision || hasChanged()) throw changed;
    if (snapshot.error) throw new Refusal("file", snapshot.error);
    const target = this.targetFor(reading, config);
    if (bytes && isEqual(target, reading.stored)) return snapshot;

    const content = bytes ? this.edit(reading, bytes, target) : Buffer.from(newFile(path, target));
    if (content.length > LARGEST_FILE) throw new Refusal("invalid", "A config file has at most 1 MB.");
    try {
      changeFiles([{ path, before: bytes ?? null, after: content }]);
    } catch (error) {
      throw hasChanged() ? changed : new Refusal("file", (error as Error).message);
    }
    this.project.reload();
    return this.snapshot();
  }

  /** What the file must hold for the project to have `config`. */
  private targetFor({ snapshot, stored }: Reading, config: Data): Data {
    if (this.project.options.config === false)
      throw new Refusal("inline", "The plugin has config: false, so its options are the whole config.");
    if (!Object.keys(this.inline).length) return config;
    const changes = diff(snapshot.config, config);
    const target = applyChanges(stored, changes);
    const lost = diff(normalize(config), merge(normalize(target), normalize(this.inline)));
    if (!lost.length) return target;
    const names = lost.map(({ path }) => path.join(".")).join(", ");
    throw new Refusal("inline", `The plugin's options set ${names}, and they win over ${snapshot.file}.`);
  }

  private edit({ snapshot: { language, file }, path, stored }: Reading, bytes: Buffer, target: Data): Buffer {
    const { text, encode } = decode(bytes);
    if (language === "script") return encode(editConfig(text, language, stored, target));
    const parse = (source: string): Data =>
      settleNumbers((language === "json" ? parseJson : parseYaml)(source.replace(/\r\n?/g, "\n"))) as Data;
    const before = parse(text);
    // autotheme.yml has its own name for `modularScale`.
    const { modularScale: scalar, ...rest } = target;
    const isAliased = basename(path) === "autotheme.yml" && "scalar" in before && !("modularScale" in before);
    const after = isAliased ? toData({ ...rest, scalar }) : target;
    const edited = editConfig(text, language, before, after);
    // YAML has many ways to say a thing, so the result is read back before it is trusted.
    try {
      if (isEqual(parse(edited), after)) return encode(edited);
    } catch {
      // It does not parse, which is refused alike.
    }
    throw new Refusal("computed", `The studio cannot make this change and keep the layout of ${file}.`);
  }

  /** The config's code runs again only when one of its files has changed. */
  private read(): Reading {
    const { project } = this;
    project.refresh();
    if (this.latest?.dependencies !== project.dependencies)
      this.latest = { dependencies: project.dependencies, reading: this.load() };
    return this.latest.reading;
  }

  private load(): Reading {
    const { root, file: found } = this.project;
    const path = found ?? resolve(root, CONFIG_NAMES[0]);
    const file = relative(root, path);
    const bytes = found === undefined ? undefined : bytesOf(path);
    let stored: Data = {};
    let config: Data = {};
    let error: string | undefined;
    try {
      if (bytes) stored = toData(loadConfig(path));
      config = { ...stored };
      // Only the keys that are in both are spelled out, so that the rest stay as the user wrote them.
      for (const [key, value] of Object.entries(this.inline)) {
        const own = getIn(stored, [key]);
        config[key] =
          own === undefined ? value : merge(normalize({ [key]: own }), normalize({ [key]: value }))[key];
      }
    } catch (thrown) {
      error = `${file}: ${(thrown as Error).message}`;
    }
    const revision = createHash("sha256")
      .update(JSON.stringify([file, stored]))
      .update(bytes ?? "")
      .digest("hex");
    const snapshot = {
      config,
      revision,
      file,
      exists: bytes !== undefined,
      language: languageOf(path),
      error,
    };
    return { snapshot, path, bytes, stored };
  }
}
