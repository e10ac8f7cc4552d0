// What a project is built with.
import { join, resolve } from "node:path";
import {
  boundaryOf,
  configOf,
  findInstalled,
  isFile,
  membersOf,
  packageOf,
  packagesOf,
  readManifest,
  readText,
  realPath,
  type Tool,
  toolOf,
} from "@hueproof/project";
import { sourcesIn } from "./app-files";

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

const USUAL_STYLESHEETS = [
  "app",
  "src/app",
  "src/styles",
  "styles",
  "src",
  ...["", "app/", "src/"].flatMap((top) => ["", "/css", "/styles"].map((inner) => `${top}assets${inner}`)),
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

const stylesheetsIn = (folder: string): string[] => sourcesIn(folder, /(?<!\.module)\.(p|post)?css$/);

function findStylesheet(root: string, named: string | undefined, packages: object): string | undefined {
  const usual = [
    ...(named && isFile(resolve(root, named)) ? [resolve(root, named)] : []),
    ...USUAL_STYLESHEETS.map((path) => join(root, path)).filter(isFile),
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
  const tool = toolOf(root);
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
      isAtLeast(version, 4),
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

/** Whether a dependency's range starts at a major version or later. A tag such as `latest` does. */
export const isAtLeast = (range: string | undefined, major: number): boolean =>
  range !== undefined && Number(/^\D*(\d+)(\.|$)/.exec(range)?.[1] ?? major) >= major;

/** The version of a package that an app has installed, itself or through `owners`, or else the range that it asks for. */
export function versionOf({ root, packages }: App, name: string, owners: string[] = []): string | undefined {
  const manifest = findInstalled(`${name}/package.json`, root, owners);
  return manifest ? Object(readManifest(manifest)).version : packages[name];
}

/** Whether an app is built by a Vite that is too old for hueproof's plugin. */
export function hasOldVite(app: App): boolean {
  const version =
    /^(vite|sveltekit|react-router|astro)$/.test(app.tool ?? "") && versionOf(app, "vite", ["astro"]);
  return typeof version === "string" && !isAtLeast(version, 6);
}
