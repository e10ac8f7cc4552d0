// Findings as programs read them.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { DetailedFinding, Finding, Report } from "../model/finding";
import type { Position } from "../model/source";
import { identify } from "./baseline";
import { describeCoverage, describeNoPass } from "./coverage";
import { describe } from "./text";

export function toJson(
  { findings, checked, skipped, skips, variables, baselined }: Report,
  listsSkips = false,
): string {
  const bare = findings.map(
    ({
      sourceLine,
      culprit,
      written,
      aliases,
      other,
      owners,
      replaces,
      companions,
      fix,
      withheld,
      variable,
      ...finding
    }): Finding => finding,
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
  fullDescription: {
    text: "WCAG 2.2 asks for 4.5:1 between text and its background, and 3:1 for large text.",
  },
  help: {
    text: "Change the class that the result points at, as its message suggests. A hueproof-ignore comment silences it.",
  },
  helpUri: "https://www.w3.org/TR/WCAG22/#contrast-minimum",
};

/** A log of one run. `error` says why the run is no pass, whatever it found. */
function sarifLog(version: string, results: object[], error?: string, warning?: string): string {
  const text = error ?? warning;
  const notification = text && { level: error ? "error" : "warning", message: messageOf(text) };
  const run = {
    tool: { driver: { name: "hueproof", version, rules: [RULE] } },
    invocations: [
      { executionSuccessful: !error, ...(notification && { toolExecutionNotifications: [notification] }) },
    ],
    columnKind: "utf16CodeUnits",
    results,
  };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  );
}

/** Brackets would make a link, and braces a placeholder. */
const messageOf = (text: string) => ({ text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") });

/** The log of a check that could not run. */
export const toFailedSarif = (error: string, version: string): string => sarifLog(version, [], error);

export function toSarif(report: Report, version: string, base: string): string {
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
    const { from, elements = [], culprit, fix, file } = finding;
    const key = identify(finding);
    copies.set(key, (copies.get(key) ?? 0) + 1);
    const hash = createHash("sha256")
      .update(`${key} ${copies.get(key)}`)
      .digest("hex");
    const related = [
      ...(from ? [[from, "The other color"] as const] : []),
      ...elements.map((at) => [at, "The text"] as const),
    ];
    const replacements = fix?.edits.map((edit) => ({
      deletedRegion: region(edit, edit.expected.length),
      insertedContent: { text: edit.text },
    }));
    return {
      ruleId: RULE.id,
      level: "error",
      // GitHub shows a related location only if the message links to it.
      message: {
        text: [messageOf(describe(finding)).text, ...related.map(([, text], id) => `[${text}](${id})`)].join(
          " ",
        ),
      },
      locations: [location(finding, culprit.length)],
      relatedLocations: related.map(([at, text], id) => ({ id, ...location(at), message: { text } })),
      partialFingerprints: { "hueproof/v1": hash, primaryLocationLineHash: `${hash.slice(0, 16)}:1` },
      ...(replacements && {
        fixes: [{ artifactChanges: [{ artifactLocation: artifact(file), replacements }] }],
      }),
    };
  };
  return sarifLog(version, report.findings.map(resultOf), describeNoPass(report), describeCoverage(report));
}

/** GitHub Actions' workflow commands, which it shows as annotations. */
export function toGithub(report: Report, base: string): string[] {
  const escaped = (text: string, signs: RegExp): string => text.replace(signs, encodeURIComponent);
  const annotations = report.findings.map((finding) => {
    const { file, line, column, culprit } = finding;
    const place = `file=${escaped(pathIn(base, file), /[%\p{Cc}:,]/gu)},line=${line},col=${column},endColumn=${column + culprit.length}`;
    return `::error ${place},title=Contrast::${escaped(describe(finding), /[%\r\n]/g)}`;
  });
  const coverage = describeCoverage(report);
  if (!coverage) return annotations;
  const level = describeNoPass(report) ? "error" : "warning";
  return [`::${level} title=Contrast::${escaped(coverage, /[%\r\n]/g)}`, ...annotations];
}
