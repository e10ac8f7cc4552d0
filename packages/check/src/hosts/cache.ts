// Remembers a build's report on disk, so that a build of the same sources starts no thread and loads no parser.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  hasChanged,
  IGNORE_FILE,
  installStateOf,
  Sources,
  stampOf,
  writeAtomically,
} from "@hueproof/project";
import type { Report } from "../model/finding";
import { BASELINE_FILE } from "../reporters/baseline";

interface CachedReport {
  key: string;
  report: Report;
}

/** The files that say what is read, and what needs advice. */
const SETTINGS = [IGNORE_FILE, BASELINE_FILE, "package.json"];

const stampsOf = (files: string[]): string => files.map((file) => `${file} ${stampOf(file)}`).join("\n");

/** The last report, if nothing that it came from has changed, or else a new one. */
export async function withCache(
  root: string,
  outputs: string[] | undefined,
  settings: [settings: object, more: string[] | undefined],
  check: () => Promise<Report>,
): Promise<Report> {
  if (!existsSync(join(root, "node_modules"))) return check();
  const file = join(root, "node_modules", ".hueproof", settings[1] ? "check-bundled.json" : "check.json");
  const sources = new Sources(root, outputs);
  // This module's own file stands for the version of the check.
  const inputs = [
    fileURLToPath(import.meta.url),
    ...SETTINGS.map((name) => join(root, name)),
    ...(settings[1] ?? []),
    ...sources.list(),
    ...sources.unlisted.map(([path]) => path),
  ];
  const key = createHash("sha256")
    .update(JSON.stringify(settings))
    .update(stampsOf(inputs) + installStateOf(root))
    .digest("hex");
  try {
    const cached: CachedReport = JSON.parse(readFileSync(file, "utf8"));
    if (cached.key === key && !cached.report.inputs.some(hasChanged)) return cached.report;
  } catch {
    // There is none yet, or it is damaged.
  }
  const report = await check();
  try {
    // A file that could not be read may be readable once its compiler is installed.
    const cached: CachedReport = { key, report };
    if (!report.problems.length) writeAtomically(file, JSON.stringify(cached));
  } catch {
    // node_modules may be read-only.
  }
  return report;
}
