// Findings as people read them.
import {
  type DetailedFinding,
  type Problem,
  REASONS,
  type Report,
  type Skip,
  WITHHELD,
} from "../model/finding";
import type { Position } from "../model/source";

type Style = (text: string) => string;

export interface Styles extends Record<"bold" | "dim" | "red" | "green", Style> {
  /** A sample of a pair of colors, on a terminal that can show one. */
  swatch?(foreground: string, background: string): string;
}

const PLAIN: Styles = { bold: String, dim: String, red: String, green: String };

/** The most of a source line that is shown. */
const WIDTH = 100;

/** Of the places that one value mends, this many are listed. */
const FEW = 3;

const number = (value: number): string => value.toLocaleString("en-US");
export const count = (value: number, noun: string, plural = `${noun}s`): string =>
  `${number(value)} ${value === 1 ? noun : plural}`;

/** A file's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

const placeOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

export function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))?.push(item);
  }
  return [...groups.values()];
}

function excerpt({ sourceLine, line, column, culprit }: DetailedFinding, { dim, red }: Styles): string[] {
  const indent = sourceLine.length - sourceLine.trimStart().length;
  const from = Math.max(indent, Math.min(column - 1 - WIDTH / 2, sourceLine.length - WIDTH));
  const opening = from > indent ? "…" : "";
  const shown =
    opening + sourceLine.slice(from, from + WIDTH) + (sourceLine.length > from + WIDTH ? "…" : "");
  const lead = opening.length + column - 1 - from;
  const carets = "^".repeat(Math.max(1, Math.min(culprit.length, shown.length - lead)));
  return [
    `    ${dim(`${line} |`)} ${printable(shown)}`,
    `    ${dim(`${" ".repeat(`${line}`.length)} |`)} ${" ".repeat(Math.max(lead, 0))}${red(carets)}`,
  ];
}

const measurement = (
  { foreground, background, ratio, required }: DetailedFinding,
  red: Style = String,
): string => `${foreground} on ${background} is ${red(`${ratio.toFixed(2)}:1`)}, and needs ${required}:1`;

const situation = (findings: DetailedFinding[]): string =>
  [
    ...new Set(
      findings.map(({ theme, mode, state }) =>
        [theme && `theme ${theme}`, mode, state !== "rest" && state].filter(Boolean).join(" "),
      ),
    ),
  ].join(", ");

export function advice(finding: DetailedFinding, green: Style = String): string {
  const { suggestion, replaces, companions, isUnadvised } = finding;
  if (isUnadvised) return "For advice, check this file by name.";
  if (!suggestion && finding.state.includes("selection")) return "Give selected text a color of its own.";
  if (!suggestion) return "No class passes here. Change the opacity or the background around it.";
  if (suggestion.startsWith("--")) return `Set ${green(printable(suggestion))} where it is declared.`;
  const along = companions.map(({ expected, text }) => printable(`${expected} to ${text}`)).join(", ");
  const change = replaces
    ? `Use ${green(printable(suggestion))} in place of ${printable(replaces)}.`
    : `Add ${green(printable(suggestion))}.`;
  return along ? `${change} With it, change ${along}.` : change;
}

const source = ({ from, other }: DetailedFinding): string =>
  from ? ` The ${other === "text" ? "text's color" : "background"} is from ${printable(placeOf(from))}.` : "";

/** A finding in one line, for tools that show its place themselves. */
export const describe = (finding: DetailedFinding): string =>
  `${printable(`${finding.written.join(" on ")} (${situation([finding])})`)}: ${measurement(finding)}.${source(finding)} ${advice(finding)}`;

function formatPair(
  group: DetailedFinding[],
  { variables }: Pick<Report, "variables">,
  styles: Styles,
  most: number,
): string {
  const { bold, dim, green, red, swatch } = styles;
  const places = groupBy(group, placeOf);
  const [first] = group;
  const variable = group.every((one) => one.variable === first.variable)
    ? variables[first.variable ?? -1]
    : undefined;
  const sample = swatch ? `${swatch(first.foreground, first.background)} ` : "";
  const lines = [
    `${sample}${bold(measurement(first, red))}${places.length > 1 ? dim(` (${places.length} places)`) : ""}`,
  ];
  if (variable)
    lines.push(
      `  Set ${green(printable(`${variable.name}: ${variable.value}`))}${variable.theme ? ` in theme ${variable.theme},` : ""} at ${printable(placeOf(variable))} to mend ${places.length > 1 ? "them all" : "it"}.`,
    );
  const listed = places.slice(0, variable ? Math.min(FEW, most) : most);
  for (const [i, place] of listed.entries()) {
    const [finding] = place;
    const head = `  ${printable(`${placeOf(finding)}  ${finding.written.join(" on ")}`)} ${dim(`(${printable(situation(place))})`)}`;
    const tips = [...new Set(place.map((one) => advice(one, green)))].join(" ");
    if (variable) lines.push(head);
    else if (i) lines.push(`${head}  ${tips}${dim(source(finding))}`);
    else lines.push(head, ...excerpt(finding, styles), `    ${tips}${dim(source(finding))}`);
  }
  if (listed.length < places.length) lines.push(dim(`  and ${places.length - listed.length} more`));
  return lines.join("\n");
}

const pairsOf = (findings: DetailedFinding[]): DetailedFinding[][] =>
  groupBy(findings, ({ foreground, background, required }) => `${foreground} ${background} ${required}`);

