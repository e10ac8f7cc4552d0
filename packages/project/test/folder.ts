import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

type Files = Record<string, string | Uint8Array>;

/** A project's folder that lasts for one test. */
export function makeFolder(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (file: string) => join(root, file);
  function write(more: Files) {
    for (const [file, content] of Object.entries(more)) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), content);
    }
  }
  write({ "package.json": "{}", ...files });
  return { root, path, write };
}

/** Makes a folder the working directory for one test. */
export function enter(root: string) {
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));
}
