// Bundles the studio's page into dist/. Run it after tsup, which empties that folder.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const notices = join(root, "dist/THIRD-PARTY-LICENSES.txt");

const options = {
  absWorkingDir: root,
  entryPoints: { "studio-app": "packages/studio/src/app/main.tsx" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "iife" as const,
  target: ["chrome111", "firefox128", "safari16.4"],
  jsx: "automatic" as const,
  jsxImportSource: "preact",
  legalComments: "none" as const,
  metafile: true as const,
};

const { metafile } = await build(options);
const folders = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
const licenses = [...new Set(folders)].sort().map((folder) => {
  const read = (file: string): string => readFileSync(join(root, folder, file), "utf8");
  return `The studio bundles ${JSON.parse(read("package.json")).name}.\n\n${read("LICENSE").replaceAll("\r", "").trim()}\n`;
});

// A preview is a copy of the script that travels alone, so the script carries the notices too.
const script = join(root, "dist/studio-app.js");
// In a <script> element `<!--` changes how the rest is parsed. It stands only in strings, where it can be escaped.
const code = readFileSync(script, "utf8").replaceAll("<!--", "\\x3c!--");
writeFileSync(script, `/*!\n${licenses.join("\n")}*/\n${code}`);

const [others] = (existsSync(notices) ? readFileSync(notices, "utf8") : "").split("\nThe studio bundles");
writeFileSync(notices, [others, ...licenses].join("\n"));
