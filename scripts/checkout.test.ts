import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../packages/project/test/folder";

const ROOT = join(import.meta.dirname, "..");

test.skipIf(!existsSync(join(ROOT, ".git")))("a checkout with core.autocrlf has no CRLF file", () => {
  const { root } = makeFolder();
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", "-af", `--prefix=${root}/`], {
    cwd: ROOT,
  });
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(png|webp)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  expect(files).toContain(join(root, ".ci/run"));
  expect(files.filter((file) => readFileSync(file, "utf8").includes("\r\n"))).toEqual([]);
});
