// Writes the studio's page, and the licenses of what dist/ bundles. Run it after tsup, which empties that folder.
import { writeFileSync } from "node:fs";
import { bundleApp } from "../packages/studio/src/bundle";
import { licensesOf } from "./licenses";

const { js, css, inputs } = bundleApp();
const licenses = licensesOf(inputs);
// A preview is a copy of the script that travels alone, so the script carries its notices too.
writeFileSync("dist/studio-app.js", `/*!\n${licenses}*/\n${js}`);
writeFileSync("dist/studio-app.css", css);
// The rest of dist/ bundles colorjs.io, which the page holds too, and the check's tailwind-merge.
writeFileSync(
  "dist/THIRD-PARTY-LICENSES.txt",
  licensesOf([...inputs, "node_modules/tailwind-merge/package.json"]),
);
