// Writes the studio's page into dist/. Run it after tsup, which empties that folder.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { bundleApp } from "../packages/studio/src/bundle";

const inDist = (file: string): URL => new URL(`../dist/${file}`, import.meta.url);

const { js, css, inputs } = bundleApp();
const folders = inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
const licenses = [...new Set(folders)].sort().map((folder) => {
  const read = (file: string): string =>
    readFileSync(new URL(`../packages/studio/src/${folder}/${file}`, import.meta.url), "utf8");
  return `The studio bundles ${JSON.parse(read("package.json")).name}.\n\n${read("LICENSE").replaceAll("\r", "").trim()}\n`;
});

// A preview is a copy of the script that travels alone, so the script carries the notices too.
writeFileSync(inDist("studio-app.js"), `/*!\n${licenses.join("\n")}*/\n${js}`);
writeFileSync(inDist("studio-app.css"), css);

const notices = inDist("THIRD-PARTY-LICENSES.txt");
const [others] = (existsSync(notices) ? readFileSync(notices, "utf8") : "").split("\nThe studio bundles");
writeFileSync(notices, [others, ...licenses].join("\n"));
