// Bundles the studio's page from its source. Only a checkout can: the package ships the result.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { requireLazily } from "@hueproof/project";
import type * as Esbuild from "esbuild";

export interface Assets {
  js: string;
  css: string;
}

/** `inputs` are the paths of the files that went in. */
export function bundleApp(): Assets & { inputs: string[] } {
  const folder = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles, metafile } = (requireLazily("esbuild") as typeof Esbuild).buildSync({
    absWorkingDir: folder,
    entryPoints: ["app/main.tsx"],
    outdir: "unwritten",
    write: false,
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome111", "firefox128", "safari16.4"],
    legalComments: "none",
    metafile: true,
  });
  const [js, css] = [".js", ".css"].map(
    (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "",
  );
  // In a <script> element, the start of an HTML comment changes how the rest is parsed. It stands only in strings.
  return {
    js: js.replaceAll("<!--", "\\x3c!--"),
    css,
    inputs: Object.keys(metafile.inputs).map((file) => resolve(folder, file)),
  };
}
