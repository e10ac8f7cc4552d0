// What a user should hear about the place and the tools that a project is built with.
import { installedVersion } from "./installed";
import { isUnsaid } from "./once";

/** The newest major version of each tool that the tests run. */
const NEWEST_KNOWN = {
  vite: 8,
  tailwindcss: 4,
  nuxt: 4,
  astro: 7,
  "@sveltejs/kit": 3,
  "@react-router/dev": 8,
  next: 16,
  postcss: 8,
  webpack: 5,
  "@rspack/core": 2,
  rollup: 5,
  rolldown: 1,
};

export type KnownTool = keyof typeof NEWEST_KNOWN;

function aboutVersion(tool: KnownTool, root: string): string[] {
  const version = installedVersion(tool, root);
  if (!version || !(Number.parseInt(version, 10) > NEWEST_KNOWN[tool])) return [];
  return [
    `${tool} ${version} is newer than this hueproof knows, which is up to version ${NEWEST_KNOWN[tool]}. Check that your pages have the theme and switch mode, or upgrade hueproof.`,
  ];
}

function aboutPath(root: string): string[] {
  const [character] = /[#?]/.exec(root) ?? [];
  if (!character) return [];
  return [
    `The project's path, ${root}, has a "${character}" in it. Build tools cut a file's path short there, as they would a URL. If the build fails or the theme is missing, rename that folder.`,
  ];
}

/** The warnings that this process has not given yet, for a project that is built with some of `tools`. */
export const cautionsFor = (root: string, tools: KnownTool[]): string[] =>
  isUnsaid("cautions", root, ...tools)
    ? [...aboutPath(root), ...tools.flatMap((tool) => aboutVersion(tool, root))].filter((text) =>
        isUnsaid(text),
      )
    : [];
