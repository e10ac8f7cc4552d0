// What a result was worked out from, each as it was when it was read.
import { lstatSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { requireLazily } from "./lazy";
import { statOf, upward } from "./paths";
import { stampOf } from "./stamp";

/** What is at a path, whatever it holds. A package manager upgrades a package by moving its link. */
function presenceOf(path: string): string | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) return `${readlinkSync(path)} ${!!statOf(path)}`;
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

/** A tsconfig with all that it extends. */
function settingsOf(path: string): string | undefined {
  if (!statOf(path)) return;
  try {
    return JSON.stringify((requireLazily("get-tsconfig") as typeof Tsconfig).parseTsconfig(path));
  } catch (error) {
    return (error as Error).message;
  }
}

const STATES = {
  content: stampOf,
  presence: presenceOf,
  tsconfig: settingsOf,
  /** Code that was run, and that may have read anything. */
  volatile: (): string => `${Math.random()}`,
};

export type Input = [kind: keyof typeof STATES, path: string, state: string | null];

export const hasChanged = ([kind, path, state]: Input): boolean => (STATES[kind](path) ?? null) !== state;

export class Inputs {
  private readonly noted = new Map<string, Input>();

  /** Call it before the path is read, so that a change made meanwhile is not taken as seen. */
  note(kind: Input[0], path: string): void {
    const key = `${kind} ${path}`;
    if (!this.noted.has(key)) this.noted.set(key, [kind, path, STATES[kind](path) ?? null]);
  }

  list(): Input[] {
    return [...this.noted.values()];
  }
}

const INSTALL_RECORDS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
  ".pnp.cjs",
  "node_modules/.package-lock.json",
  "node_modules/.pnpm/lock.yaml",
  "node_modules/.yarn-integrity",
];

/** Changes when any package is installed, upgraded or removed. It stands for what compilers and plugins import. */
export const installStateOf = (root: string): string =>
  upward(root)
    .flatMap((folder) => INSTALL_RECORDS.map((name) => stampOf(join(folder, name))))
    .join();
