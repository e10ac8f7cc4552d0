// Findings as programs read them.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { DetailedFinding, Finding, Report } from "../finding";
import type { Position } from "../source";
import { identify } from "./baseline";
import { describe } from "./text";

export function toJson(
  { findings, checked, skipped, skips, variables, baselined }: Report,
  listsSkips = false,
): string {
  const bare = findings.map(
    ({ sourceLine, culprit, written, other, holders, replaces, edit, variable, ...finding }): Finding =>
      finding,
  );
  return JSON.stringify(
    {
      findings: bare,
      checked,
      skipped,
      baselined,
      ...(variables.length && { variables }),
      ...(listsSkips && { skips }),
    },
    null,
    2,
  );
}

/** `base` is the project's root as a path from its repository's, from which both formats count. */
const pathIn = (base: string, file: string): string => posix.join(base, file);

const RULE = {
  id: "contrast",
  shortDescription: { text: "Text must have enough contrast with its background." },
  helpUri: "https://www.w3.org/TR/WCAG22/#contrast-minimum",
};

export function toSarif({ findings }: Report, version: string, base: string): string {
  const artifact = (file: string) => ({
    uri: pathIn(base, file).split("/").map(encodeURIComponent).join("/"),
  });
  const region = ({ line, column }: Position, length = 1) => ({
    startLine: line,
    startColumn: column,
    endColumn: column + length,
  });
  const location = (at: Position, length?: number) => ({
    physicalLocation: { artifactLocation: artifact(at.file), region: region(at, length) },
  });
  const copies = new Map<string, number>();
  const resultOf = (finding: DetailedFinding) => {
    const { from, elements = [], culprit, suggestion, replaces, edit, file } = finding;
    const key = identify(finding);
    copies.set(key, (copies.get(key) ?? 0) + 1);
    const related = [
      ...(from ? [[from, "The other color"] as const] : []),
      ...elements.map((at) => [at, "The text"] as const),
    ];
    const replacement = {
      deletedRegion: region(finding, culprit.length),
      insertedContent: { text: replaces ? suggestion : `${culprit} ${suggestion}` },
    };
    return {
      ruleId: RULE.id,
      level: "error",
      // Brackets would make a link, and braces a placeholder.
      message: {
        text: describe(finding)
          .replace(/[\\[\]]/g, "\\$&")
          .replace(/[{}]/g, "$&$&"),
      },
      locations: [location(finding, culprit.length)],
      relatedLocations: related.map(([at, text], id) => ({ id, ...location(at), message: { text } })),
      partialFingerprints: {
        "hueproof/v1": createHash("sha256")
          .update(`${key} ${copies.get(key)}`)
          .digest("hex"),
      },
      ...(edit && {
        fixes: [{ artifactChanges: [{ artifactLocation: artifact(file), replacements: [replacement] }] }],
      }),
    };
  };
  const run = {
    tool: { driver: { name: "hueproof", version, rules: [RULE] } },
    columnKind: "utf16CodeUnits",
    results: findings.map(resultOf),
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}

/** GitHub Actions' workflow commands, which it shows as annotations. */
export function toGithub({ findings }: Report, base: string): string[] {
  const escaped = (text: string, signs: RegExp): string => text.replace(signs, encodeURIComponent);
  return findings.map((finding) => {
    const { file, line, column, culprit } = finding;
    const place = `file=${escaped(pathIn(base, file), /[%\r\n:,]/g)},line=${line},col=${column},endColumn=${column + culprit.length}`;
    return `::error ${place},title=Contrast::${escaped(describe(finding), /[%\r\n]/g)}`;
  });
}
