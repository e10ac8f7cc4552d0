// Writes the files of dist/ that share no chunks with the rest. Run it after tsup, which empties that folder.
// Node takes 1 to 2 ms to find and load a module, and a build pays for each one that the plugin or the check imports.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build } from "esbuild";
import manifest from "../package.json";
import { bundleApp } from "../packages/studio/src/bundle";
import { importBuiltFiles } from "./built-files";
import { licensesOf } from "./licenses";

/** Builds one file, and gives the paths of those that went into it. */
async function bundle(entry: string, name: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...options,
    entryPoints: [entry],
    outfile: `dist/${name}`,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    // Node prints the line at which an uncaught error was thrown.
    lineLimit: 120,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs)
    .filter((file) => !file.startsWith("(disabled)"))
    .map((file) => resolve(file));
}

const plugin = await bundle("packages/unplugin/src/vite.ts", "vite.js", {
  platform: "node",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  plugins: [importBuiltFiles],
});

// PostCSS's parser for browsers leaves out source maps and colored errors, which the check has no use for.
const check = await bundle("packages/check/src/worker.ts", "check-worker.js", {
  platform: "browser",
  external: ["node:*"],
});

const { js, css, inputs: studio } = bundleApp();
// A preview is a copy of the script that travels alone, so the script carries its notices too.
writeFileSync("dist/studio-app.js", `/*!\n${licensesOf(studio)}*/\n${js}`);
writeFileSync("dist/studio-app.css", css);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licensesOf([...plugin, ...check, ...studio]));
