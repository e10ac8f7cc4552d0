// Tailwind reads an @import from disk and never asks the bundler, so the stylesheets have to be real files.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Theme, toCss, toTailwind } from "@hueproof/core";
import type { Project } from "./project";
import { writeIfChanged } from "./write";

const EMITTERS = { theme: toCss, tailwind: toTailwind };

export type Sheet = keyof typeof EMITTERS;

function packageFolder(root: string): string {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return root;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Takes a folder for this process, unless another that is still running has it. */
function claim(folder: string): boolean {
  const lock = join(folder, "owner");
  mkdirSync(folder, { recursive: true });
  if (existsSync(lock)) {
    const owner = Number(readFileSync(lock, "utf8"));
    if (owner === process.pid) return true;
    if (isRunning(owner)) return false;
    rmSync(lock, { force: true });
  }
  try {
    writeFileSync(lock, `${process.pid}`, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/**
 * A project's generated stylesheets. Two dev servers never share them, yet a lone one gets the same paths at
 * every start: Vite bundles all dependencies again when an alias changes.
 */
export class GeneratedFiles {
  readonly paths: Record<Sheet, string>;

  constructor({ root, options }: Project) {
    const hash = createHash("sha256")
      .update(JSON.stringify([root, options]))
      .digest("hex");
    const stem = join(packageFolder(root), "node_modules", ".hueproof", hash.slice(0, 10));
    let slot = 0;
    while (!claim(`${stem}-${slot}`)) slot++;
    const folder = realpathSync(`${stem}-${slot}`);
    this.paths = { theme: join(folder, "theme.css"), tailwind: join(folder, "tailwind.css") };
  }

  /** Writes the stylesheets, empty if there is no theme yet, and returns the paths of those that changed. */
  write(theme: Theme | undefined): string[] {
    return (Object.keys(EMITTERS) as Sheet[])
      .filter((sheet) => writeIfChanged(this.paths[sheet], theme ? EMITTERS[sheet](theme) : ""))
      .map((sheet) => this.paths[sheet]);
  }
}
