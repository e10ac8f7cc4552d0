// What a package is built with.
import { join } from "node:path";
import { parseJson } from "./json";
import { isFile } from "./paths";
import { readText } from "./text";

/** In order of precedence, each with the name of its config file and the packages that show it. */
const TOOLS = {
  nuxt: ["nuxt", "nuxt"],
  astro: ["astro", "astro"],
  next: ["next", "next"],
  sveltekit: ["", "@sveltejs/kit"],
  "react-router": ["react-router", "@react-router/dev"],
  vite: ["vite", "vite", "@tailwindcss/vite"],
  postcss: ["postcss", "@tailwindcss/postcss", "postcss-cli", "postcss-loader"],
  rspack: ["rspack", "@rspack/core"],
  webpack: ["webpack", "webpack"],
  rolldown: ["rolldown", "rolldown"],
  rollup: ["rollup", "rollup"],
  esbuild: ["esbuild", "esbuild"],
};

export type Tool = keyof typeof TOOLS;

export interface Manifest {
  name?: string;
  packageManager?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  postcss?: unknown;
  tailwind?: { css?: string; cssVariables?: boolean };
  theme_color?: string;
}

export function readManifest(file: string): Manifest {
  try {
    return Object(parseJson(readText(file)));
  } catch {
    // With no readable manifest, the config files still tell.
    return {};
  }
}

export function packagesOf(folder: string): Record<string, string> {
  const { dependencies, devDependencies } = readManifest(join(folder, "package.json"));
  return { ...dependencies, ...devDependencies };
}

/** In the order in which Vite and PostCSS look for them. */
const EXTENSIONS = ["js", "mjs", "ts", "cjs", "mts", "cts"];

/** A tool's config file in a folder. */
export function configOf(root: string, name: string): string | undefined {
  const names = EXTENSIONS.map((extension) => `${name}.config.${extension}`);
  if (name === "postcss") {
    if (readManifest(join(root, "package.json")).postcss) return join(root, "package.json");
    const dotted = ["json", "yaml", "yml", ...EXTENSIONS].map((extension) => `.postcssrc.${extension}`);
    names.unshift(".postcssrc", ...dotted, "postcss.config.json");
  }
  return names.map((file) => join(root, file)).find(isFile);
}

/** Whether a package has a tool's config file, or depends on the tool. */
export function usesTool(root: string, tool: Tool): boolean {
  const [config, ...signs] = TOOLS[tool];
  const packages = packagesOf(root);
  return !!(config && configOf(root, config)) || signs.some((sign) => sign in packages);
}

/** The framework or the bundler that builds a package. */
export const toolOf = (root: string): Tool | undefined =>
  (Object.keys(TOOLS) as Tool[]).find((tool) => usesTool(root, tool));
