// The findings that a team has accepted for now, so that only new ones are reported.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isSettings } from "@hueproof/core/config";
import { fail } from "@hueproof/core/error";
import { changeFiles, isFile, readText } from "@hueproof/project";
import type { DetailedFinding, Report } from "../model/finding";

export const BASELINE_FILE = "hueproof-baseline.json";

const VERSION = 1;

/** By file, and then by what is wrong: a short hash of the source line of each copy. No line number is kept. */
type Accepted = Record<string, Record<string, string[]>>;

const mistakeOf = ({ written, mode, theme, state }: DetailedFinding): string =>
  `${written.join(" on ")} (${[theme, mode, state].filter(Boolean).join(", ")})`;

/** A finding is the same one wherever edits around it have moved it. */
export const identify = (finding: DetailedFinding): string => `${finding.file}\n${mistakeOf(finding)}`;

const hashOf = ({ sourceLine }: Pick<DetailedFinding, "sourceLine">): string =>
  createHash("sha256").update(sourceLine.trim()).digest("hex").slice(0, 8);

export function readBaseline(root: string): Accepted | undefined {
  const path = join(root, BASELINE_FILE);
  if (!existsSync(path)) return;
  const refuse = (cause: string): never =>
    fail(
      "file",
      "",
      `${BASELINE_FILE} is damaged: ${cause}. Restore it, or delete it and run hueproof check --update-baseline.`,
    );
  if (!isFile(path)) refuse("it is not a file");
  const text = readText(path);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    refuse(/^<{7}/m.test(text) ? "it has a merge conflict" : "it is not JSON");
  }
  if (!isSettings(data) || !Number.isInteger(data.version) || (data.version as number) < 1)
    return refuse("it has no format version");
  if (data.version !== VERSION)
    fail(
      "file",
      "",
      `${BASELINE_FILE} has format version ${data.version}, and this hueproof reads ${VERSION}. Upgrade hueproof.`,
    );
  const isList = (hashes: unknown): boolean =>
    Array.isArray(hashes) && hashes.every((hash) => typeof hash === "string");
  const isEntry = (mistakes: unknown): boolean =>
    isSettings(mistakes) && Object.values(mistakes).every(isList);
  return isSettings(data.files) && Object.values(data.files).every(isEntry)
    ? (data.files as Accepted)
    : refuse("its list of files is not as hueproof wrote it");
}

/** The findings that a baseline does not accept. */
export function newAmong(findings: DetailedFinding[], accepted: Accepted): DetailedFinding[] {
  const left = new Map(
    Object.entries(accepted).flatMap(([file, mistakes]) =>
      Object.entries(mistakes).map(([mistake, hashes]) => [`${file}\n${mistake}`, [...hashes]]),
    ),
  );
  // Lines that are as they were go first, so that of an old and a new copy it is the new one that is left.
  const isTaken = (finding: DetailedFinding, isExact: boolean): boolean =>
    finding.aliases.some((alias) => {
      const hashes = left.get(identify({ ...finding, ...alias }));
      const index = hashes && isExact ? hashes.indexOf(hashOf(alias)) : 0;
      return !!hashes && index >= 0 && hashes.splice(index, 1).length > 0;
    });
  return findings.filter((finding) => !isTaken(finding, true)).filter((finding) => !isTaken(finding, false));
}

/** A report without the findings that the project's baseline accepts. Throws if that cannot be read. */
export function applyBaseline(report: Report, root: string): Report {
  const accepted = readBaseline(root);
  if (!accepted) return report;
  const findings = newAmong(report.findings, accepted);
  return { ...report, findings, baselined: report.findings.length - findings.length };
}

const sorted = <T>(entries: Iterable<[string, T]>): Record<string, T> =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

/** Accepts a report's findings. If it covers only some files, what was accepted in the others stays. */
export function writeBaseline(report: Report, root: string, isPartial: boolean): void {
  const path = join(root, BASELINE_FILE);
  const before = isFile(path) ? readFileSync(path) : null;
  // Even a baseline that is replaced whole is read, so that one from a newer hueproof is not lost.
  const earlier = Object.entries(readBaseline(root) ?? {});
  const files = new Map(earlier.filter(([file]) => isPartial && !report.files.includes(file)));
  for (const finding of report.findings) {
    const mistakes = files.get(finding.file) ?? {};
    const mistake = mistakeOf(finding);
    files.set(
      finding.file,
      sorted(
        Object.entries({ ...mistakes, [mistake]: [...(mistakes[mistake] ?? []), hashOf(finding)].sort() }),
      ),
    );
  }
  // What was not read just now may still hold its findings.
  const unread = new Set(
    report.skips.flatMap(({ file, reason }) => (/^(unread|stylesheet)$/.test(reason) ? file : [])),
  );
  for (const [file, mistakes] of earlier)
    if (unread.has(file)) files.set(file, sorted(Object.entries({ ...mistakes, ...files.get(file) })));
  const text = JSON.stringify({ version: VERSION, files: sorted(files) }, null, 2).replace(
    /\[\n\s+((?:"[\da-f]{8}",?\s+)+)\]/g,
    (_, hashes: string) => `[${hashes.trim().replace(/\s+/g, " ")}]`,
  );
  changeFiles([{ path, before, after: `${text}\n` }]);
}
