import { type DetailedFinding, describe, type Level, Linter } from "@hueproof/check/lint";
import type { Context, Descriptor, Fix, Rule } from "./types";

/** One for each project and level, for as long as ESLint runs. */
const linters = new Map<string, Linter>();

function descriptorOf(finding: DetailedFinding, { sourceCode }: Context, lineStarts: number[]): Descriptor {
  // ESLint's text keeps its line ends, so an offset is worked out from a line and a column.
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    lineStarts[line - 1] + column - 1;
  const start = offsetOf(finding);
  const end = start + finding.culprit.length;
  const fixes = finding.fix?.edits.map(
    (edit): Fix => ({ range: [offsetOf(edit), offsetOf(edit) + edit.expected.length], text: edit.text }),
  );
  return {
    loc: {
      start: sourceCode.getLocFromIndex(start),
      end: sourceCode.getLocFromIndex(Math.min(end, sourceCode.text.length)),
    },
    messageId: "contrast",
    data: { message: describe(finding) },
    suggest: fixes ? [{ messageId: "replace", data: { text: fixes[0].text }, fix: () => fixes }] : [],
  };
}

function lint(context: Context): void {
  const { cwd, filename, options, sourceCode } = context;
  const { contrast = "AA" } = (options[0] ?? {}) as { contrast?: Level };
  const key = `${contrast} ${cwd}`;
  const linter = linters.get(key) ?? new Linter(cwd, contrast);
  linters.set(key, linter);
  const { findings, fault } = linter.lint(filename, sourceCode.text);
  const lineStarts = findings.length
    ? [0, ...Array.from(sourceCode.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
    : [];
  for (const finding of findings) context.report(descriptorOf(finding, context, lineStarts));
  const start = { line: 1, column: 0 };
  if (fault) context.report({ loc: { start, end: start }, messageId: "contrast", data: { message: fault } });
}

export const contrast: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require text to reach WCAG contrast on its background" },
    hasSuggestions: true,
    schema: [
      { type: "object", properties: { contrast: { enum: ["AA", "AAA"] } }, additionalProperties: false },
    ],
    messages: { contrast: "{{message}}", replace: "Change it to {{text}}" },
  },
  // A processor hands over the scripts of a file as files of their own, and those hold no markup.
  create: (context) =>
    context.filename === context.physicalFilename ? { Program: () => lint(context) } : {},
};
