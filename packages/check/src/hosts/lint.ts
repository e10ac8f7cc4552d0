// The check as a linter runs it: asked about one file at a time, whose text may not be saved.
import { existsSync } from "node:fs";
import { relative, sep } from "node:path";
import { Project, readText, realPath } from "@hueproof/project";
import type { Level } from "../contrast/measure";
import type { DetailedFinding } from "../model/finding";
import { applyBaseline } from "../reporters/baseline";
import { describeNoPass, describeShortfall } from "../reporters/coverage";
import { describeFault } from "../reporters/text";
import { CheckThread } from "./thread";
import type { Request } from "./worker";

export type { DetailedFinding } from "../model/finding";
export { describe } from "../reporters/text";
export type { Level };

/** In milliseconds. Files that are asked about closer together than this are one run over one state of the disk. */
const PAUSE = 2000;

export interface LintResult {
  findings: DetailedFinding[];
  /** Why a file with no finding has not passed. It is given for one file of a run. */
  fault?: string;
}

export class Linter {
  private readonly project: Project;
  private readonly thread: CheckThread;
  /** The report of the whole project as it is on disk. */
  private whole: LintResult | undefined;
  private readonly asked = new Set<string>();
  private lastAsked = 0;

  constructor(folder: string, level: Level) {
    this.project = new Project(folder);
    this.thread = new CheckThread({ root: this.project.root, level, advises: "new" });
  }

  /** A rule that throws ends the whole run, and in an editor a config is often half typed. */
  private check(request: Request): LintResult {
    const { project, thread } = this;
    try {
      project.refresh();
      if (project.error && !project.isUnconfigured) throw project.error;
      const { modes, transparent, minCoverage } = project.check;
      const theme = project.error ? undefined : project.theme;
      const report = thread.runNow({ ...request, theme, settings: { modes, transparent } });
      // A report about one file says nothing of the app's coverage.
      const shortfall = request.about
        ? undefined
        : describeShortfall(report, minCoverage, "check.minCoverage");
      return {
        findings: applyBaseline(report, project.root).findings,
        fault: describeNoPass(report) ?? shortfall,
      };
    } catch (error) {
      return { findings: [], fault: describeFault(error) };
    }
  }

  lint(file: string, text: string): LintResult {
    const path = realPath(file);
    const name = relative(this.project.root, path).replaceAll(sep, "/");
    const isSaved = existsSync(path) && readText(path) === text.replace(/\r\n?/g, "\n");
    // A run asks about each file once, so a second question is an editor's.
    if (!isSaved || this.asked.has(path) || Date.now() - this.lastAsked > PAUSE) {
      this.whole = undefined;
      this.asked.clear();
    }
    if (isSaved) this.whole ??= this.check({});
    const { findings, fault } = this.whole ?? this.check({ drafts: [[path, text]], about: path });
    const isFirst = !this.asked.size;
    this.asked.add(path);
    this.lastAsked = Date.now();
    return {
      findings: findings.filter((finding) => finding.file === name),
      fault: isFirst ? fault : undefined,
    };
  }
}
