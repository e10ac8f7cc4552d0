import { readFileSync } from "node:fs";
import { type Assets, bundleApp } from "./bundle";

let assets: Assets | undefined;

/** scripts/studio.ts puts these in dist/, beside the chunk that this file becomes. Run from source, it has none. */
export function asset(extension: keyof Assets): string {
  const read = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8");
  assets ??= import.meta.url.endsWith(".ts")
    ? bundleApp()
    : { js: read("studio-app.js"), css: read("studio-app.css") };
  return assets[extension];
}
