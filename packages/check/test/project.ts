import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createTheme } from "@hueproof/core";
import { onTestFinished } from "vitest";
import { Checker } from "../src";

const installed = (name) =>
  realpathSync(
    fileURLToPath(
      new URL(`${name === "tailwindcss" ? "../../.." : ".."}/node_modules/${name}`, import.meta.url),
    ),
  );

export const YELLOW = "#ffe629";

export function write(root, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  }
}

/** A project in a temporary folder, with some packages installed. */
export function createProject(files, packages = ["tailwindcss"]) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-check-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  write(root, files);
  for (const name of packages) {
    const link = join(root, "node_modules", name.replace("tailwindcss3", "tailwindcss"));
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed(name), link, "junction");
  }
  return root;
}

/** With `config: null` the project has no hueproof theme. */
export function check(files, { config = {}, packages = undefined, level = undefined } = {}) {
  const checker = new Checker({ root: createProject(files, packages), level });
  return checker.check(config ? createTheme({ color: YELLOW, ...config }) : undefined);
}

/** A report in brief: `text on background` for each distinct pair, or else what became of the text. */
export function verdict({ findings, problems, checked, skipped }) {
  if (problems.length) return `problem: ${problems[0].message}`;
  const pairs = new Set(findings.map(({ written }) => written.join(" on ")));
  return [...pairs].join(", ") || (skipped ? "skipped" : checked ? "passes" : "exempt");
}
