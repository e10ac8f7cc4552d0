// Turbopack fails the build for a reported path outside its root, and does not tell a plugin where that is.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile, isInside, readText, realPath, statOf, upward } from "@hueproof/project";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

/** The least that its root can be: it holds the app, the stylesheet and Next.js itself. */
function leastRoot(stylesheet: string | undefined): string {
  const folders = upward(process.cwd());
  const next = folders.map((folder) => join(folder, "node_modules", "next")).find(statOf);
  const held = [next, stylesheet && dirname(stylesheet)].flatMap((path) => (path ? realPath(path) : []));
  return folders.find((folder) => held.every((path) => isInside(path, folder))) ?? folders[0];
}

const setsRoot = (folder: string): boolean =>
  readdirSync(folder).some(
    (name) =>
      name.startsWith("next.config.") && /\broot\b|outputFileTracingRoot/.test(readText(join(folder, name))),
  );

/** Whether a path that may never hold a file is safe to report. */
export function canWatchFor(stylesheet: string | undefined): (path: string) => boolean {
  const root = process.env.TURBOPACK && leastRoot(stylesheet);
  return (path) => !root || isInside(path, root);
}

/** Whether a file lies outside the root that Turbopack infers from lockfiles. One that the user sets is trusted. */
export function isOutOfSight(file: string, stylesheet: string | undefined): boolean {
  if (canWatchFor(stylesheet)(file) || setsRoot(process.cwd())) return false;
  const hasLockfile = (folder: string): boolean => LOCKFILES.some((name) => isFile(join(folder, name)));
  return !upward(process.cwd()).some((folder) => hasLockfile(folder) && isInside(file, folder));
}
