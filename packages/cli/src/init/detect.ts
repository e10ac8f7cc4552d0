import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readText } from "@hueproof/project";

/** In order of precedence, each with the packages that show it. */
const TOOLS = {
  next: ["next"],
  vite: ["vite", "@tailwindcss/vite"],
  postcss: ["@tailwindcss/postcss", "postcss-cli", "postcss-loader"],
  rspack: ["@rspack/core"],
  webpack: ["webpack"],
  rolldown: ["rolldown"],
  rollup: ["rollup"],
  esbuild: ["esbuild"],
};

export type Tool = keyof typeof TOOLS;

/** What a project is built with. */
export interface Stack {
  tool?: Tool;
  /** The file that configures the tool's plugins, if there is one. */
  toolConfig?: string;
  /** Tailwind's major version, if the project has it. */
  tailwind?: number;
  /** The main stylesheet, if it has a usual name. */
  stylesheet?: string;
  typescript: boolean;
  /** The command that installs hueproof, unless the project has it. */
  install?: string;
}

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -D",
  "bun.lockb": "bun add -D",
};

const STYLESHEETS = ["app", "src/app", "src/styles", "styles", "src", "."].flatMap((folder) =>
  ["globals", "global", "index", "style", "styles", "app", "main", "input"].map((name) =>
    `${folder}/${name}.css`.replace("./", ""),
  ),
);

function readPackages(file: string): Record<string, string> {
  try {
    const { dependencies, devDependencies } = JSON.parse(readText(file));
    return { ...dependencies, ...devDependencies };
  } catch {
    // With no readable manifest, the config files still tell.
    return {};
  }
}

export function detect(root: string): Stack {
  const files = readdirSync(root);
  const packages = readPackages(join(root, "package.json"));
  const configOf = (name: string): string | undefined =>
    files.find((file) => file.startsWith(`${name}.config.`) || file.split(".")[1] === `${name}rc`);
  const tool = (Object.keys(TOOLS) as Tool[]).find(
    (name) => configOf(name) || TOOLS[name].some((one) => one in packages),
  );
  const [, version] =
    Object.entries(packages).find(([name]) =>
      /^(tailwindcss$|@tailwindcss\/(vite|postcss|cli)$)/.test(name),
    ) ?? [];
  const stylesheets = STYLESHEETS.filter((file) => existsSync(join(root, file)));
  const entry = stylesheets.find((file) => /@import\s+["']tailwindcss/.test(readText(join(root, file))));
  const installer =
    Object.entries(INSTALLERS).find(([lock]) => files.includes(lock))?.[1] ?? "npm install -D";
  return {
    tool,
    toolConfig: tool && configOf(tool === "next" ? "postcss" : tool),
    tailwind: entry ? 4 : version === undefined ? undefined : Number(/^\D*(\d+)\./.exec(version)?.[1] ?? 4),
    stylesheet: entry ?? stylesheets[0],
    typescript: files.includes("tsconfig.json") || "typescript" in packages,
    install: "hueproof" in packages ? undefined : `${installer} hueproof`,
  };
}
