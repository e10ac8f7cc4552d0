// Findings as people read them.
import type { DetailedFinding, Finding, Problem, Report } from "./finding";

type Style = (text: string) => string;
export type Styles = Record<"bold" | "dim" | "red" | "green", Style>;

const PLAIN: Styles = { bold: String, dim: String, red: String, green: String };

/** The most of a source line that is shown. */
const WIDTH = 100;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;

/** A file's text must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

function excerpt({ sourceLine, line, column, length }: DetailedFinding, { dim, red }: Styles): string[] {
  const indent = sourceLine.length - sourceLine.trimStart().length;
  const from = Math.max(indent, Math.min(column - 1 - WIDTH / 2, sourceLine.length - WIDTH));
  const opening = from > indent ? "…" : "";
  const shown =
    opening + sourceLine.slice(from, from + WIDTH) + (sourceLine.length > from + WIDTH ? "…" : "");
  const lead = opening.length + column - 1 - from;
  const carets = "^".repeat(Math.max(1, Math.min(length, shown.length - lead)));
  return [
    `  ${dim(`${line} |`)} ${printable(shown)}`,
    `  ${dim(`${" ".repeat(`${line}`.length)} |`)} ${" ".repeat(Math.max(lead, 0))}${red(carets)}`,
  ];
}

function measurement(finding: Finding, { red }: Styles): string {
  const { mode, theme, state, foreground, background, ratio, required } = finding;
  const situation = [theme && `theme ${theme}`, mode, state].filter(Boolean).join(", ");
  return `  ${printable(situation)}: ${foreground} on ${background} is ${red(`${ratio.toFixed(2)}:1`)}, and needs ${required}:1`;
}

function advice({ suggestion, replaces }: DetailedFinding, { green }: Styles): string {
  if (!suggestion) return "  No color passes here. Change the opacity or the background around it.";
  const fix = green(printable(suggestion));
  return replaces ? `  Use ${fix} in place of ${printable(replaces)}.` : `  Add ${fix}.`;
}

/** A message for each place in the source. The modes, themes and states in which it fails are listed together. */
export function formatFindings(findings: DetailedFinding[], styles: Styles = PLAIN): string[] {
  const groups = new Map<string, DetailedFinding[]>();
  for (const finding of findings) {
    const key = [finding.file, finding.line, finding.column, ...finding.written].join("\n");
    groups.set(key, [...(groups.get(key) ?? []), finding]);
  }
  return [...groups.values()].map((group) => {
    const [{ file, line, column, written }] = group;
    const lines = [
      `${styles.bold(printable(`${file}:${line}:${column}`))}  ${printable(written.join(" on "))}`,
      ...excerpt(group[0], styles),
    ];
    for (const [i, finding] of group.entries()) {
      lines.push(measurement(finding, styles));
      if (group[i + 1]?.suggestion !== finding.suggestion) lines.push(advice(finding, styles));
    }
    return lines.join("\n");
  });
}

export const formatProblem = ({ file, line, message }: Problem): string =>
  printable(`${file}${line ? `:${line}` : ""} was skipped, as it could not be read: ${message}`);

export const countFindings = (findings: Finding[]): string => count(findings.length, "contrast finding");

export function formatSummary({ findings, problems, checked, skipped }: Report): string {
  const unread = problems.length ? `, with ${count(problems.length, "unreadable file")}` : "";
  const [measured, unknown] = [checked, skipped].map((number) => number.toLocaleString("en-US"));
  return `${findings.length ? countFindings(findings) : "No contrast findings"}. ${measured} checked, ${unknown} skipped (colors not known${unread}).`;
}

export function toJson({ findings, checked, skipped }: Report): string {
  const bare = findings.map(({ sourceLine, length, written, replaces, ...finding }): Finding => finding);
  return JSON.stringify({ findings: bare, checked, skipped }, null, 2);
}
