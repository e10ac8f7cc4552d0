// Checks the app as it is, and as the plan would leave it, before anything is written.
import type { DetailedFinding, Verdict } from "@hueproof/check";
import type { Theme } from "@hueproof/core";
import { Progress } from "../progress";
import type { Survey } from "./survey";

export interface Trial {
  /** The pieces of text, in each mode, that were measured both times. */
  compared: number;
  before: number;
  after: number;
  /** The findings on text that passed before. */
  harmed: DetailedFinding[];
}

const placeOf = ({ file, line, column }: Pick<Verdict, "file" | "line" | "column">): string =>
  `${file}:${line}:${column}`;

/** By each piece's place in the order of its file, as an edit moves the lines. */
function inOrder(verdicts: Verdict[]): Map<string, Verdict> {
  const files = new Map<string, Set<string>>();
  return new Map(
    verdicts.map((verdict) => {
      const places = files.get(verdict.file) ?? new Set();
      files.set(verdict.file, places.add(placeOf(verdict)));
      return [`${verdict.file} ${places.size} ${verdict.mode}`, verdict];
    }),
  );
}

export async function tryPlan(
  { apps, drafts, check }: Survey,
  theme: Theme,
  themeBefore?: Theme,
): Promise<Trial> {
  const { Checker } = await import("@hueproof/check");
  const trial: Trial = { compared: 0, before: 0, after: 0, harmed: [] };
  const edits = drafts.edits.filter(({ file }) => !/\.config\.\w+$/.test(file));
  const progress = new Progress();
  for (const { root } of apps) {
    const checker = new Checker({
      root,
      advises: "none",
      transparent: check.transparent,
      onProgress: progress.show.bind(progress),
    });
    await checker.check(themeBefore);
    const earlier = checker.verdicts();
    const { findings } = await checker.check(theme, { drafts: edits.map(({ file, text }) => [file, text]) });
    const isEdited = ({ file }: Verdict): boolean =>
      edits.some((edit) => checker.graph.nameOf(edit.file) === file);
    const keyed = (verdicts: Verdict[]): Map<string, Verdict> =>
      new Map([
        ...inOrder(verdicts.filter(isEdited)),
        ...verdicts
          .filter((one) => !isEdited(one))
          .map((one): [string, Verdict] => [`${placeOf(one)} ${one.mode}`, one]),
      ]);
    const before = keyed(earlier);
    const harmed = new Set<string>();
    for (const [key, now] of keyed(checker.verdicts())) {
      const was = before.get(key)?.verdict ?? "skipped";
      if (was === "skipped" || now.verdict === "skipped") continue;
      trial.compared++;
      trial.before += Number(was === "fails");
      trial.after += Number(now.verdict === "fails");
      if (was === "passes" && now.verdict === "fails") harmed.add(`${placeOf(now)} ${now.mode}`);
    }
    trial.harmed.push(
      ...findings.filter(({ owners, mode }) =>
        owners.some((holder) => harmed.has(`${placeOf(holder)} ${mode}`)),
      ),
    );
  }
  progress.clear();
  return trial;
}
