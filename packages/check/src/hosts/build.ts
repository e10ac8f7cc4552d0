// The check as the bundler plugins run it.
import { isAbsolute, relative, resolve, sep } from "node:path";
import type { CheckConfig, Theme } from "@hueproof/core";
import { isSourceName, type Project, Sources } from "@hueproof/project";
import type { Report } from "../model/finding";
import { MOST_FILES_IN_A_BUILD } from "../model/limits";
import { applyBaseline, identify } from "../reporters/baseline";
import { describeNoPass, describeShortfall } from "../reporters/coverage";
import { countFindings, describeFault, formatProblem, formatWorst } from "../reporters/text";
import { withCache } from "./cache";
import { CheckThread } from "./thread";

export { isReadable as isSourceName } from "../workspace/graph";

export interface BuildResult {
  /** What has not been reported before. */
  warnings: string[];
  /** At the level `"error"`, the findings that still stand. */
  error?: string;
}

export interface BuildOptions {
  /** The files that have changed, where the bundler says so. Without this the project is searched for them. */
  changed?: string[];
  /** Folders that the build writes to. */
  outputs?: string[];
  /** Source files that the build took from outside the project: see `foreignSources`. */
  more?: string[];
  /** Whether it is for a dev server, which a finding never stops, and which checks an app of any size. */
  isDev?: boolean;
}

/** Of a build's modules, those of the user's own that lie outside the project, as in a workspace or a framework's layer. */
export function foreignSources({ root }: Project, ids: Iterable<string>): string[] {
  const paths = [...ids]
    .map((id) => id.replace(/\?.*/, ""))
    .filter((path) => isAbsolute(path) && isSourceName(path))
    .map((path) => resolve(path));
  return [...new Set(paths)]
    .filter((path) => {
      const parts = relative(root, path).split(sep);
      return parts[0] === ".." && !parts.some((part) => /^(node_modules|dist|\.[^.].*)$/.test(part));
    })
    .sort();
}

class Session {
  readonly thread: CheckThread;
  /** The work in hand, after which the next is started. */
  queue: Promise<unknown> = Promise.resolve();
  /** The findings that stood when the project was last checked, and the problems, by file. */
  private reported: [file: string, key: string][] = [];
  /** The files that the last report was made from, beside the project's sources. */
  inputs = new Set<string>();
  private isDeclined = false;
  private isShort = false;

  constructor(
    private readonly root: string,
    private readonly outputs?: string[],
  ) {
    this.thread = new CheckThread({ root, outputs, advises: "new", plansFixes: false });
  }

  async run(
    theme: Theme | undefined,
    { modes, transparent }: CheckConfig,
    { changed, more }: BuildOptions,
  ): Promise<Report> {
    const settings = { modes, transparent };
    const check = (): Promise<Report> => this.thread.run({ theme, settings, changed, more });
    const report = await (changed
      ? check()
      : withCache(this.root, this.outputs, [{ theme, settings }, more], check));
    this.inputs = new Set(report.inputs.flatMap(([kind, path]) => (kind === "presence" ? [] : path)));
    return applyBaseline(report, this.root);
  }

  /** For an app that is too large to check unasked: what to say, which is nothing after the first time. */
  declineIfLarge({ more = [] }: BuildOptions): string[] | undefined {
    const size = new Sources(this.root, this.outputs).list().length + more.length;
    if (size <= MOST_FILES_IN_A_BUILD) return;
    const isSaid = this.isDeclined;
    this.isDeclined = true;
    const advice = 'To check it, run npx hueproof check, or set check: "warn".';
    return isSaid
      ? []
      : [`This app has ${size} source files, and a build checks at most ${MOST_FILES_IN_A_BUILD}. ${advice}`];
  }

  /** A shortfall of coverage is said once while it lasts. */
  siftShortfall(shortfall: string | undefined): string[] {
    const isNew = !this.isShort;
    this.isShort = !!shortfall;
    return shortfall && isNew ? [shortfall] : [];
  }

  /** What is new in a report. A finding that was mended and comes back is new again. */
  sift({
    findings,
    problems,
    variables,
    files,
  }: Report): Pick<Report, "findings" | "problems" | "variables"> {
    const earlier = new Map<string, number>();
    for (const [, key] of this.reported) earlier.set(key, (earlier.get(key) ?? 0) + 1);
    // A file that is half typed hides findings only for now, and a framework's next build may read other files.
    const isUnread = problems.some(({ isPartial }) => !isPartial);
    const covered = new Set([...files, ...findings.map(({ file }) => file)]);
    const standing = new Set([...findings.map(identify), ...problems.map(({ file }) => file)]);
    this.reported = this.reported.filter(
      ([file, key]) =>
        !standing.has(key) && key !== file && (isUnread || (!covered.has(file) && file.startsWith("../"))),
    );
    const isNew = (file: string, key: string): boolean => {
      this.reported.push([file, key]);
      const left = earlier.get(key) ?? 0;
      earlier.set(key, left - 1);
      return left <= 0;
    };
    return {
      variables,
      findings: findings.filter((finding) => isNew(finding.file, identify(finding))),
      problems: problems.filter(({ file }) => isNew(file, file)),
    };
  }
}

/** By root: a framework that builds for the client and the server makes the plugin anew for each. */
const sessions = new Map<string, Session>();

/**
 * Checks a project against its last good theme, with the plugin's `inline` settings over the config's.
 * It never rejects: a fault of its own is an error or a warning, by the level.
 */
export function checkForBuild(
  project: Project,
  inline: CheckConfig,
  options: BuildOptions = {},
): Promise<BuildResult> {
  const settings = { ...project.check, ...inline };
  if (settings.level === false) return Promise.resolve({ warnings: [] });
  const level = options.isDev ? "warn" : (settings.level ?? "auto");
  const session = sessions.get(project.root) ?? new Session(project.root, options.outputs);
  sessions.set(project.root, session);
  const result = session.queue
    .then(async (): Promise<BuildResult> => {
      if (!project.theme && !project.isCheckOnly) return { warnings: [] };
      const notice = level === "auto" ? session.declineIfLarge(options) : undefined;
      if (notice) return { warnings: notice };
      const report = await session.run(project.theme, settings, options);
      const fresh = session.sift(report);
      const warnings = fresh.problems.map(formatProblem);
      const noPass = describeNoPass(report);
      if (level === "error" && noPass) return { warnings, error: noPass };
      const shortfall = describeShortfall(report, settings.minCoverage, "check.minCoverage");
      if (level !== "error")
        return { warnings: [...formatWorst(fresh), ...warnings, ...session.siftShortfall(shortfall)] };
      const errors = report.findings.length
        ? [`${countFindings(report.findings)}:`, ...formatWorst(report)]
        : [];
      if (shortfall) errors.push(shortfall);
      return errors.length ? { warnings, error: errors.join("\n\n") } : { warnings };
    })
    .catch((error): BuildResult => {
      const message = describeFault(error);
      return level === "error" ? { warnings: [], error: message } : { warnings: [message] };
    });
  session.queue = result;
  return result;
}

/** Whether a file that is no source bears on a project's report, as one that a Tailwind config imports does. */
export const isCheckInput = ({ root }: Project, path: string): boolean =>
  !!sessions.get(root)?.inputs.has(path);

/** Frees a project's thread once its work is done, for a process that goes on after the build. */
export function endCheck({ root }: Project): void {
  const session = sessions.get(root);
  if (session) session.queue = session.queue.then(() => session.thread.close());
}
