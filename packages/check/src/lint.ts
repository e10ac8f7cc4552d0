// The check as a linter runs it: asked about one file at a time, whose text may not be saved.
import { existsSync, realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { Project, readText } from "@hueproof/project";
import type { DetailedFinding, Report } from "./finding";
import type { Level } from "./judge/measure";
import { applyBaseline } from "./report/baseline";
import { CheckThread } from "./thread";
import type { Request } from "./worker";

export type { DetailedFinding } from "./finding";
export { replacementOf } from "./fix";
export { describe } from "./report/text";
export type { Level };

/** In milliseconds. Files that are asked about closer together than this are one run over one state of the disk. */
const PAUSE = 2000;

export class Linter {
  private readonly project: Project;
  private readonly thread: CheckThread;
  /** The report of the whole project as it is on disk. */
  private whole: Report | undefined;
  private readonly asked = new Set<string>();
  private lastAsked = 0;

  constructor(folder: string, level: Level) {
    this.project = new Project(folder);
    this.thread = new CheckThread({ root: this.project.root, level });
  }

  private check(request: Request): Report {
    const { project, thread } = this;
    project.refresh();
    if (project.error && !project.isUnconfigured) throw project.error;
    return applyBaseline(
      thread.runNow({ ...request, theme: project.error ? undefined : project.theme }),
      project.root,
    );
  }

  findingsIn(file: string, text: string): DetailedFinding[] {
    const path = existsSync(file) ? realpathSync(file) : file;
    const name = relative(this.project.root, path).replaceAll(sep, "/");
    const isSaved = existsSync(path) && readText(path) === text.replace(/\r\n?/g, "\n");
    // A run asks about each file once, so a second question is an editor's.
    if (!isSaved || this.asked.has(path) || Date.now() - this.lastAsked > PAUSE) {
      this.whole = undefined;
      this.asked.clear();
    }
    if (isSaved) this.whole ??= this.check({});
    const { findings } = this.whole ?? this.check({ draft: [path, text], about: path });
    this.asked.add(path);
    this.lastAsked = Date.now();
    return findings.filter((finding) => finding.file === name);
  }
}
