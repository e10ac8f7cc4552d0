import { type DetailedFinding, describe, type Level, Linter, replacementOf } from "@hueproof/check/lint";
import { HueproofError } from "@hueproof/core/error";
import type { Context, Descriptor, Rule } from "./types";

/** One for each project and level, for as long as ESLint runs. */
const linters = new Map<string, Linter>();

function descriptorOf(finding: DetailedFinding, { sourceCode }: Context, lineStarts: number[]): Descriptor {
  const start = lineStarts[finding.line - 1] + finding.column - 1;
  const end = start + finding.culprit.length;
  const text = replacementOf(finding);
  return {
    loc: {
      start: sourceCode.getLocFromIndex(start),
      end: sourceCode.getLocFromIndex(Math.min(end, sourceCode.text.length)),
    },
    messageId: "contrast",
    data: { message: describe(finding) },
    suggest: text
      ? [{ messageId: "replace", data: { text }, fix: () => ({ range: [start, end], text }) }]
      : [],
  };
}

function lint(context: Context): void {
  const { cwd, filename, options, sourceCode } = context;
  const { contrast = "AA" } = (options[0] ?? {}) as { contrast?: Level };
  const key = `${contrast} ${cwd}`;
  const linter = linters.get(key) ?? new Linter(cwd, contrast);
  linters.set(key, linter);
  try {
    const findings = linter.findingsIn(filename, sourceCode.text);
    const lineStarts = findings.length
      ? [0, ...Array.from(sourceCode.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
      : [];
    for (const finding of findings) context.report(descriptorOf(finding, context, lineStarts));
  } catch (error) {
    if (!(error instanceof HueproofError)) throw error;
    // A rule that throws ends the whole run, and in an editor a config is often half typed.
    const start = { line: 1, column: 0 };
    context.report({ loc: { start, end: start }, messageId: "contrast", data: { message: error.message } });
  }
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
