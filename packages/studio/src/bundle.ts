// Bundles the studio's page from its source. Only a checkout can: the package ships the result.
import { fileURLToPath } from "node:url";
import { requireLazily } from "@hueproof/project/lazy";
import type * as Esbuild from "esbuild";

export interface Assets {
  js: string;
  css: string;
}

/** `inputs` are the files that went in, from the folder of this one. */
export function bundleApp(): Assets & { inputs: string[] } {
  const { outputFiles, metafile } = (requireLazily("esbuild") as typeof Esbuild).buildSync({
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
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
  return { js: js.replaceAll("<!--", "\\x3c!--"), css, inputs: Object.keys(metafile.inputs) };
}
