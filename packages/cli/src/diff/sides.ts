// Reads one side of a comparison.
import { extname } from "node:path";
import { deserializeTheme, type Theme } from "@hueproof/core";
import { readRgb } from "@hueproof/core/color";
import { fail, HueproofError, show } from "@hueproof/core/error";
import { Project, readText, shownPath, statOf } from "@hueproof/project";

export interface Side {
  /** What the user called it. */
  name: string;
  theme: Theme;
  /** The files that it was read from. */
  files: string[];
}

const CONFIG_EXTENSION = /^\.([cm]?[jt]s|jsonc?|ya?ml)$/i;
const STORED = /^\s*hueproof:\d/;

function solve(project: Project, name?: string): Side {
  const theme = project.current();
  return { name: name ?? shownPath(project.file as string), theme, files: project.dependencies };
}

function openStored(name: string, text: string): Theme {
  try {
    return deserializeTheme(text);
  } catch (error) {
    if (!(error instanceof HueproofError)) throw error;
    const isStored = STORED.test(text) || error.code !== "invalid-value";
    const cause = isStored
      ? error.message
      : "it is neither a stored theme nor a config, which ends in .ts, .js, .json or .yaml.";
    return fail(error.code, "", `${name}: ${cause}`);
  }
}

function readFile(path: string): Side {
  const text = readText(path);
  return CONFIG_EXTENSION.test(extname(path)) && !STORED.test(text)
    ? solve(new Project(process.cwd(), { config: path }), path)
    : { name: path, theme: openStored(path, text), files: [path] };
}

/** A config file, a stored theme or its file, a color for the project's config, or with no argument that config itself. */
export function readSide(argument: string | undefined, config: string | false | undefined): Side {
  if (argument === undefined) return solve(new Project(process.cwd(), { config }));
  if (STORED.test(argument))
    return { name: "the stored theme", theme: openStored(show(argument), argument), files: [] };
  const stats = statOf(argument);
  if (stats && !stats.isDirectory()) return readFile(argument);
  try {
    readRgb(argument);
  } catch (error) {
    if (!(error instanceof HueproofError)) throw error;
    fail(
      "file",
      "",
      `"${argument}" is ${stats ? "a folder. Name a file or a color" : "neither a file nor a color"}.`,
    );
  }
  return solve(new Project(process.cwd(), { config, color: argument }), argument);
}
