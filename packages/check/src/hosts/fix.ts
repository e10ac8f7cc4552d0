// Writes the suggestions that are safe wherever their class is used.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Theme } from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import { changeFiles, decodeText, editText } from "@hueproof/project";
import type { DetailedFinding, Edit, Report } from "../model/finding";
import { MOST_ROUNDS } from "../model/limits";
import type { Checker, CheckOptions } from "./checker";

/** The fixes of which no two bear on the same text. Each was tried alone, so only those can be made together. */
function independentEdits(findings: DetailedFinding[]): Edit[] {
  const reached = new Set<number>();
  return findings.flatMap(({ fix }) => {
    if (!fix || fix.reach.some((use) => reached.has(use))) return [];
    for (const use of fix.reach) reached.add(use);
    return fix.edits;
  });
}

/** Mends what it can, in all files or none. Gives the report of what is left, and the edits that it made. */
export async function fix(
  checker: Checker,
  theme: Theme | undefined,
  options: CheckOptions,
): Promise<[Report, Edit[]]> {
  const { graph } = checker;
  const made: Edit[] = [];
  const changes = new Map<string, { path: string; before: Buffer; after: Buffer }>();
  const drafts = new Map<string, string>();
  let report = await checker.check(theme, options);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const edits = independentEdits(report.findings);
    if (!edits.length) break;
    const changed = [...new Set(edits.map(({ file }) => file))].map((name) => {
      const path = join(graph.root, name);
      const bytes = changes.get(path)?.after ?? readFileSync(path);
      if (decodeText(bytes) !== graph.open(path).source.text)
        fail("file", "", `${name} changed while it was being checked. Nothing was written.`);
      const own = edits.filter(({ file }) => file === name);
      const after = editText(bytes, own, name);
      changes.set(path, { path, before: changes.get(path)?.before ?? bytes, after });
      drafts.set(path, decodeText(after));
      return path;
    });
    made.push(...edits);
    report = await checker.check(theme, { ...options, changed, drafts });
  }
  changeFiles([...changes.values()]);
  return [report, made];
}
