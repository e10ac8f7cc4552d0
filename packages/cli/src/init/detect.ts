// What a project is built with.
import { readdirSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import {
  boundaryOf,
  isFile,
  membersOf,
  packageOf,
  parseJson,
  readText,
  realPath,
  upward,
} from "@hueproof/project";
import { listFiles } from "./sources";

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

export interface App {
  root: string;
  tool?: Tool;
  /** The file that lists the tool's plugins, if there is one. */
  toolConfig?: string;
  packages: Record<string, string>;
  /** Whether it has Tailwind 4 or later. */
  hasTailwind: boolean;
  /** The stylesheet that imports Tailwind, or else the main one. It may be in another package of the workspace. */
  stylesheet?: string;
  /** Whether it has shadcn/ui's `components.json`, with CSS variables on. */
  hasShadcn: boolean;
}

interface Manifest {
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

function configOf(root: string, name: string): string | undefined {
  const names = EXTENSIONS.map((extension) => `${name}.config.${extension}`);
  if (name === "postcss") {
    if (readManifest(join(root, "package.json")).postcss) return join(root, "package.json");
    const dotted = ["json", "yaml", "yml", ...EXTENSIONS].map((extension) => `.postcssrc.${extension}`);
    names.unshift(".postcssrc", ...dotted, "postcss.config.json");
  }
  return names.map((file) => join(root, file)).find(isFile);
}

const USUAL_STYLESHEETS = [
  "app",
  "src/app",
  "src/styles",
  "styles",
  "src",
  "{app/,src/,}assets{,/css,/styles}",
  "resources/css",
  ".",
].flatMap((folder) =>
  ["globals", "global", "index", "style", "styles", "app", "main", "input"].map((name) =>
    `${folder}/${name}.css`.replace("./", ""),
  ),
);

const IMPORTS_TAILWIND = /@import\s+(url\()?["']tailwindcss(\/[\w.]+)?["']/;

const has =
  (pattern: RegExp) =>
  (file: string): boolean =>
    pattern.test(readText(file).replace(/^\s*\/\*[\s\S]*?\*\//gm, ""));

export const stylesheetsIn = (folder: string): string[] =>
  listFiles(folder, ["**/*.{css,pcss,postcss}", "!**/*.module.css"]);

function findStylesheet(root: string, named: string | undefined, packages: object): string | undefined {
  const usual = [
    ...(named && isFile(resolve(root, named)) ? [resolve(root, named)] : []),
    ...USUAL_STYLESHEETS.flatMap((pattern) =>
      pattern.includes("{") ? listFiles(root, [pattern]) : [join(root, pattern)].filter(isFile),
    ),
  ];
  const entry = usual.find(has(IMPORTS_TAILWIND));
  // Outside a package, the folder could be anything, such as a home folder.
  if (entry || !isFile(join(root, "package.json"))) return entry ?? usual[0];
  const members = membersOf(boundaryOf(root) ?? root);
  const own = stylesheetsIn(root).filter((file) => packageOf(file) === root);
  const shared = members
    .filter((member) => `${readManifest(join(member, "package.json")).name}` in packages)
    .flatMap(stylesheetsIn);
  return (
    [...own, ...shared].find(has(IMPORTS_TAILWIND)) ??
    own.find(has(/@tailwind\s+base/)) ??
    usual[0] ??
    own.find(has(/(^|\})\s*(:root|html|body)\s*[,{]/))
  );
}

function detectApp(root: string): App {
  const packages = packagesOf(root);
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => {
    const [config, ...signs] = TOOLS[name];
    return (config && configOf(root, config)) || signs.some((sign) => sign in packages);
  });
  const [, version] =
    Object.entries(packages).find(([name]) =>
      /^(tailwindcss$|@tailwindcss\/(vite|postcss|cli)$)/.test(name),
    ) ?? [];
  const { tailwind: shadcn } = readManifest(join(root, "components.json"));
  const stylesheet = findStylesheet(root, typeof shadcn?.css === "string" ? shadcn.css : undefined, packages);
  const host = tool === "next" ? "postcss" : tool === "sveltekit" || tool === "react-router" ? "vite" : tool;
  return {
    root,
    tool,
    toolConfig: host && configOf(root, host),
    packages,
    hasTailwind:
      (stylesheet !== undefined && has(IMPORTS_TAILWIND)(stylesheet) && !/^\D*[0-3]\./.test(version ?? "")) ||
      (version !== undefined && Number(/^\D*(\d+)(\.|$)/.exec(version)?.[1] ?? 4) >= 4),
    stylesheet: stylesheet && realPath(stylesheet),
    hasShadcn: shadcn !== undefined && shadcn.cssVariables !== false,
  };
}

/** Whether a package builds pages. A library may have Vite or PostCSS too. */
function isApp({ root, tool, toolConfig }: App): boolean {
  if (tool === "vite")
    return (
      toolConfig !== undefined &&
      (isFile(join(root, "index.html")) || !/\blib\s*:/.test(readText(toolConfig)))
    );
  return /^(nuxt|astro|next|sveltekit|react-router)$/.test(tool ?? "");
}

/** The app in a folder or, at a workspace's root, the apps in it. */
export function detectApps(root: string): App[] {
  const own = detectApp(root);
  const members = membersOf(root).filter((member) => member !== root);
  if (!members.length || (own.toolConfig && own.stylesheet && isApp(own))) return [own];
  const all = members.map(detectApp);
  const apps = all.filter((app) => isApp(app) && (app.toolConfig || app.stylesheet));
  const styled = apps.length ? apps : all.filter((app) => app.tool && app.stylesheet);
  return styled.length ? styled : [own];
}

export const hasTypeScript = (folder: string): boolean =>
  isFile(join(folder, "tsconfig.json")) || "typescript" in packagesOf(folder);

const LOCKS = {
  "pnpm-lock.yaml": "pnpm",
  "package-lock.json": "npm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "pnpm-workspace.yaml": "pnpm",
};

function managerOf(folder: string): string {
  for (const above of upward(folder, boundaryOf(folder) ?? folder)) {
    const [declared] =
      /^(pnpm|yarn|bun|npm)(?=@)/.exec(readManifest(join(above, "package.json")).packageManager ?? "") ?? [];
    const files = readdirSync(above);
    const manager = declared ?? Object.entries(LOCKS).find(([lock]) => files.includes(lock))?.[1];
    if (manager) return manager;
  }
  return "npm";
}

/** The commands that, run in `root`, install hueproof in those of some packages that lack it. */
export function installCommands(root: string, folders: string[]): string[] {
  const manager = managerOf(root);
  return [...new Set(folders)]
    .filter((folder) => !("hueproof" in packagesOf(folder)))
    .map((folder) => {
      const atRoot = manager === "pnpm" && membersOf(folder).some((member) => member !== folder) ? " -w" : "";
      const command = `${manager} ${manager === "npm" ? "install" : "add"} -D${atRoot} hueproof`;
      const path = relative(root, folder).replaceAll(sep, "/");
      return path ? `(cd ${/^[\w./@-]+$/.test(path) ? path : JSON.stringify(path)} && ${command})` : command;
    });
}
