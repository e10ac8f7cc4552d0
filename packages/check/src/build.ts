// The check as the bundler plugins run it.
import type { Theme } from "@hueproof/core";
import type { Project } from "@hueproof/project";
import { withCache } from "./cache";
import { type DetailedFinding, emptyReport, type Report } from "./finding";
import { countFindings, formatFindings, formatProblem } from "./format";
import { CheckThread } from "./thread";

export { isSourceName } from "./source-name";

export interface BuildResult {
  /** What has not been reported before. */
  warnings: string[];
  /** At the level `"error"`, every finding that still stands. */
  error?: string;
}

export interface BuildOptions {
  /** The files that have changed, where the bundler says so. Without this the project is searched for them. */
  changed?: string[];
  /** Folders that the build writes to. */
  outputs?: string[];
}

/** A finding is the same one wherever edits around it have moved it. */
const identify = ({ file, written, mode, theme, state, foreground, background }: DetailedFinding): string =>
  [file, ...written, mode, theme, state, foreground, background].join("\n");

class Session {
  readonly thread: CheckThread;
  /** The work in hand, after which the next is started. */
  queue: Promise<unknown> = Promise.resolve();
  /** The findings that stood in each file when it was last checked. Its own name stands for a failure to read it. */
  private readonly reported = new Map<string, string[]>();

  constructor(
    private readonly root: string,
    private readonly outputs?: string[],
  ) {
    this.thread = new CheckThread({ root, outputs, isAutomatic: true });
  }

  run(theme: Theme, changed?: string[]): Promise<Report> {
    const check = (): Promise<Report> => this.thread.run(theme, changed);
    return changed || this.thread.isWarm ? check() : withCache(this.root, this.outputs, theme, check);
  }

  /** What is new in a report. A finding that was mended and comes back is new again. */
  sift({ findings, problems, files }: Report): Pick<Report, "findings" | "problems"> {
    const earlier = new Map<string, number>();
    for (const file of files) {
      // A file that is half typed has no findings only because it cannot be read.
      const isUnread = problems.some((problem) => problem.file === file);
      const keys = this.reported.get(file) ?? [];
      for (const key of keys) earlier.set(key, (earlier.get(key) ?? 0) + 1);
      this.reported.set(file, isUnread ? keys.filter((key) => key !== file) : []);
    }
    const isNew = (file: string, key: string): boolean => {
      this.reported.get(file)?.push(key);
      const left = earlier.get(key) ?? 0;
      earlier.set(key, left - 1);
      return left <= 0;
    };
    return {
      findings: findings.filter((finding) => isNew(finding.file, identify(finding))),
      problems: problems.filter(({ file }) => isNew(file, file)),
    };
  }
}

const sessions = new WeakMap<Project, Session>();

/** Checks a project against its last good theme. It never rejects: a fault of its own is a warning. */
export function checkForBuild(
  project: Project,
  level: "warn" | "error",
  options: BuildOptions = {},
): Promise<BuildResult> {
  const session = sessions.get(project) ?? new Session(project.root, options.outputs);
  sessions.set(project, session);
  const result = session.queue
    .then(async (): Promise<BuildResult> => {
      const report = project.theme ? await session.run(project.theme, options.changed) : emptyReport();
      const fresh = session.sift(report);
      const warnings = fresh.problems.map(formatProblem);
      if (level === "warn") return { warnings: [...formatFindings(fresh.findings), ...warnings] };
      if (!report.findings.length) return { warnings };
      return {
        warnings,
        error: [`${countFindings(report.findings)}:`, ...formatFindings(report.findings)].join("\n\n"),
      };
    })
    .catch((error) => ({ warnings: [`The contrast check could not run: ${error}`] }));
  session.queue = result;
  return result;
}

/** Frees a project's thread once its work is done, for a process that goes on after the build. */
export function endCheck(project: Project): void {
  const session = sessions.get(project);
  if (session) session.queue = session.queue.then(() => session.thread.close());
}
