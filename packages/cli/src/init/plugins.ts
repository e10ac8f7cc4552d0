// What an app's `@plugin` and `@config` define, found by compiling its stylesheet with its own Tailwind.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isLibrary, readText, resolverFor, runModule, Stylesheet } from "@hueproof/project";
import type * as Tailwind from "tailwindcss";
import type { AppFiles } from "./app-files";
import type { App } from "./detect";
import { atRules, requestOf, type Sheet, variablesIn } from "./sheets";
import { colorNamesIn } from "./uses";

/** An import or a plugin that could not be read. */
export interface Unread {
  name: string;
  cause: string;
}

/** Fonts, animations and Tailwind's own plugins bring no brand. */
export const COLORLESS: RegExp = /^@tailwindcss\/|^hueproof\/|font|animat|scrollbar|icon|katex/i;

/** Tailwind's options for a compiler. */
type Options = NonNullable<Parameters<typeof Tailwind.compile>[1]>;
type Module = Awaited<ReturnType<NonNullable<Options["loadModule"]>>>["module"];

/** Every step that a ramp may have. A class that the app does not write yet must follow the brand too. */
const STEPS = Array.from({ length: 41 }, (_, i) => i * 25);

const DARK_PROBE = "dark:flex";

async function loadModule(id: string, path: string): Promise<Module> {
  if (!isLibrary(id, path)) return runModule(path, new Set()) as Module;
  const exports = await import(pathToFileURL(path).href);
  return exports.default ?? exports;
}

async function compile(entry: string, candidates: string[]): Promise<string> {
  const resolver = resolverFor(entry);
  const manifest = resolver.resolve("tailwindcss/package.json", dirname(entry), "plugin");
  if (!manifest) throw new Error("Tailwind is not installed");
  const tailwind: typeof Tailwind = createRequire(manifest)("tailwindcss");
  const options: Options = {
    base: dirname(entry),
    polyfills: 0,
    async loadStylesheet(id, base) {
      const path = id.startsWith("hueproof/") ? undefined : resolver.resolve(id, base, "style");
      return { base: path ? dirname(path) : base, path: path ?? id, content: path ? readText(path) : "" };
    },
    async loadModule(id, base) {
      const path = resolver.resolve(id, base, "plugin");
      if (!path) throw new Error(`${id} is not installed`);
      return { base: dirname(path), path, module: await loadModule(id, path) };
    },
  };
  // Some plugins print a banner, which would land in the diff.
  const { log } = console;
  console.log = () => {};
  try {
    return (await tailwind.compile(readText(entry), options)).build(candidates);
  } finally {
    console.log = log;
  }
}

/** Tailwind writes a color from a script into each class, and gives it no variable. This gives it one. */
function themeOf({ root }: Sheet): string {
  const colors: string[] = [];
  root?.walkRules(/^\.bg-[a-z\d-]+$/, (rule) => {
    const name = `--color-${rule.selector.slice(".bg-".length)}`;
    for (const node of rule.nodes)
      if (node.type === "decl" && node.prop === "background-color" && node.value !== `var(${name})`)
        colors.push(`${name}: ${node.value};`);
  });
  return `@theme { ${colors.join(" ")} }`;
}

/** The `dark:` variant, as a stylesheet would declare it. */
function darkVariantOf({ root }: Sheet): string {
  let variant = "";
  root?.walkRules(/dark\\:flex/, (rule) => {
    const parts = `${rule}`
      .replace(/\.dark\\:flex/g, "&")
      .split("{")
      .slice(0, -1);
    const conditions = parts.map((part) => part.trim()).filter((part) => /^&./.test(part));
    if (conditions.length) variant = `@custom-variant dark (${conditions.join(", ")});`;
  });
  return variant;
}

/** A stylesheet that is in no file, and so is read and never edited. */
export class CompiledSheet extends Stylesheet {
  override get isInstalled(): boolean {
    return true;
  }
}

/** Gives a stylesheet with the colors, variables and `dark:` that `sheets` get from scripts, or why there is none. */
export async function readPlugins(
  app: App,
  sheets: Sheet[],
  sources: AppFiles,
): Promise<{ sheet?: Sheet; fault?: Unread }> {
  const [name] = sheets
    .flatMap((sheet) => atRules(sheet, /^(plugin|config)$/).map(requestOf))
    .filter((request) => !COLORLESS.test(request));
  if (!name || !app.stylesheet || !app.hasTailwind) return {};
  const declared = new Set(variablesIn(sheets).map(({ node }) => node.prop));
  const texts = [...sources.texts.map(([, text]) => text), ...sheets.map(({ text }) => text)];
  const families = new Set(texts.flatMap(colorNamesIn).map((color) => color.replace(/-\d+$/, "")));
  const colors = [...families]
    .flatMap((family) => [family, ...STEPS.map((step) => `${family}-${step}`)])
    .filter((color) => !declared.has(`--color-${color}`));
  let css: string;
  try {
    css = await compile(app.stylesheet, [DARK_PROBE, ...colors.map((color) => `bg-${color}`)]);
  } catch (error) {
    // A plugin is the user's code, and may throw anything.
    const [cause] = `${Object(error).message ?? error}`.split("\n");
    return { fault: { name, cause: `it could not be run (${cause})` } };
  }
  const output = new Stylesheet(app.stylesheet, css);
  const [theme, variant] = [themeOf(output), darkVariantOf(output)];
  // Of the output, only the variables that no stylesheet declares are new.
  output.root?.walkDecls((node) => {
    const isNew = /^--(?!tw-)/.test(node.prop) && !declared.has(node.prop);
    const layer = node.parent?.parent;
    if (!isNew || (layer?.type === "atrule" && /^(theme|utilities)$/.test(Object(layer).params)))
      node.remove();
  });
  return { sheet: new CompiledSheet(join(app.root, name), [theme, variant, output.root].join("\n")) };
}