/** A message for each pair of colors, the one in the most places first. */
export function formatFindings(
  report: Pick<Report, "findings" | "variables">,
  styles: Styles = PLAIN,
  mostPlaces = Number.POSITIVE_INFINITY,
): string[] {
  const width = (group: DetailedFinding[]): number => new Set(group.map(placeOf)).size;
  return pairsOf(report.findings)
    .sort((a, b) => width(b) - width(a) || a[0].ratio - b[0].ratio)
    .map((group) => formatPair(group, report, styles, mostPlaces));
}

/** A report of more lines than this is cut down to its causes, of which this many are named. */
const [LONG, CAUSES] = [100, 12];

/** The classes and variables behind the most findings. */
function formatCauses(
  { findings, variables }: Pick<Report, "findings" | "variables">,
  { bold, green }: Styles,
): string {
  const causes = groupBy(findings, ({ variable, culprit }) =>
    variable === undefined ? culprit : `#${variable}`,
  )
    .sort((a, b) => b.length - a.length)
    .slice(0, CAUSES);
  const lines = causes.map((group) => {
    const variable = variables[group[0].variable ?? -1];
    const files = new Set(group.map(({ file }) => file));
    const [[usual]] = groupBy(group, ({ suggestion }) => `${suggestion}`).sort(
      (a, b) => Number(!a[0].suggestion) - Number(!b[0].suggestion) || b.length - a.length,
    );
    const what = variable
      ? `${variable.name}: set it to ${green(printable(variable.value))} at ${printable(placeOf(variable))}`
      : `${printable(group[0].culprit)}, in ${files.size > 1 ? count(files.size, "file") : printable(group[0].file)}${usual.suggestion ? `: most often mended by ${green(printable(usual.suggestion))}` : ""}`;
    return `${number(group.length).padStart(6)}  ${what}`;
  });
  return [
    bold(
      `${count(causes.length, "cause")} behind ${number(causes.flat().length)} of the ${countFindings(findings)}:`,
    ),
    ...lines,
  ].join("\n");
}

/** All the findings if they fit a screen or two, and else their main causes and the commonest pairs. */
export function formatBriefly(
  report: Pick<Report, "findings" | "variables">,
  styles: Styles = PLAIN,
): string[] {
  const whole = formatFindings(report, styles);
  if (whole.join("\n\n").split("\n").length <= LONG) return whole;
  return [
    formatCauses(report, styles),
    ...formatFindings(report, styles, FEW).slice(0, WORST),
    "This is only a part. To list all of them, pass --all, or name a file.",
  ];
}

/** How many pairs a build, or a report that is cut short, prints. */
const WORST = 5;

/** The pairs that are furthest from passing, and a total if that is not all. */
export function formatWorst(report: Pick<Report, "findings" | "variables">): string[] {
  const pairs = pairsOf(report.findings).sort(
    (a, b) => a[0].ratio / a[0].required - b[0].ratio / b[0].required,
  );
  const isCut = pairs.length > WORST || pairs.some((group) => groupBy(group, placeOf).length > FEW);
  const total = `${countFindings(report.findings)} in all, of ${count(pairs.length, "color pair")}. npx hueproof check --all lists them.`;
  return [
    ...pairs.slice(0, WORST).map((group) => formatPair(group, report, PLAIN, FEW)),
    ...(isCut ? [total] : []),
  ];
}

export const formatProblem = ({ file, line, message, isPartial }: Problem): string =>
  printable(
    isPartial
      ? `${file}: ${message}`
      : `${file}${line ? `:${line}` : ""} was skipped, as it could not be read: ${message}`,
  );

export const describeFault = (error: unknown): string =>
  `The contrast check could not run: ${error instanceof Error ? error.message : error}`;

export const countFindings = (findings: DetailedFinding[]): string =>
  count(findings.length, "contrast finding");

/** What was not measured, by reason, the commonest first. */
export function formatSkips(skips: Skip[], { bold, dim }: Styles = PLAIN): string[] {
  return groupBy(skips, ({ reason }) => reason)
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const lines = group.map(
        (skip) =>
          `  ${printable(placeOf(skip))}${dim(printable([skip.detail, skip.mode && `in ${skip.mode} mode`, skip.isCheckedElsewhere && "checked in another place"].map((part) => (part ? `  ${part.slice(0, 60)}` : "")).join("")))}`,
      );
      return [bold(`${number(group.length)} skipped, as ${REASONS[group[0].reason]}:`), ...lines].join("\n");
    });
}

function whyLeft({ withheld, suggestion, isUnadvised }: DetailedFinding): string {
  if (withheld) return WITHHELD[withheld];
  if (isUnadvised) return "the budget for advice ran out";
  if (suggestion?.startsWith("--")) return WITHHELD.place;
  return suggestion ? "it needs another run" : "no class passes";
}

/** Why `--fix` left findings, by reason, the commonest first. */
export function formatWithheld(findings: DetailedFinding[]): string[] {
  return groupBy(findings, whyLeft)
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const reason = whyLeft(group[0]);
      const places = [...new Set(group.map(placeOf))];
      return [
        `Left ${number(group.length)}, as ${reason}:`,
        ...places.map((one) => `  ${printable(one)}`),
      ].join("\n");
    });
}

export function formatSummary({ findings, checked, skipped, baselined, isUnmeasured }: Report): string {
  const hidden = baselined ? `, beside ${number(baselined)} in the baseline` : "";
  const counts = `${number(checked)} checked, ${number(skipped)} skipped${skipped ? " (--skipped says why)" : ""}.`;
  if (findings.length) return `${countFindings(findings)}${hidden}. ${counts}`;
  if (!checked && !skipped) return `There is no text to measure. ${counts}`;
  if (isUnmeasured) return `Nothing could be measured, so this is no pass. ${counts}`;
  return `No contrast findings${hidden}${checked ? "" : ", but no text was measured in every mode"}. ${counts}`;
}
